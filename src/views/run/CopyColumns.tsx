import { writeColumnList } from '../../formats/column-list';
import type { Selection } from '../../trace/frame';
import { selectAll, useCopy } from '../hooks/useCopy';
import { useText } from '../text';
import { deferred } from '../deferred';

const Modal = deferred('Modal');

export function CopyColumns({ selection: { instance, cover } }: { selection: Selection }) {
  const { inspect, shell } = useText();
  const text = inspect.selected;
  const { copy, isCopied, refused, dismiss } = useCopy();
  return (
    <>
      <button
        className="link"
        disabled={cover.length === 0}
        onClick={() => void copy(`[${writeColumnList(instance, cover)}]`)}
      >
        {isCopied ? text.copied : text.copy}
      </button>
      {refused !== undefined && (
        <Modal title={text.copyFailed} className="copy-by-hand" onClose={dismiss}>
          <label>
            {shell.copyByHand}
            <textarea readOnly rows={5} value={refused} ref={selectAll} />
          </label>
        </Modal>
      )}
    </>
  );
}
