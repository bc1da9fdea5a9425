import helpers from '../e2e/editor/helpers.js';

const { animated, comment, heading, paragraph } = helpers;

const title = comment(
	'letterplay/split-text',
	{
		level: 1,
		animations: [
			{ effect: 'blur-up', unit: 'chars' },
			{ effect: 'underline', trigger: 'after' },
		],
		metadata: { letterplay: { id: 'title' } },
		style: {
			typography: {
				fontSize: '104px',
				lineHeight: '1',
				fontWeight: '700',
				letterSpacing: '-4px',
			},
		},
	},
	'<h1 class="wp-block-letterplay-split-text wp-block-heading" style="font-size:104px;font-weight:700;letter-spacing:-4px;line-height:1">Make every word <span class="letterplay-mark">move</span> your readers.</h1>'
);

const lead = paragraph(
	'Pick an effect, press play, and publish. Your text stays just as your theme set it.',
	[
		{
			effect: 'spin-clockwise',
			unit: 'words',
			angle: 405,
			easing: 'overshoot',
			trigger: 'with',
			source: 'title',
			delay: 500,
		},
	]
);

const action = comment(
	'buttons',
	{},
	`<div class="wp-block-buttons">${ comment(
		'button',
		{
			...animated( [
				{
					effect: 'custom',
					trigger: 'after',
					source: 'title',
					delay: 600,
					keyframes: [
						{ y: 40, opacity: 0 },
						{ at: 65, y: -8, scale: 1.1 },
						{},
					],
				},
			] ),
			backgroundColor: 'accent-1',
			textColor: 'contrast',
		},
		'<div class="wp-block-button"><a class="wp-block-button__link has-contrast-color has-accent-1-background-color has-text-color has-background wp-element-button">Start now</a></div>'
	) }</div>`
);

const padding = { top: '150px', right: '72px', bottom: '240px', left: '72px' };

/** The page that the pictures show. */
export const content =
	comment(
		'group',
		{
			align: 'full',
			backgroundColor: 'accent-3',
			textColor: 'base',
			style: {
				spacing: { padding, blockGap: '32px', margin: { top: '0' } },
			},
			layout: {
				type: 'constrained',
				contentSize: '620px',
				justifyContent: 'left',
			},
		},
		`<div class="wp-block-group alignfull has-base-color has-accent-3-background-color has-text-color has-background" style="margin-top:0;padding-top:150px;padding-right:72px;padding-bottom:240px;padding-left:72px">${ title }${ lead }${ action }</div>`
	) +
	paragraph( '&nbsp;' ).repeat( 3 ) +
	heading( 'Our story' ) +
	paragraph( 'It began with one letter that would not keep still.' );
