import { methodOf } from '../../solvers/settings';
import { codeFacts } from '../../text/code-facts';
import { wordsOf } from '../../text/describe';
import type { Frame } from '../../trace/frame';
import { Explained } from '../controls/Terms';
import { useText } from '../text';

export function Pseudocode({ frame }: { frame: Frame }) {
  const { episode, step, opening } = frame;
  const text = useText();
  const {
    restart,
    run: { settings },
  } = episode;
  const lines = wordsOf(text, settings).lines(codeFacts(text, frame));
  return (
    <ol className="pseudocode">
      {methodOf(settings)
        .pseudocode({ step, opening, restart }, settings)
        .map(({ line, depth, isCurrent }) => (
          <li
            key={line}
            className={depth > 0 ? 'indented' : undefined}
            aria-current={isCurrent ? 'step' : undefined}
          >
            <Explained text={lines[line]} />
          </li>
        ))}
    </ol>
  );
}
