import type { Unfit } from '../../formats/unfit';
import { useText } from '../text';

/** An example of what is accepted, after the first lines of the file unless they are already in view. */
export function UnfitLines({ lines, example }: Partial<Unfit> & Pick<Unfit, 'example'>) {
  const { start, accepted, examples } = useText().editor.unfit;
  const quoted = (title: string, content: string[]) => (
    <div role="group" aria-label={title}>
      <b>{title}</b>
      {content.map((line, index) => (
        <samp key={index} className="truncated">
          {line}
        </samp>
      ))}
    </div>
  );
  return (
    <div className="readings">
      {lines && quoted(start, lines)}
      {quoted(accepted, examples[example].split('\n'))}
    </div>
  );
}
