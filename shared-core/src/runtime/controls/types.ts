import type { MotionValue } from 'motion';

export interface LayerDetail {
	effect: string;
	/** Its place among the layers of its element, from 0. */
	layer: number;
}

interface PieceDetail extends LayerDetail {
	piece: HTMLElement;
	index: number;
}

export interface ControlEvents {
	start: LayerDetail;
	round: LayerDetail;
	end: LayerDetail;
	/** A piece, a child or an element of the list begins or ends its own move. */
	piecestart: PieceDetail;
	pieceend: PieceDetail;
	pause: void;
	resume: void;
	/** It was destroyed before its end. */
	cancel: void;
}

/** All times are milliseconds. */
export interface Controls {
	/** Goes on from where it is, or from the start once it has ended. */
	play: () => void;
	pause: () => void;
	/** Plays in the other direction, from where it is. */
	reverse: () => void;
	/** Goes to a time, and stays playing or paused. */
	seek: ( time: number ) => void;
	/** 1 is the normal speed. */
	speed: ( rate: number ) => void;
	/** Jumps to the end. */
	finish: () => void;
	/** Goes back to the first frame, and pauses there. */
	reset: () => void;
	/** Takes its time from a value between 0 and 1, until it is moved otherwise. Returns the function that stops following. */
	follow: (
		value: Pick< MotionValue< number >, 'get' | 'on' >
	) => () => void;
	/** Returns the function that stops listening. */
	on: < Name extends keyof ControlEvents >(
		name: Name,
		listener: ( detail: ControlEvents[ Name ] ) => void
	) => () => void;
	/** Leaves the elements as they were, and stops listening. */
	destroy: () => void;
	readonly time: number;
	/** Infinity for an endless loop. */
	readonly duration: number;
	readonly playing: boolean;
	/** From 0 to 1; for an endless loop, through each round. */
	readonly progress: MotionValue< number >;
	/** The controls of each layer alone, in order. */
	readonly layers: Controls[];
	/** Resolves at the end of this playing, or when it is destroyed. It never rejects. */
	readonly finished: Promise< void >;
}
