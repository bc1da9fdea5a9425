import { pageTransitions } from '../site/page-transitions';

// Block themes and classic themes both print these classes.
pageTransitions( {
	parts: {
		'letterplay-image': '.wp-post-image',
		'letterplay-title': '.wp-block-post-title,.entry-title',
	},
	postOf: ( part ) =>
		part
			.closest( '.wp-block-post,.hentry,body' )
			?.className.match( /(?:^|\s)(?:post|postid|page-id)-(\d+)/ )?.[ 1 ],
} );
