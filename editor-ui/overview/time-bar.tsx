import { __, sprintf } from '@wordpress/i18n';
import { secondsLabel } from '../layers/labels';
import type { Span } from '../page/schedule';

interface Props {
	span: Pick< Span, 'start' | 'end' >;
	/** The milliseconds that the time line covers. */
	total: number;
	isEndless: boolean;
}

export function TimeBar( { span: { start, end }, total, isEndless }: Props ) {
	const percent = ( time: number ) => `${ ( 100 * time ) / total }%`;
	return (
		<span
			className="letterplay-overview__track"
			role="img"
			aria-label={ sprintf(
				/* translators: 1: A time, such as 0.2 s. 2: A later time. */
				__( 'From %1$s to %2$s', 'letterplay' ),
				secondsLabel( start ),
				secondsLabel( end )
			) }
		>
			<span
				className={ isEndless ? 'is-endless' : undefined }
				style={ {
					left: percent( start ),
					width: percent( ( isEndless ? total : end ) - start ),
				} }
			/>
		</span>
	);
}
