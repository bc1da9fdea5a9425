import { flyingLetters } from '../site/flying-letters/between-pages';

// Block themes and classic themes both print these classes.
const TITLE = '.wp-block-post-title,.entry-title';

flyingLetters( {
	heading: `h1:not(.wp-block-site-title,.site-title),:is(${ TITLE }):not(:has(a))`,
	titleLink: `:is(${ TITLE },h1,h2,h3) a`,
} );
