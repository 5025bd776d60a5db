import { Redo2, Undo2 } from 'lucide-react';
import { withUnitCosts } from '../../formats/edits';
import type { Outcome, Refused } from '../../formats/outcome';
import { FORMAT_IDS, isFixedByRadius } from '../../formats/problems';
import { currentDraft } from '../../state/editor';
import { editInstance } from '../../state/editor-instances';
import { describeProblem, describeWarning } from '../../text/describe';
import { instanceFacts } from '../../text/entry-text';
import { IconButton } from '../controls/IconButton';
import { Modal } from '../controls/Modal';
import { useUndoKeys } from '../hooks/useUndoKeys';
import { useLab } from '../lab';
import { RadiusForm } from '../shell/RadiusForm';
import { ReadAs } from '../shell/ReadAs';
import { UnfitLines } from '../shell/UnfitLines';
import { useText } from '../text';
import { EditableMatrix, isEditable } from './EditableMatrix';
import { SaveAs } from './SaveAs';

/** What may help with a text that was refused. */
function Remedies({ outcome: { problem, unfit }, radius }: { outcome: Refused; radius?: number }) {
  const { readAs, setRadius } = useLab().editor;
  const { files, editor } = useText();
  const suggested =
    problem.code === 'needsRadius'
      ? problem.suggested
      : problem.code === 'unreached'
        ? problem.smallest
        : undefined;
  if (isFixedByRadius(problem) || (problem.code === 'unreached' && radius !== undefined))
    return <RadiusForm key={suggested} suggested={suggested} give={setRadius} />;
  if (!unfit) return null;
  return (
    <>
      <UnfitLines example={unfit.example} />
      <label className="cluster">
        {editor.unfit.readAs}
        <select value="" onChange={({ target }) => readAs(FORMAT_IDS[target.selectedIndex - 1])}>
          <option value="">…</option>
          {FORMAT_IDS.map((format) => (
            <option key={format}>{files.formats[format]}</option>
          ))}
        </select>
      </label>
    </>
  );
}

function Understanding({ outcome, radius }: { outcome: Outcome; radius?: number }) {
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
      {!outcome.ok && <Remedies outcome={outcome} radius={radius} />}
    </>
  );
}

export function Editor() {
  const { editor } = useText();
  const drafts = useLab().editor;
  const editing = drafts.useStore();
  const { text, instance, outcome, radius } = currentDraft(editing);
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
        <button disabled={!instance} onClick={() => editInstance(drafts, withUnitCosts)}>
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
        {outcome && text?.trim() !== '' && <Understanding outcome={outcome} radius={radius} />}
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
