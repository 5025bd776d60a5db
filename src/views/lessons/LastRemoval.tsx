import type { Removal } from '../../state/lessons/own-lessons';
import { useLab } from '../lab';
import { useText } from '../text';

interface Props {
  isHere: (removal: Removal) => boolean;
  describe: (removal: Removal) => string;
}

/** Offers to undo the latest removal, and then the one before it. */
export function LastRemoval({ isHere, describe }: Props) {
  const { editor } = useText();
  const { lessons } = useLab().work;
  const removal = lessons.useStore(({ removals }) => removals.findLast(isHere));
  return (
    <div role="status" className="cluster last-removal">
      {removal && (
        <>
          <span className="truncated">{describe(removal)}</span>
          <button className="small" onClick={() => lessons.undo(removal)}>
            {editor.undo}
          </button>
        </>
      )}
    </div>
  );
}
