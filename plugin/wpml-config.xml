<wpml-config>
	<gutenberg-blocks>
		<gutenberg-block type="letterplay/split-text" translate="1">
			<xpath>//*[self::h1 or self::h2 or self::h3 or self::h4 or self::h5 or self::h6 or self::p]</xpath>
		</gutenberg-block>
		<gutenberg-block type="letterplay/letter-morph" translate="1">
			<xpath>//span[@class="letterplay-morph__before"]</xpath>
			<xpath>//span[@class="letterplay-morph__phrase"]</xpath>
			<xpath>//span[@class="letterplay-morph__after"]</xpath>
		</gutenberg-block>
		<gutenberg-block type="letterplay/pause-animations" translate="1">
			<key name="pauseLabel" />
			<key name="playLabel" />
		</gutenberg-block>
	</gutenberg-blocks>
	<custom-fields>
		<custom-field action="copy">_letterplay_no_style</custom-field>
	</custom-fields>
</wpml-config>
