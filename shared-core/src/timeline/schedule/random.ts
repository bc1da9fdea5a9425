/** Numbers from 0 up to 1, the same ones for the same seed. */
export function seededRandom( seed: number ): () => number {
	// A multiplicative generator; the first product spreads neighbouring seeds apart.
	const MODULUS = 2147483647;
	let state = ( ( seed + 1 ) * 1327217885 ) % MODULUS;
	return () => ( state = ( state * 48271 ) % MODULUS ) / MODULUS;
}
