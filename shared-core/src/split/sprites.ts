import { clipped, gradientBox } from './backdrops';
import { bottom, grow, right, union } from './box';
import type { Fragment, Frame } from './model';
import type { Ruler } from './ruler';
import type { Box, Sprite } from './types';

/** The room a fragment's ink needs: accents, flourishes, shadows and backdrops. */
export function inkBox( fragment: Fragment, ruler: Ruler ): Box {
	const { box_: at, run_: run } = fragment;
	const style = run.look_.style_;
	const ink = ruler( run.look_, fragment.text_ );
	const margin = (
		`${ style.textShadow }${ style.webkitTextStrokeWidth }`.match( /[\d.]+(?=px)/g ) ?? []
	).reduce( ( most, length ) => Math.max( most, 2 * +length ), at.height * ( style.textEmphasisStyle === 'none' ? 0.05 : 0.5 ) );
	return grow(
		union(
			fragment.reach_ ?? at,
			grow(
				at,
				Math.max( 0, ink.actualBoundingBoxLeft, ink.actualBoundingBoxRight - at.width, fragment.before_ === undefined ? 0 : at.height / 4 ),
				Math.max(
					0,
					ink.actualBoundingBoxAscent - ink.fontBoundingBoxAscent,
					ink.actualBoundingBoxDescent - ink.fontBoundingBoxDescent
				)
			)
		),
		margin,
		margin
	);
}

/** What draws a fragment's own glyphs or image, in a layer that has `lineHeight` and `lang`. */
export function spriteOf(
	fragment: Fragment,
	frame: Frame,
	writingMode: string,
	lineHeight: number,
	lang: string
): Sprite {
	const { box_: at, rtl_: rtl, text_: text, run_: run } = fragment;
	const look = run.look_;
	let css = fragment.css_ + look.veil_ + ( rtl ? 'direction:rtl;' : '' );
	let sprite: Sprite = { box_: frame.turn_( at ), css_: '', apart_: look.veil_ };
	let indent = -( fragment.lead_ ?? 0 );
	let { height } = at;

	if ( run.copy_ ) {
		sprite.copy_ = run.copy_;
		sprite.css_ = look.veil_;
		return sprite;
	}
	if ( look.gradient_ ) {
		// The glyphs sit at their place in a box the size of the whole gradient.
		const whole = gradientBox( frame, look.gradient_, at );
		sprite = clipped( frame, whole, grow( at, height / 2, height / 2 ), look.gradient_.css_ );
		indent += rtl ? right( whole ) - right( at ) : at.x - whole.x;
		height += 2 * ( writingMode.endsWith( 'rl' ) ? bottom( whole ) - bottom( at ) : at.y - whole.y );
	}
	if ( Math.abs( height - lineHeight ) > 0.01 ) {
		css += `line-height:${ height }px;`;
	}
	if ( indent ) {
		css += `text-indent:${ indent }px;`;
	}
	if ( fragment.generated_ ) {
		sprite.attributes_ = { 'data-text': text };
	} else {
		sprite.text_ = text;
		if ( fragment.before_ !== undefined ) {
			sprite.attributes_ = { 'data-before': fragment.before_, 'data-after': fragment.after_ ?? '' };
		}
	}
	if ( look.lang_ !== lang ) {
		sprite.attributes_ = { ...sprite.attributes_, lang: look.lang_ };
	}
	sprite.css_ += css;
	return sprite;
}
