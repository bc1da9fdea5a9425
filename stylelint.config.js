module.exports = {
	extends: '@wordpress/stylelint-config/scss',
	rules: {
		// Allows the block__element--modifier names that the editor itself uses.
		'selector-class-pattern': '^[a-z0-9]+((-|--|__)[a-z0-9]+)*$',
		// Pieces are custom elements, so that a theme's `span` rules miss them.
		'selector-type-no-unknown': [ true, { ignore: [ 'custom-elements' ] } ],
	},
};
