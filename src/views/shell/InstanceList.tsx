import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { couldBeCost } from '../../core/cost';
import { parseOptions } from '../../core/options';
import type { FormatId } from '../../formats/problems';
import { beginEditing } from '../../state/editor-instances';
import type { Entry } from '../../state/entries';
import { REFERENCE } from '../../state/links/link';
import { describeProblem, describeWarning } from '../../text/describe';
import { entryCaption } from '../../text/entry-text';
import { IconButton } from '../controls/IconButton';
import { OptionField } from '../controls/OptionField';
import { useEntryName } from '../hooks/useEntryName';
import { useCurrentEntry, useLab } from '../lab';
import { RadiusField } from '../map/PlaceFields';
import { useText } from '../text';
import { ReadAs } from './ReadAs';
import { SaveWorkspaceButton } from './SaveWorkspaceButton';

const MOST_UNSEARCHED = 12;

/** As a `ref`, it scrolls a long list to that item. */
function reveal(item: HTMLElement | null): void {
  const list = item?.parentElement;
  if (list && item.offsetTop + item.offsetHeight > list.offsetTop + list.clientHeight)
    list.scrollTop = item.offsetTop - list.offsetTop;
}

function EntryItem({ entry, isCurrent, close }: { entry: Entry; isCurrent: boolean; close: () => void }) {
  const text = useText();
  const { origin } = entry;
  const { work } = useLab();
  const name = useEntryName()(entry);
  const choose = () => {
    work.select(entry.id);
    close();
  };
  return (
    <li ref={isCurrent ? reveal : undefined}>
      {' '}
      <button className="entry" aria-current={isCurrent} onClick={choose}>
        <b>{name}</b>
        <span>{entryCaption(text, entry)}</span>
        {origin.kind === 'file' &&
          origin.warnings.map((warning) => (
            <span key={warning.code} className="tone-candidate">
              {describeWarning(text, warning)}
            </span>
          ))}
      </button>
      {origin.kind !== 'sample' && (
        <IconButton
          icon={Trash2}
          label={text.shell.instances.remove(name)}
          className="quiet"
          onClick={() => work.remove(entry.id)}
        />
      )}
    </li>
  );
}

/** The open list hides the notices, so it has its own Undo buttons. */
function RemovedItems() {
  const text = useText();
  const nameOf = useEntryName();
  const notices = useLab().notices.useStore((state) => state.notices);
  return notices
    .filter((notice) => notice.kind === 'removed')
    .map(({ entry, undo }, index) => (
      <li key={index} className="undoable">
        <span className="truncated">{text.shell.notices.removed(nameOf(entry))}</span>
        <button className="small" onClick={undo}>
          {text.editor.undo}
        </button>
      </li>
    ));
}

function OtherReadings({ entry: { origin }, close }: { entry: Entry; close: () => void }) {
  const { readAgain } = useLab().loading;
  if (origin.kind !== 'file' || !origin.otherReadings) return null;
  const { name, format: current, otherReadings } = origin;
  const readAs = (format: FormatId) => {
    readAgain(name, otherReadings, format);
    close();
  };
  return <ReadAs formats={otherReadings.formats.filter((format) => format !== current)} readAs={readAs} />;
}

function ReferenceField({ entry }: { entry: Entry }) {
  const text = useText();
  const { work } = useLab();
  function apply(reference: string): string | undefined {
    const { values, problems } = parseOptions(REFERENCE, { reference });
    if (problems.length > 0) return describeProblem(text, problems[0]);
    work.setReference(entry.id, values.reference ?? undefined);
    return undefined;
  }
  return (
    <OptionField
      {...text.shell.instances.reference}
      option={REFERENCE.reference}
      value={entry.reference ?? null}
      isLikely={(cost) => couldBeCost(entry.instance, cost)}
      apply={apply}
    />
  );
}

interface Props {
  close: () => void;
  onGenerate: () => void;
  onLicences: () => void;
}

export function InstanceList({ close, onGenerate, onLicences }: Props) {
  const text = useText();
  const { instances, generator } = text.shell;
  const { editor } = text;
  const lab = useLab();
  const entries = lab.work.useStore((state) => state.entries);
  const nameOf = useEntryName();
  const current = useCurrentEntry();
  const [sought, setSought] = useState('');
  const isLong = entries.length > MOST_UNSEARCHED;
  const found = entries.filter(
    (entry) => !isLong || nameOf(entry).toLowerCase().includes(sought.trim().toLowerCase()),
  );
  const { instance, origin } = current;
  const edit = () =>
    beginEditing(
      lab.editor,
      editor.editedName(nameOf(current).replace(/\.\w{1,3}$/, '')),
      instance,
      origin.kind === 'file' ? origin.format : origin.kind === 'sample' ? 'sets' : 'course',
    );
  const opening = (open: () => void) => () => {
    close();
    open();
  };
  return (
    <div className="form instances">
      {isLong && (
        <input
          type="search"
          aria-label={instances.find}
          placeholder={instances.find}
          value={sought}
          onChange={({ target }) => setSought(target.value)}
        />
      )}
      <ul>
        {found.length === 0 && <li className="aside">{instances.noMatch}</li>}
        {found.map((entry) => (
          <EntryItem key={entry.id} entry={entry} isCurrent={entry.id === current.id} close={close} />
        ))}
        <RemovedItems />
      </ul>
      <div className="cluster wraps">
        <button onClick={opening(onGenerate)}>{generator.open}</button>
        <button onClick={opening(edit)}>{editor.edit}</button>
        <button onClick={opening(() => lab.editor.begin(editor.newName))}>{editor.create}</button>
        <OtherReadings entry={current} close={close} />
      </div>
      {instance.geography && <RadiusField instance={instance} geography={instance.geography} />}
      <ReferenceField key={current.id} entry={current} />
      <div className="cluster ends">
        <SaveWorkspaceButton />
        <button className="link" onClick={opening(onLicences)}>
          {text.shell.licences.title}
        </button>
      </div>
      <p className="help">{text.saving.workspaceHelp}</p>
    </div>
  );
}
