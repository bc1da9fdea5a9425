/** How a picture can move without its frame. The author's elements are never wrapped or moved. */
import { windowOf } from '../../environment/window';
import { covered } from '../pictures';
import {
	addBacking,
	addBox,
	hold,
	type OnClear,
} from '../../environment/backing';
import type { Framing } from '../../timeline/roles/framing';

const SIZES: Record< string, string | undefined > = {
	fill: '100% 100%',
	none: 'auto',
	'scale-down': 'contain',
};

const BACKGROUND = [
	'backgroundImage',
	'backgroundSize',
	'backgroundPosition',
	'backgroundRepeat',
	'backgroundAttachment',
] as const;

const styleOf = ( element: Element ) =>
	windowOf( element ).getComputedStyle( element );

/** Of several backgrounds the last is the picture. A position in pixels counts as the middle. */
const focusOf = ( position: string ) =>
	position
		.split( ' ' )
		.slice( -2 )
		.map( ( part ) =>
			part.endsWith( '%' )
				? Math.min( 1, Math.max( 0, parseFloat( part ) / 100 ) )
				: 0.5
		);

/** A video, or a backdrop, moves by itself, and its parent is the frame. */
function inPlace( picture: HTMLElement, onClear: OnClear ): Framing {
	const parent = picture.parentElement as HTMLElement;
	const { objectPosition } = styleOf( picture );
	const spansWidth = parent.clientWidth - picture.offsetWidth < 2;
	const spansHeight = parent.clientHeight - picture.offsetHeight < 2;
	const roomInParent = spansHeight ? 'all' : 'above';
	if ( spansWidth ) {
		hold( parent, { overflow: 'clip' }, onClear );
	}
	return {
		picture,
		mover: picture,
		frame: picture,
		focus: focusOf( objectPosition ),
		room: spansWidth ? roomInParent : 'none',
	};
}

function addStandIn(
	picture: HTMLElement,
	parent: HTMLElement,
	onClear: OnClear
) {
	const frame = addBacking( picture, parent, onClear );
	const mover = addBox( frame );
	// A box of its own, since a duotone cannot be blended with the filters of a layer.
	const paint = addBox( mover, 'print-color-adjust:exact' );
	covered.add( picture );
	onClear( () => covered.delete( picture ) );
	return { frame, mover, paint };
}

/** An image is its own frame, so a copy of what it shows moves behind it, and it shows nothing meanwhile. */
function imageStandIn( picture: HTMLImageElement, onClear: OnClear ): Framing {
	const { objectFit, objectPosition, filter, backgroundColor } =
		styleOf( picture );
	const { frame, mover, paint } = addStandIn(
		picture,
		picture.parentElement as HTMLElement,
		onClear
	);
	paint.style.filter = filter;
	// First painted even a fraction of a pixel larger than the image, it would count as a later largest paint.
	const view = windowOf( picture );
	frame.style.maxHeight = `${ picture.clientHeight - 2 }px`;
	view.requestAnimationFrame( () =>
		view.requestAnimationFrame( () => ( frame.style.maxHeight = '' ) )
	);
	// The file that the browser chose from `srcset`, which it therefore has.
	const copy = () => {
		const file = picture.naturalWidth
			? `url(${ JSON.stringify( picture.currentSrc ) })`
			: 'none';
		paint.style.background = `${ file } ${ objectPosition }/${ SIZES[ objectFit ] ?? objectFit } no-repeat ${ backgroundColor }`;
	};
	copy();
	picture.addEventListener( 'load', copy );
	onClear( () => picture.removeEventListener( 'load', copy ) );
	hold(
		picture,
		{ objectPosition: '-99999px 0', background: 'none' },
		onClear
	);
	return {
		picture,
		mover,
		frame,
		focus: focusOf( objectPosition ),
		room: 'all',
	};
}

function backgroundStandIn( picture: HTMLElement, onClear: OnClear ): Framing {
	const style = styleOf( picture );
	const { frame, mover, paint } = addStandIn( picture, picture, onClear );
	BACKGROUND.forEach( ( name ) => ( paint.style[ name ] = style[ name ] ) );
	hold( picture, { backgroundImage: 'none' }, onClear );
	// A transform would unfix it.
	const isFixed = style.backgroundAttachment.includes( 'fixed' );
	return {
		picture,
		mover,
		frame,
		focus: focusOf( style.backgroundPosition ),
		room: isFixed ? 'none' : 'all',
	};
}

export function framePicture(
	picture: HTMLElement,
	onClear: OnClear
): Framing {
	const { position, filter } = styleOf( picture );
	if ( ! picture.matches( 'img,video' ) ) {
		return backgroundStandIn( picture, onClear );
	}
	const isPlainBackdrop = position === 'absolute' && filter === 'none';
	return isPlainBackdrop || picture.matches( 'video' )
		? inPlace( picture, onClear )
		: imageStandIn( picture as HTMLImageElement, onClear );
}
