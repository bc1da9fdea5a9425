/** A picture that is ready to move inside its frame. */
export interface Framing {
	/** The author's element, which keeps its link, border, shadow and alternative text. */
	picture: HTMLElement;
	/** What zooms and drifts. */
	mover: HTMLElement;
	/** What a reveal cuts. */
	frame: HTMLElement;
	/** The focal point, from 0 to 1 across and down. */
	focus: number[];
	/** `above`: a caption shares its frame, so it may not pass its own foot. */
	room: 'all' | 'above' | 'none';
}
