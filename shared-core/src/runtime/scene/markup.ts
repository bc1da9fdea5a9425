import { sceneLengths, type SceneOptions } from '../../schema/scene';

/** The value of a scene's attribute: words for the stylesheet and the script. The twin of `scene_words` in PHP. */
export function sceneWords( {
	mode = 'pin',
	panels = 'narrow',
	steps,
	video,
	offOn = [],
}: SceneOptions ): string {
	return [
		mode,
		mode === 'horizontal' && panels,
		mode === 'pin' && steps && 'steps',
		video && 'video',
		...offOn.map( ( screen ) => `off-${ screen }` ),
	]
		.filter( Boolean )
		.join( ' ' );
}

/** For how many screens a scene of so many children is held. The twin of `scene_length` in PHP. */
export function sceneLength(
	{ mode, panels = 'narrow', steps, length }: SceneOptions,
	count: number
): number {
	if ( mode === 'horizontal' ) {
		return length ?? Math.max( 1, ( count - 1 ) * sceneLengths[ panels ] );
	}
	return length ?? ( steps ? count * sceneLengths.step : sceneLengths.pin );
}
