import { splitsText } from '../../schema/part-names';
import type { Player } from '../../timeline/roles/player';
import { effectOf } from '../share';
import { blockBearing, pieceBearing, type Box } from './bearing';
import { startGliding, type Gliding } from './glides';
import { fullPose, type Bearing } from './pose';
import type { Sighting } from './watch-pointer';

/** Milliseconds for which a box is trusted while the pointer is elsewhere. Other content may push it about unheard. */
const TRUSTED = 1000;

/** One subject that answers to the pointer. */
export class Pointed {
	private gliding?: Gliding;
	private isHeld = false;
	private boxes = new Map< Element, Box >();
	private measured = { layout: -1, at: 0 };
	/** The most pixels that it moves. */
	private travel: number;

	/**
	 * @param player  Its layer.
	 * @param subject What moves.
	 * @param area    Where the pointer is followed. The root element stands for the screen.
	 * @param depth   The share of the full move that it makes.
	 */
	constructor(
		private player: Player,
		private subject: HTMLElement,
		private area: HTMLElement,
		private depth: number
	) {
		const { x = 0, y = 0 } = fullPose( player.layer.keyframes );
		this.travel =
			player.layer.distance ?? Math.max( Math.abs( x ), Math.abs( y ) );
	}

	update( sighting: Sighting ): void {
		const bearing = this.bearingOf( sighting );
		const isHeld = !! bearing?.nearness;
		if ( isHeld && ! this.gliding ) {
			this.start();
		}
		if ( this.gliding && ( isHeld || this.isHeld ) ) {
			this.aim( isHeld ? sighting.pointer : undefined, bearing );
			this.setHeld( isHeld );
			this.endIfAtRest();
		}
	}

	private bearingOf( { pointer, layout }: Sighting ): Bearing | undefined {
		const { area, isHeld, measured } = this;
		const { pointerReach } = this.player.layer;
		// With no reach, it takes the pointer itself to begin, so nothing answers from behind a menu or a dialog.
		if (
			! pointer ||
			! (
				isHeld ||
				pointerReach ||
				area.contains( pointer.target as Node )
			)
		) {
			return undefined;
		}
		if (
			layout !== measured.layout ||
			( ! isHeld && pointer.timeStamp - measured.at > TRUSTED )
		) {
			this.measured = { layout, at: pointer.timeStamp };
			this.measure();
		}
		return blockBearing(
			pointer,
			this.boxes.get( area ) as Box,
			pointerReach,
			this.travel
		);
	}

	private start(): void {
		if ( this.player.isStill() ) {
			return;
		}
		this.gliding = startGliding( this.player, this.subject );
		if ( splitsText( this.player.layer ) ) {
			this.measure();
		}
		this.gliding?.run.tracks.animations.forEach( ( animation ) =>
			animation.addEventListener( 'finish', () => this.endIfAtRest() )
		);
		this.gliding?.run.on( 'clear', () => {
			this.gliding = undefined;
			this.setHeld( false );
		} );
	}

	private aim( pointer?: PointerEvent, bearing?: Bearing ): void {
		const { layer } = this.player;
		this.gliding?.glides.forEach( ( glide, anchor ) => {
			if ( ! pointer || ! bearing ) {
				glide.aim();
			} else if ( this.isPiece( anchor ) ) {
				const own = pieceBearing(
					pointer,
					this.boxes.get( anchor ) as Box,
					layer.pointerReach
				);
				glide.aim( {
					...own,
					nearness: own.nearness * bearing.nearness,
				} );
			} else {
				glide.aim( {
					...bearing,
					nearness: bearing.nearness * this.depth,
				} );
			}
		} );
		// A painter that draws by script wakes up on this.
		this.gliding?.run.tracks.steerListeners.forEach( ( listener ) =>
			listener()
		);
	}

	private isPiece( anchor: HTMLElement ): boolean {
		return anchor !== this.subject && splitsText( this.player.layer );
	}

	/** Boxes are measured at rest, or an element would chase its own move. */
	private measure(): void {
		const { area, gliding } = this;
		const { documentElement } = area.ownerDocument;
		const effects = gliding?.run.tracks.animations.map( effectOf ) ?? [];
		const targets = effects.map( ( { target } ) => target );
		const pieces = [ ...( gliding?.glides.keys() ?? [] ) ].filter(
			( anchor ) => this.isPiece( anchor )
		);
		effects.forEach( ( effect ) => ( effect.target = null ) );
		this.boxes = new Map(
			[ area, ...pieces ].map( ( element ) => [
				element,
				element === documentElement
					? new DOMRect(
							0,
							0,
							element.clientWidth,
							element.clientHeight
						)
					: element.getBoundingClientRect(),
			] )
		);
		effects.forEach(
			( effect, index ) => ( effect.target = targets[ index ] )
		);
	}

	private setHeld( isHeld: boolean ): void {
		if ( isHeld !== this.isHeld ) {
			this.isHeld = isHeld;
			this.player.emit( 'hold', { subject: this.subject, isHeld } );
		}
	}

	private endIfAtRest(): void {
		const run = this.gliding?.run;
		if (
			! this.isHeld &&
			run?.tracks.animations.every(
				( { playState } ) => playState === 'finished'
			)
		) {
			run.clear();
			this.player.announce( 'end' );
		}
	}
}
