import { pageTransitions } from '../site/page-transitions';

// Block themes and classic themes both print these classes.
pageTransitions( {
	parts_: {
		'letterplay-image': '.wp-post-image',
		'letterplay-title': '.wp-block-post-title,.entry-title',
	},
	postOf_: ( part ) =>
		part
			.closest( '.wp-block-post,.hentry,body' )
			?.className.match( /(?:^|\s)(?:post|postid|page-id)-(\d+)/ )?.[ 1 ],
} );
