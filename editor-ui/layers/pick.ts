import type { Effect } from '../../shared-core/src/schema/effect';
import type { Stored } from '../stored/record';
import { bestUnit, type Subject, type Unit } from './best-unit';
import { closestEffect, families } from './catalogue';
import { editLayer, withFamily } from './edit';
import { viewOf } from './view';

/** What a search asked for, beyond the family. */
export interface Wanted extends Partial<
	Pick< Effect, 'form' | 'direction' >
> {
	unit?: Unit;
}

/** The layer after a pick in the gallery. A unit that the author chose stays; one that came with an effect goes with it. */
export function pickFamily(
	stored: Stored,
	family: string,
	subject: Subject,
	wanted: Wanted = {}
): Stored {
	const before = viewOf( stored );
	const picked = withFamily( stored, family );
	if ( ! families.has( family ) ) {
		return picked;
	}
	const { effect, own, inherited } = viewOf( picked );
	const isUnitSettled =
		picked === stored ||
		!! inherited.unit ||
		( !! before.own.unit &&
			before.own.unit !== bestUnit( before.effect.family, subject ) );
	const unit = isUnitSettled ? own.unit : bestUnit( family, subject );
	// A picture looks far away when it lags behind its frame.
	const lags = family === 'parallax' && unit === 'media' && picked !== stored;
	const { name } = closestEffect( family, {
		form: wanted.form ?? effect.form,
		direction: wanted.direction ?? ( lags ? 'down' : effect.direction ),
	} );
	return editLayer( picked, { effect: name, unit: wanted.unit ?? unit } );
}
