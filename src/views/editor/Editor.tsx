import { Redo2, Undo2 } from 'lucide-react';
import { withUnitCosts } from '../../formats/edits';
import type { Outcome } from '../../formats/outcome';
import { currentDraft } from '../../state/editor';
import { describeProblem, describeWarning } from '../../text/describe';
import { instanceFacts } from '../../text/entry-text';
import { IconButton } from '../controls/IconButton';
import { Modal } from '../controls/Modal';
import { useUndoKeys } from '../hooks/useUndoKeys';
import { useLab } from '../lab';
import { ReadAs } from '../shell/ReadAs';
import { useText } from '../text';
import { EditableMatrix, isEditable } from './EditableMatrix';
import { SaveAs } from './SaveAs';

function Understanding({ outcome }: { outcome: Outcome }) {
  const { readAs } = useLab().editor;
  const text = useText();
  return (
    <>
      {outcome.ok ? (
        <p role="status">
          {instanceFacts(text, outcome.instance, outcome.format)}{' '}
          <span className="tone-candidate">
            {outcome.warnings.map((warning) => describeWarning(text, warning)).join(' ')}
          </span>
        </p>
      ) : (
        <p role="alert" className="tone-uncovered">
          {describeProblem(text, outcome.problem)}
        </p>
      )}
      <ReadAs
        formats={outcome.alternatives}
        previews={outcome.ok ? undefined : outcome.previews}
        readAs={readAs}
      />
    </>
  );
}

export function Editor() {
  const { editor } = useText();
  const drafts = useLab().editor;
  const editing = drafts.useStore();
  const { text, instance, outcome } = currentDraft(editing);
  const { name, isKept } = editing;
  const ready = outcome?.ok ? outcome.instance : undefined;
  useUndoKeys(drafts.step, true);
  return (
    <Modal title={editor.title} className="editor" onClose={drafts.close}>
      <div className="cluster wraps">
        <label className="cluster name">
          {editor.name} <input value={name} onChange={({ target }) => drafts.rename(target.value)} />
        </label>
        <IconButton
          icon={Undo2}
          label={editor.undo}
          keys="Ctrl Z"
          disabled={editing.position === 0}
          onClick={() => drafts.step(-1)}
        />
        <IconButton
          icon={Redo2}
          label={editor.redo}
          keys="Ctrl Y"
          disabled={editing.position === editing.drafts.length - 1}
          onClick={() => drafts.step(1)}
        />
        <button disabled={!instance} onClick={() => drafts.edit(withUnitCosts)}>
          {editor.unitCosts}
        </button>
      </div>
      <div className="sides">
        {text === undefined ? (
          <p className="aside">{editor.tooLargeForText}</p>
        ) : (
          <textarea
            aria-label={editor.text}
            placeholder={editor.example}
            spellCheck={false}
            value={text}
            onChange={({ target }) => drafts.type(target.value)}
          />
        )}
        <div className="side">
          {instance && isEditable(instance) ? (
            <EditableMatrix instance={instance} />
          ) : (
            <p className="aside">{editor.matrixHelp}</p>
          )}
        </div>
      </div>
      <div className="cluster wraps understanding">
        {outcome && text?.trim() !== '' && <Understanding outcome={outcome} />}
        {!isKept && <p className="tone-candidate">{editor.notKept}</p>}
      </div>
      <div className="panel-head">
        <SaveAs name={name} instance={ready} />
        <button className="primary" disabled={!ready || name.trim() === ''} onClick={drafts.adopt}>
          {editor.use}
        </button>
      </div>
    </Modal>
  );
}
