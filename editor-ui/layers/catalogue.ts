import { effects } from '../../shared-core/src/effects/catalogue';
import type { Catalogue, Effect } from '../../shared-core/src/schema/effect';
import { familyLabel } from '../effect-labels';
import { editorData } from '../settings/editor-data';

export const catalogue: Catalogue = { ...effects, ...editorData.themeEffects };

export type NamedEffect = Effect & { name: string };

/** The effects of each family, in catalogue order. */
export const families = new Map< string, NamedEffect[] >();
for ( const [ name, effect ] of Object.entries( catalogue ) ) {
	const members = families.get( effect.family ) ?? [];
	families.set( effect.family, [ ...members, { ...effect, name } ] );
}

export const aboutFamily = ( family: string ) => ( {
	...familyLabel( family ),
	...( Object.hasOwn( editorData.themeEffects, family ) && {
		label: editorData.themeEffects[ family ].label,
	} ),
} );

/** The member of a family that is most like `wanted`: in form first, then in direction. */
export function closestEffect(
	family: string,
	wanted: Partial< Pick< Effect, 'form' | 'direction' > >
): NamedEffect {
	const members = families.get( family ) ?? [];
	const form = members.some( ( member ) => member.form === wanted.form )
		? wanted.form
		: members[ 0 ].form;
	const ofForm = members.filter( ( member ) => member.form === form );
	return (
		ofForm.find( ( { direction } ) => direction === wanted.direction ) ??
		ofForm[ 0 ]
	);
}
