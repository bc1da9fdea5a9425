import { copyElement } from './copy';
import type { Content, Look, Surface } from './model';
import {
	INK,
	TYPE,
	copyStyles,
	declarations,
	difference,
	styleOf,
} from './styles';

const GLYPH = [ ...TYPE, ...INK ];
const BACKGROUND = [
	'background',
	'border-width',
	'border-style',
	'border-color',
	'border-radius',
	'border-image',
	'box-shadow',
	'outline',
];
const DECORATION = [
	'text-decoration-line',
	'text-decoration-style',
	'text-decoration-color',
	'text-decoration-thickness',
	'text-decoration-skip-ink',
	'text-underline-offset',
	'text-underline-position',
];
const NO_DECORATION = 'text-decoration-color:#0000!important;';
const NO_INK = `${ INK.join(
	':#0000!important;'
) }:none!important;transition:none!important;${ NO_DECORATION }`;

/** Live or foreign things, which a copy could not stand in for. */
const LIVE =
	'input,textarea,select,video,audio,canvas,iframe,object,embed,.letterplay-ignore';

/** The punctuation and the one letter that `::first-letter` takes. */
const FIRST_LETTER = /^[\s\p{P}]*[^\s\p{P}]\p{M}*[\p{Pe}\p{Pf}\p{Po}]*/u;

const hasAllText = ( outer: Element, inner: Element ) =>
	outer.textContent?.trim() === inner.textContent?.trim();

export const isTransformed = ( style: CSSStyleDeclaration ) =>
	/\d/.test( style.transform + style.rotate + style.scale );

/** Walks the host for its text, how each run of it looks, and how to hide it. */
export function collect( host: HTMLElement, ignore?: string ): Content {
	const content: Content = {
		text_: '',
		runs_: [],
		overrides_: [],
		transitions_: false,
	};
	const { runs_: runs, overrides_: overrides } = content;
	const hostStyle = styleOf( host );
	let base: string[] | undefined;
	let firstLetter: CSSStyleDeclaration | undefined;
	let opens = true;

	const ownCss = ( style: CSSStyleDeclaration ) =>
		style === hostStyle
			? ''
			: difference(
					declarations( style, GLYPH ),
					( base ??= declarations( hostStyle, GLYPH ) )
			  );
	const surface = (
		element: Element,
		style: CSSStyleDeclaration,
		properties: string[]
	): Surface => ( {
		element_: element,
		style_: style,
		css_: copyStyles( style, properties ),
	} );
	const addRun = (
		node: Text | Element,
		look: Look,
		text: string,
		offset = 0,
		copy?: Element
	) => {
		const start = content.text_.length;
		runs.push( {
			node_: node,
			look_: look,
			text_: text,
			start_: start,
			origin_: start - offset,
			copy_: copy,
			opens_: opens,
		} );
		opens &&= ! text.trim();
		content.text_ += text;
	};

	/** What stays in place must get back the ink that it would have inherited. */
	const keptInk = ( style: CSSStyleDeclaration, look: Look ) =>
		copyStyles( style, INK ) +
		( /^inline$/.test( style.display )
			? ( look.gradient_?.css_ ?? '' ) + ( look.decorations_[ 0 ]?.css_ ?? '' )
			: '' );

	function addText( node: Text, look: Look ) {
		let text = node.data;
		let offset = 0;
		if ( /^(normal|nowrap)/.test( look.style_.whiteSpace ) ) {
			text = text.replace( /[\t\n\r]/g, ' ' );
		}
		const letter = firstLetter && FIRST_LETTER.exec( text )?.[ 0 ];
		if ( firstLetter && letter ) {
			offset = letter.length;
			addRun(
				node,
				{
					...look,
					style_: firstLetter,
					css_: look.css_ + ownCss( firstLetter ),
				},
				letter
			);
			firstLetter = undefined;
		}
		addRun( node, look, text.slice( offset ), offset );
	}

	function visit( element: Element, outer: Look, plain: boolean ) {
		const isHost = element === host;
		const style = isHost ? hostStyle : styleOf( element );
		const { display, position } = style;
		const inline = /^(inline|ruby|contents|math)/.test( display );
		const isBox = ! /^(inline|ruby.*|contents)$/.test( display );
		const tag = element.localName;
		let hide = NO_INK;
		let rules = '';

		if (
			display === 'none' ||
			tag === 'letterplay-layer' ||
			element.hasAttribute( 'data-letterplay-split' )
		) {
			return;
		}
		if ( tag === 'br' ) {
			content.text_ += '\n';
			return;
		}
		content.transitions_ ||= style.transitionDuration !== '0s';
		if ( ! isHost ) {
			const floats = /^[af]/.test( position );
			content.anchored_ ||= floats;
			if (
				floats ||
				element.matches( ignore ? `${ LIVE },${ ignore }` : LIVE ) ||
				element.shadowRoot ||
				( isBox &&
					style.overflow !== 'visible' &&
					element.scrollWidth + element.scrollHeight >
						element.clientWidth + element.clientHeight + 9 )
			) {
				overrides.push( [
					element,
					`:where(§){${ keptInk( style, outer ) }}`,
				] );
				content.text_ += ' ';
				return;
			}
			if (
				/^(img|svg|math)$/.test( tag ) ||
				( isBox &&
					( isTransformed( style ) ||
						style.writingMode !== hostStyle.writingMode ||
						( inline && ! element.textContent ) ) )
			) {
				overrides.push( [
					element,
					'§{opacity:0!important;transition:none!important}',
				] );
				addRun( element, outer, '\ufffc', 0, copyElement( element ) );
				return;
			}
		}

		const look: Look = {
			...outer,
			style_: style,
			css_: ownCss( style ),
			lang_: element.getAttribute( 'lang' ) ?? outer.lang_,
			rtl_: style.direction === 'rtl',
			note_: outer.note_ || tag === 'rt',
			spread_:
				tag === 'ruby' ||
				( isBox
					? /justify/.test( style.textAlign + style.textAlignLast )
					: outer.spread_ ),
		};
		if ( inline && isBox ) {
			look.decorations_ = [];
		}
		if ( style.textDecorationLine !== 'none' ) {
			look.decorations_ = [
				...look.decorations_,
				surface( element, style, DECORATION ),
			];
		}
		if ( style.backgroundClip.includes( 'text' ) ) {
			look.gradient_ = surface( element, style, [ 'background' ] );
			hide += 'background:none!important;';
		} else if (
			! isHost &&
			inline &&
			// A button's face stays; a badge within a line moves with its text.
			! ( isBox && hasAllText( element.parentNode as Element, element ) ) &&
			/[1-9]/.test(
				style.backgroundColor + style.borderWidth + style.boxShadow
			) !== false || ( ! isHost && ! isBox && /\(|0\)/.test( style.backgroundImage ) )
		) {
			look.backgrounds_ = [
				...look.backgrounds_,
				surface( element, style, BACKGROUND ),
			];
			hide +=
				'background:none!important;border-color:#0000!important;border-image:none!important;box-shadow:none!important;';
		}
		if ( ! isHost && style.opacity + style.filter !== '1none' ) {
			look.veil_ += copyStyles( style, [ 'opacity', 'filter' ] );
		}

		for ( const pseudo of [ '::before', '::after' ] ) {
			const generated = styleOf( element, pseudo );
			if ( generated.content !== 'none' ) {
				content.anchored_ ||= generated.position === 'absolute';
				rules += `:where(§)${ pseudo }{${ keptInk( generated, look ) }}`;
			}
		}
		if ( display === 'list-item' ) {
			rules += '§::marker{-webkit-text-fill-color:currentcolor}';
		}
		if ( isBox ) {
			const signature = ( of: CSSStyleDeclaration ) =>
				of.font + of.color + of.textTransform + of.letterSpacing;
			const own = signature( style );
			const letter = styleOf( element, '::first-letter' );
			const line = styleOf( element, '::first-line' );
			const lineSignature = signature( line );
			if ( lineSignature !== own ) {
				look.firstLine_ = ownCss( line );
				rules += `§::first-line{${ NO_INK }}`;
			}
			if ( ! [ own, lineSignature ].includes( signature( letter ) ) || letter.initialLetter > '' && letter.initialLetter < 'a' ) {
				firstLetter = letter;
				rules += `§::first-letter{${ NO_INK }}`;
			}
		}
		if ( isHost && position === 'static' ) {
			hide += '¶';
		}
		const override: [ Element, string ] = [ element, `§{${ hide }}${ rules }` ];
		overrides.push( override );

		plain &&=
			isHost ||
			( position === 'static' &&
				! look.veil_ &&
				! /^(a|button|rt|ruby)$/.test( tag ) );
		if ( plain && ! element.firstElementChild ) {
			content.nook_ = element;
		}
		const breakLine = () => {
			if ( ! inline && ! isHost ) {
				content.text_ += '\n';
				opens = true;
			}
		};
		breakLine();
		for ( const child of element.childNodes ) {
			if ( child.nodeType === 1 ) {
				visit( child as Element, look, plain );
			} else if ( child.nodeType === 3 && style.visibility === 'visible' ) {
				addText( child as Text, look );
			}
		}
		breakLine();
		if ( isHost ) {
			override[ 1 ] = override[ 1 ].replace( '¶', content.anchored_ ? '' : 'position:relative' );
		}
	}

	const look: Look = {
		style_: hostStyle,
		css_: '',
		lang_: host.closest( '[lang]' )?.getAttribute( 'lang' ) ?? '',
		rtl_: false,
		veil_: '',
		backgrounds_: [],
		decorations_: [],
	};
	// A link around the host underlines it. Other text in that link needs its line kept.
	for (
		let outer = host.parentElement;
		outer && outer.childElementCount < 3 && hasAllText( outer, host );
		outer = outer.parentElement
	) {
		const style = styleOf( outer );
		if ( style.textDecorationLine !== 'none' && ! /^inline-/.test( hostStyle.display ) ) {
			look.decorations_.push( surface( outer, style, DECORATION ) );
			overrides.push( [ outer, `§{${ NO_DECORATION }}` ] );
		}
		if ( style.backgroundClip.includes( 'text' ) ) {
			look.gradient_ = surface( outer, style, [ 'background' ] );
			overrides.push( [ outer, '§{background:none!important}' ] );
		}
	}
	visit( host, look, true );
	return content;
}
