import {
	__experimentalToolsPanel as ToolsPanel,
	__experimentalToolsPanelItem as ToolsPanelItem,
} from '@wordpress/components';

import { applies } from '../layers/applies';
import type { OptionName } from '../layers/view';
import type { OptionProps } from './option';
import { sections } from './sections';

/** Every option that is not in view from the start. */
export function OptionPanels( { layer, onChange }: OptionProps ) {
	const reset = ( names: readonly OptionName[] ) =>
		onChange(
			Object.fromEntries( names.map( ( name ) => [ name, undefined ] ) )
		);

	return sections.map( ( { title, options: all } ) => {
		const options = all.filter( ( { names } ) =>
			applies[ names[ 0 ] ]( layer )
		);
		return (
			options.length > 0 && (
				<ToolsPanel
					key={ title }
					className="letterplay-options"
					label={ title }
					headingLevel={ 3 }
					resetAll={ () =>
						reset( all.flatMap( ( { names } ) => names ) )
					}
				>
					{ options.map(
						( { names, label, isShownByDefault, render } ) => (
							<ToolsPanelItem
								key={ names[ 0 ] }
								label={ label }
								isShownByDefault={ isShownByDefault }
								hasValue={ () =>
									names.some( ( name ) => name in layer.own )
								}
								onDeselect={ () => reset( names ) }
							>
								{ render( { layer, onChange } ) }
							</ToolsPanelItem>
						)
					) }
				</ToolsPanel>
			)
		);
	} );
}
