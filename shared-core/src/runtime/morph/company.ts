import type { Settings } from '../../schema/resolve-morph';
import { stepsOnRequest, type ButtonKind } from './button-kind';
import { Buttons, controlAround } from './buttons';

/** What the company needs of a player. */
interface Member {
	readonly settings: Settings;
	readonly isAutomatic: boolean;
	isPlaying: boolean;
	/** Resolves when the transition that is under way has landed. */
	flight?: Promise< void >;
	ask: ( shouldPlay: boolean ) => void;
	step: ( by: number, isAnnounced: boolean ) => void;
}

const companies = new WeakMap< HTMLElement, Company >();

/** The morphs of one stage, as where a heading has two. They share its buttons, and take turns to move its words. */
export class Company {
	private members: Member[] = [];
	private lifetime = new AbortController();
	private buttons?: Buttons;

	static join( stage: HTMLElement, member: Member ): Company {
		const company = companies.get( stage ) ?? new Company( stage );
		companies.set( stage, company );
		company.members.push( member );
		return company;
	}

	private constructor( private stage: HTMLElement ) {
		// Each change says whether it is to be announced.
		stage.setAttribute( 'aria-live', 'polite' );
	}

	leave( member: Member ): void {
		this.members = this.members.filter( ( other ) => other !== member );
		if ( this.members.length === 0 ) {
			companies.delete( this.stage );
			this.stage.removeAttribute( 'aria-live' );
			this.lifetime.abort();
		}
	}

	/** The transition that a member has to wait for. */
	flightAheadOf( member: Member ): Promise< void > | undefined {
		return this.members.find(
			( other ) => other !== member && other.flight
		)?.flight;
	}

	offerButton(
		kind: ButtonKind,
		sentence: HTMLElement,
		{ labels }: Settings
	): void {
		// The keyboard already reaches a link, and steps the morph in it.
		if ( kind === 'next' && controlAround( this.stage ) ) {
			return;
		}
		this.buttons ??= new Buttons( sentence, labels, this.lifetime.signal );
		this.buttons.offer( kind, ( event ) => {
			// It is not a click on the text, which would step a morph once more.
			event.stopPropagation();
			if ( kind === 'pause' ) {
				this.togglePlaying();
			} else {
				this.stepAll();
			}
		} );
	}

	showWhetherPlaying(): void {
		this.buttons?.setFace( 'pause', this.isPlaying ? 'pause' : 'play' );
	}

	moveButtons( sentence: HTMLElement, duration: number ): void {
		this.buttons?.follow( sentence, duration );
	}

	private get isPlaying(): boolean {
		return this.members.some( ( { isPlaying } ) => isPlaying );
	}

	private togglePlaying(): void {
		const shouldPlay = ! this.isPlaying;
		this.members
			.filter( ( { isAutomatic } ) => isAutomatic )
			.forEach( ( member ) => member.ask( shouldPlay ) );
	}

	private stepAll(): void {
		this.members
			.filter( ( { settings } ) => stepsOnRequest( settings ) )
			.forEach( ( member ) => member.step( 1, true ) );
	}
}
