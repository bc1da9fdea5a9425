/* Typography that themes and the editor's tools produce. The host is `#t`. */

const PROSE =
	'The ferry leaves at dawn, and gulls follow it past the lighthouse until the fog takes them.';
const GARAMOND = "font-family:'EB Garamond 12','EB Garamond';font-weight:400;";
const GRADIENT =
	'background:linear-gradient(90deg,#c00,#00c);-webkit-background-clip:text;background-clip:text;';
const SQUARE =
	"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'%3E%3Cpath d='M0 0h2L0 2z' fill='%23c00'/%3E%3C/svg%3E";

const p = ( html, style = '', attributes = '' ) =>
	`<p id="t" ${ attributes } style="font:22px/1.5 Inter;${ style }">${ html }</p>`;
const h = ( html, style = '', attributes = '' ) =>
	`<h2 id="t" ${ attributes } style="font:700 40px Inter;margin:16px 0;${ style }">${ html }</h2>`;
const script = ( lang, font, html, style = '' ) =>
	h(
		html,
		`font-family:'${ font }';font-weight:400;${ style }`,
		`lang="${ lang }" dir="auto"`
	);
const inside = ( style, html ) => `<div style="${ style }">${ html }</div>`;

/** Name: markup, or markup and a style sheet. */
const cases = {
	'before-and-after': [
		p( PROSE ),
		'#t::before{content:"§ ";color:#c00}#t::after{content:" →"}',
	],
	'shadowed-before': [
		h( 'Quiet northern harbour', 'text-shadow:3px 3px #c00' ),
		'#t::before{content:"#"}',
	],
	'rule-under-heading': [
		h( 'A rule sits under this' ),
		'#t::after{content:"";display:block;width:60px;height:4px;background:#c00}',
	],
	'pseudo-against-ancestor': [
		inside(
			'position:relative;padding:30px',
			h( 'Far from its ornament' )
		),
		'#t::before{content:"";position:absolute;inset:0 auto auto 0;width:20px;height:20px;background:#00c}',
	],
	'link-arrow': [
		p( 'See <a href="#">the timetable</a> or <q>ask us</q> today' ),
		'a::after{content:" ↗"}',
	],
	'coloured-first-letter': [
		p( `“${ PROSE }”` ),
		'#t::first-letter{color:#c00;font-size:2em;text-shadow:2px 2px #00c}',
	],
	'first-letter-in-emphasis': [
		p( `<em>Every</em> day: ${ PROSE }` ),
		'#t::first-letter{float:left;font-size:3em;line-height:1}',
	],
	'initial-letter': [
		p( PROSE + PROSE ),
		'#t::first-letter{-webkit-initial-letter:2;initial-letter:2;margin-right:6px}',
	],
	'first-line-with-no-computed-font': [
		p( PROSE, 'font-kerning:none' ),
		'#t::first-line{font-weight:700}',
	],
	'first-line': [
		p( `<em>Now</em> ${ PROSE }` ),
		'#t::first-line{font-weight:700;color:#c00;text-transform:uppercase;letter-spacing:2px}',
	],
	list: '<ol id="t" style="font:22px Inter"><li>Buy a ticket early<li>Board the <b>ferry</b><ul><li>Mind the gangway</ul></ol>',
	'list-item-host':
		'<ul style="font:22px Inter"><li id="t">One item of a longer list of items</ul>',
	quote: [
		`<blockquote id="t" style="font:20px Inter;border-left:4px solid #888;padding-left:16px;margin:0"><p>${ PROSE }</p><cite style="display:block">A deckhand</cite></blockquote>`,
		'#t>:last-child{margin-top:40px}',
	],
	table: '<table id="t" style="font:22px Inter;border:3px solid #aaa"><caption>Sailings</caption><tr><td>Monday morning<td>Early boat<tr><td>Friday<td>Late boat</table>',
	'underlined-host': h( 'Every jumping quay', 'text-decoration:underline' ),
	'underlined-by-ancestor': `<a href="#">${ h( 'Linked page heading' ) }</a>`,
	'underlined-with-siblings': `<a href="#" style="color:#000">${ h( 'A card with a big title' ) }<p>More</p></a>`,
	'wavy-underline': p(
		`Spot <span style="text-decoration:underline wavy #c00 2px;text-underline-offset:6px">${ PROSE }</span>`
	),
	'dotted-underline': h(
		'Dots keep their step',
		'text-decoration:underline dotted 4px'
	),
	'two-decorations': h(
		'<u style="text-decoration-color:#c00">Was <s>very dear</s> <b>now</b> cheap</u>'
	),
	'underline-across-sizes': h(
		'<u>Big <small style="font-size:.5em">small words</small> big</u>'
	),
	'underline-with-spaces': p(
		'Go<a href="#"> to the end </a>of it and <a href="#"><b>come</b> back</a>'
	),
	'closed-details':
		'<details id="t" style="font:22px/1.5 Inter;padding:8px"><summary>When does the ferry leave?</summary>At <b>dawn</b>.<p>And at dusk.</p></details>',
	'collapsed-answers': `<div id="t" style="font:22px/1.5 Inter"><details><summary>First question here</summary><p>${ PROSE }</p></details><div>Second question here</div><div hidden="until-found">${ PROSE }</div><div>Third question here</div></div>`,
	'theme-link': p(
		`Read <a href="#" style="color:#06c;text-decoration-thickness:1px;text-underline-offset:.1em">${ PROSE }</a> and <strong><a href="#">AVATAR Tower</a></strong>.`,
		'word-spacing:4px;letter-spacing:1px'
	),
	'struck-and-underlined': h(
		'Was <s style="color:#c00">ten euros a day</s>, now <span style="text-decoration:underline #0a0 3px">only five</span>'
	),
	'low-underline': h(
		'A <a href="#" style="text-underline-offset:.4em">line far below</a> its text'
	),
	'justified-link': p(
		`<a href="#">${ PROSE }</a> ${ PROSE }`,
		'text-align:justify'
	),
	'border-link': p(
		`Read <a href="#" style="text-decoration:none;border-bottom:3px solid #c00">${ PROSE }</a>`
	),
	'marker-pen': h(
		'We <span style="background:linear-gradient(transparent 60%,#0a0 60%)">really do mean every word</span>'
	),
	'cloned-pill': p(
		`<span style="background:#006;color:#fff;padding:2px 12px;border-radius:12px;-webkit-box-decoration-break:clone;box-decoration-break:clone">${ PROSE }</span>`
	),
	'wrapped-pill': p(
		`<span style="background:linear-gradient(90deg,#600,#006);color:#fff;padding:2px 12px;border-radius:12px">${ PROSE }</span>`
	),
	'key-cap': p(
		'Press <kbd style="display:inline-block;border:2px solid;padding:0 8px;box-shadow:0 3px #000">Enter</kbd> to go on'
	),
	'tilted-word': h(
		'One word is <span style="display:inline-block;transform:rotate(-8deg) translateY(4px);transform-origin:0 0;color:#c00">off</span> its line'
	),
	'faint-word': h( 'Solid and <span style="opacity:.4">faint</span> words' ),
	'hidden-words': p(
		'Shown <span hidden>gone</span><span style="visibility:hidden">blank</span> and <span style="position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)">read</span>shown again to all the many people here'
	),
	'ignored-words': h(
		'Moving words <span class="letterplay-ignore">still</span> and moving words again',
		'text-shadow:2px 2px #c00'
	),
	stroke: h(
		'Outlined letters',
		'-webkit-text-stroke:2px #006;color:transparent;font-size:56px'
	),
	'stroke-behind-fill': h(
		'Sticker words',
		'-webkit-text-stroke:6px #006;color:#fd0;paint-order:stroke;letter-spacing:4px'
	),
	'emphasis-marks': script(
		'ja',
		'Noto Sans CJK JP',
		'これは<span style="text-emphasis:filled #c00">とても大切</span>です',
		'line-height:2'
	),
	ruby: script(
		'ja',
		'Noto Sans CJK JP',
		'<ruby>東京<rp>(</rp><rt>とうきょう</rt><rp>)</rp></ruby>の<ruby>港<rt>みなと</rt></ruby>と<ruby>図書館<rt>としょ</rt></ruby>へ行きます'
	),
	'own-columns': p( PROSE + ' ' + PROSE, 'columns:2;font-size:18px' ),
	'across-columns': inside(
		'columns:2',
		p( PROSE + ' ' + PROSE, 'font-size:18px' )
	),
	scaled: inside(
		'transform:scale(.7,1.2);transform-origin:0 0',
		p( PROSE )
	),
	rotated: inside(
		'rotate:45deg;width:200px;margin:60px',
		p( 'Set at a slant on the page' )
	),
	skewed: inside(
		'transform:skewX(-15deg)',
		h( 'Leaning <mark>into</mark> the wind' )
	),
	perspective: inside(
		'perspective:500px',
		h( 'Turning away from you', 'transform:rotateY(30deg)' )
	),
	zoomed: inside(
		'zoom:1.3',
		p(
			'Larger than <a href="#">it says</a> it is',
			'border:4px solid #ccc'
		)
	),
	'flex-host': h(
		'<span>Left side</span><span>Right side</span>',
		'display:flex;justify-content:space-between;gap:20px'
	),
	'grid-host': h(
		'In the middle',
		'display:grid;place-items:center;height:160px'
	),
	'inline-host': `<p style="font:22px Inter">Before it, <span id="t">${ PROSE } ${ PROSE }</span></p>`,
	'inline-rtl-host': `<p dir="rtl" style="font:30px 'Noto Sans Hebrew';width:300px">לפני <span id="t">ברוכים הבאים אל העיר היפה שלנו על הים</span></p>`,
	'padded-host': h(
		'Boxed in here',
		'padding:20px 30px;border:6px solid #ccc;background:#eef'
	),
	button: '<div id="t"><a href="#" style="display:inline-block;font:30px Inter;padding:12px 24px;background:#ddf;color:#000;text-decoration:none;transition:all 9s">Book a seat</a></div>',
	'auto-hyphens': p(
		'Extraordinarily uncharacteristic internationalization notwithstanding',
		'hyphens:auto;-webkit-hyphens:auto;overflow-wrap:break-word;width:150px',
		'lang="en"'
	),
	'line-clamp': p(
		PROSE + ' It is late.',
		'display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:3;overflow:hidden;width:330px'
	),
	ellipsis: h(
		'A title that is far too long to fit in',
		'white-space:nowrap;overflow:hidden;text-overflow:ellipsis'
	),
	tabs: '<pre id="t" style="font:22px DejaVu Sans Mono">one\ttwo\tthree\n  four  five</pre>',
	'word-spacing': p( PROSE, 'word-spacing:14px' ),
	'tight-lines': h( 'Ågjpqy Ågjpqy Ågjpqy Ågjpqy Ågjpqy', 'line-height:.8' ),
	'mixed-sizes': h(
		'Small <span style="font-size:70px">Large</span> <span style="vertical-align:top;font-size:16px">top</span>'
	),
	'italic-overhang': h(
		'fjord of Quayside jiffy',
		`${ GARAMOND }font-style:italic;font-size:56px`
	),
	'rare-ligatures': h(
		'Strict posture, best facts',
		`${ GARAMOND }font-size:52px;font-feature-settings:'dlig','hlig'`
	),
	'lato-ligatures': h(
		'Fifty attentive fitters lifting',
		'font-family:Lato'
	),
	'contextual-alternates': h( 'A->B 12:30 (HQ) 3x9 => X-RAY' ),
	'signs-by-capitals': h(
		'AI-powered sites<br>Step 1: Plan<br>10x faster, 3x9'
	),
	'signs-by-spaces': h(
		'Q&amp;A (2026) – 50% off +more [NEW] @HQ A - B + C = 4'
	),
	'signs-in-capitals': h(
		'well-made (really) – 24:7',
		'text-transform:uppercase'
	),
	symbols: h( '₹499 → №1 ★ 5′ 20‰ ≠ H₂O ✓' ),
	'signs-in-rich-text': h(
		'<mark>Step 1: A – B</mark> <u>X-RAY (HQ)</u> 3x9'
	),
	'final-sigma': h(
		'ΟΔΟΣ ΣΟΦΟΣ ΩΣ ΕΣΥ, ΦΩΣ',
		'text-transform:lowercase',
		'lang="el"'
	),
	'greek-capitals': h(
		'Μάιος ή αυτή, ρολόι, α\u0301λλο',
		'text-transform:uppercase',
		'lang="el"'
	),
	'dutch-capitals': h(
		'ijsland en het ijzer',
		'text-transform:capitalize',
		'lang="nl"'
	),
	'irish-capitals': h(
		'ár nAthair, an tUisce',
		'text-transform:uppercase',
		'lang="ga"'
	),
	'titlecase-letters': h(
		'ǆep ǉeto l’été a.b 2nd x_y',
		'text-transform:capitalize'
	),
	'turkish-initials': h(
		'iyi ılık izmir',
		'text-transform:capitalize',
		'lang="tr"'
	),
	figures: h(
		'Add 1/2 of 1100 or 3/4 more',
		'font-variant-numeric:diagonal-fractions'
	),
	'tabular-figures': h(
		'1111 to 2026 in all',
		'font-variant-numeric:tabular-nums slashed-zero'
	),
	'turkish-capitals': h(
		'iyi bir istanbul ılık',
		'text-transform:uppercase',
		'lang="tr"'
	),
	'capitalized-parts': h(
		"it's a well-known <b>o</b>ffice (really)",
		'text-transform:capitalize'
	),
	'malformed-language': h(
		'港の船が出ていきます',
		"font-family:'Noto Sans CJK JP'",
		'lang="ja_JP!"'
	),
	'gradient-word': h(
		`Plain then <span style="${ GRADIENT }color:transparent">wonderful colours that wrap</span> then plain`
	),
	'gradient-fill': h(
		'jiffy of the fjord',
		`${ GARAMOND }${ GRADIENT }font-style:italic;font-size:64px;line-height:1;-webkit-text-fill-color:transparent`
	),
	'gradient-on-wrapper': inside(
		`${ GRADIENT }color:transparent`,
		h( 'From the wrapper' )
	),
	'gradient-arabic': script(
		'ar',
		'Noto Naskh Arabic',
		'مرحبا بكم في مدينتنا',
		`${ GRADIENT }color:transparent`
	),
	urdu: script(
		'ur',
		'Noto Nastaliq Urdu',
		'ہمارے خوبصورت شہر میں خوش آمدید'
	),
	persian: script(
		'fa',
		'Noto Naskh Arabic',
		'می‌خواهم کتاب‌ها را در ۱۴۰۳ (بهار) بخوانم.'
	),
	'vowelled-arabic': script(
		'ar',
		'Noto Naskh Arabic',
		'السَّلَامُ عَلَيْكُمْ يَا أَصْدِقَائِي'
	),
	'arabic-coloured-letter': script(
		'ar',
		'Noto Naskh Arabic',
		'مد<span style="color:#c00">ي</span>نتنا <a href="#">الجميلة على</a> البحر'
	),
	syriac: script( 'syr', 'Noto Sans Syriac', 'ܫܠܡܐ ܥܠܝܟܘܢ ܚܒܝܒܐ' ),
	mongolian: script(
		'mn',
		'Noto Sans Mongolian',
		'ᠮᠣᠩᠭᠣᠯ ᠪᠢᠴᠢᠭ ᠰᠠᠶᠢᠨ',
		'writing-mode:vertical-lr;height:220px'
	),
	'bidi-brackets': script(
		'he',
		'Noto Sans Hebrew',
		'שלום (New York, NY) ב-2026, [כן]!'
	),
	'bidi-override': h( 'Say <bdo dir="rtl">this way</bdo> round' ),
	bengali: script(
		'bn',
		'Noto Sans Bengali',
		'আমাদের সুন্দর শহরে স্বাগতম শ্রদ্ধা'
	),
	tamil: script(
		'ta',
		'Noto Sans Tamil',
		'எங்கள் ஊருக்கு ஸ்ரீ வரவேற்கிறோம்',
		'font-size:32px'
	),
	kannada: script( 'kn', 'Noto Sans Kannada', 'ನಮ್ಮ ಊರಿಗೆ ಸುಸ್ವಾಗತ ಕನ್ನಡ' ),
	malayalam: script(
		'ml',
		'Noto Sans Malayalam',
		'ഞങ്ങളുടെ നാട്ടിലേക്ക് സ്വാഗതം',
		'font-size:32px'
	),
	sinhala: script(
		'si',
		'Noto Sans Sinhala',
		'ශ්‍රී ලංකාවට සාදරයෙන් පිළිගනිමු',
		'font-size:32px'
	),
	khmer: script( 'km', 'Noto Sans Khmer', 'សូមស្វាគមន៍មកកាន់ទីក្រុងរបស់យើង' ),
	myanmar: script( 'my', 'Noto Sans Myanmar', 'မင်္ဂလာပါ ကြိုဆိုပါတယ်' ),
	tibetan: script(
		'bo',
		'Noto Serif Tibetan',
		'བཀྲ་ཤིས་བདེ་ལེགས། སྐུ་གཟུགས་བཟང་།'
	),
	korean: script(
		'ko',
		'Noto Sans CJK KR',
		'바닷가 작은 마을에 오신 것을 환영합니다.'
	),
	'trimmed-punctuation': script(
		'ja',
		'Noto Sans CJK JP',
		'彼は、「『海』だ。」「はい」（港）とWeb3で言った。'
	),
	'justified-chinese': script(
		'zh',
		'Noto Sans CJK SC',
		'欢迎来到我们的海边小城，这里有Ferry和灯塔，还有很多好吃的。',
		'text-align:justify;font-size:34px'
	),
	'vertical-mixed': script(
		'ja',
		'Noto Sans CJK JP',
		'令和<span style="text-combine-upright:all">12</span>年の<mark style="background:#0c0">Web</mark>と<u>「港」</u>',
		'writing-mode:vertical-rl;height:240px'
	),
	'sideways-latin': h(
		'Up the office wall',
		'writing-mode:vertical-rl;height:240px'
	),
	'swapped-emoji': h(
		`Set sail <img class="emoji" alt="⛵" src="${ SQUARE }" style="width:1em;height:1em;margin:0 .07em;vertical-align:-.1em"> today`
	),
	'inline-svg': h(
		'Star <svg width="30" height="30" viewBox="0 0 2 2" fill="currentColor"><circle cx="1" cy="1" r="1"/></svg> rated',
		'color:#006'
	),
	'span-rules': [
		h( 'Rules for <span>spans</span> stay out' ),
		'#t span,#t div{color:#c00;padding:0 6px;border:2px solid;display:inline-block}',
	],
	'universal-rules': [
		h( 'Rules for everything' ),
		'#t *{font-family:serif;color:#c00;margin:9px;padding:9px;border:2px solid;background:#0c0;letter-spacing:9px;line-height:3;position:relative;max-width:100%}',
	],
	'last-child-rules': [
		h( '<span>First</span> and <span>last</span>' ),
		'#t>:last-child{font-size:80px;color:#c00}',
	],
	'scrolled-ancestor': inside(
		'height:90px;overflow:auto',
		p( PROSE + ' ' + PROSE, 'margin:0' )
	),
};

/** The share of the ink that stays when the pieces are hidden, being markers, generated content or other text. */
const INK_LEFT = {
	'before-and-after': 0.04,
	'shadowed-before': 0.08,
	'rule-under-heading': 0.06,
	'pseudo-against-ancestor': 0.09,
	'link-arrow': 0.15,
	list: 0.06,
	'list-item-host': 0.04,
	'underlined-with-siblings': 0.27,
	'closed-details': 0.08,
	'collapsed-answers': 0.04,
	'ignored-words': 0.11,
	'inline-host': 0.06,
	'inline-rtl-host': 0.12,
};

module.exports = Object.entries( cases ).map( ( [ name, parts ] ) => {
	const [ html, css ] = [ parts ].flat();
	return { name, html, css, inkLeft: INK_LEFT[ name ] };
} );
