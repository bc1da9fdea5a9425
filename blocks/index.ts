// Each folder registers itself, so adding a block edits no shared file.
const folders = require.context( '.', true, /^\.\/[^/]+\/index\.tsx?$/ );
folders.keys().forEach( folders );
