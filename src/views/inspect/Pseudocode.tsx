import { methodOf } from '../../solvers/settings';
import { wordsOf } from '../../text/describe';
import type { Frame } from '../../trace/frame';
import { useText } from '../text';

export function Pseudocode({ frame: { episode, step } }: { frame: Frame }) {
  const text = useText();
  const {
    restart,
    steps,
    run: { settings },
  } = episode;
  const score = text.settings.names.functions[methodOf(settings).buildsWith(settings, restart)];
  const lines = wordsOf(text, settings).lines(score);
  return (
    <ol className="pseudocode">
      {methodOf(settings)
        .pseudocode({ step, opening: steps[0], restart }, settings)
        .map(({ line, depth, isCurrent }) => (
          <li
            key={line}
            className={depth > 0 ? 'indented' : undefined}
            aria-current={isCurrent ? 'step' : undefined}
          >
            {lines[line]}
          </li>
        ))}
    </ol>
  );
}
