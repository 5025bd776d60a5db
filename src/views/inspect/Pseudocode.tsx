import type { CodeLine } from '../../solvers/method';
import { methodOf } from '../../solvers/settings';
import { codeFacts } from '../../text/code-facts';
import { wordsOf } from '../../text/describe';
import type { Frame } from '../../trace/frame';
import { Explained } from '../controls/Terms';
import { useText } from '../text';

export function CodeLines({ lines }: { lines: (CodeLine & { text: string })[] }) {
  return (
    <ol className="pseudocode">
      {lines.map(({ line, depth, isCurrent, text }) => (
        <li
          key={line}
          className={depth > 0 ? 'indented' : undefined}
          aria-current={isCurrent ? 'step' : undefined}
        >
          <Explained text={text} />
        </li>
      ))}
    </ol>
  );
}

/** `hidesLimits` leaves out the values of D and E, while Predict asks for them. */
export function Pseudocode({ frame, hidesLimits }: { frame: Frame; hidesLimits?: boolean }) {
  const { episode, step, opening } = frame;
  const text = useText();
  const {
    restart,
    run: { settings },
  } = episode;
  const facts = codeFacts(text, frame);
  const texts = wordsOf(text, settings).lines(
    hidesLimits ? { ...facts, removals: undefined, cap: undefined } : facts,
  );
  const lines = methodOf(settings).pseudocode({ step, opening, restart }, settings);
  return <CodeLines lines={lines.map((line) => ({ ...line, text: texts[line.line] }))} />;
}
