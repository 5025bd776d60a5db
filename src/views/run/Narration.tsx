import { plainText, type Sentence } from '../../i18n/sentence';
import { Explained } from '../controls/Terms';

const LONG_SENTENCE = 150;

export function Phrases({ sentence }: { sentence: Sentence }) {
  return sentence.map(({ text, tone }, index) =>
    tone ? (
      <strong key={index} className={`tone-${tone}`}>
        {/* A coloured phrase may be a name from the user's file, so it gets no tooltips. */}
        {tone === 'strong' ? <Explained text={text} /> : text}
      </strong>
    ) : (
      <Explained key={index} text={text} />
    ),
  );
}

/** `announced` has screen readers speak each change, which only suits stepping by hand. */
export function Narration({ sentence, announced }: { sentence: Sentence; announced: boolean }) {
  return (
    <p
      data-testid="narration"
      className={plainText(sentence).length > LONG_SENTENCE ? 'narration long' : 'narration'}
      aria-live={announced ? 'polite' : 'off'}
      aria-atomic
    >
      <Phrases sentence={sentence} />
    </p>
  );
}
