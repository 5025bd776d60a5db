import { create } from 'zustand';
import type { Instance } from '../core/instance';
import type { Outcome } from '../formats/outcome';
import type { FormatId } from '../formats/problems';
import { readTextOn } from '../workers/reading';
import { fileEntry, type Entry } from './entries';
import { instanceKey } from './instance-key';
import { readDrafts, writeDrafts, type Session } from './storage/drafts';
import type { Services } from './services';

export interface Draft {
  /** Undefined for an instance too large to show as text. */
  text?: string;
  /** The reading that the user chose, or that the text was written in. */
  format?: FormatId;
  /** For places or distances whose text has none. */
  radius?: number;
  /** What the matrix shows. After an edit there, it stays even if the text is now refused. */
  instance?: Instance;
  /** Undefined while the text is being read. */
  outcome?: Outcome;
}

interface Editing {
  /** The key of the instance that it began with; empty for a new one. */
  subject: string;
  name: string;
  drafts: Draft[];
  position: number;
}

interface EditorState extends Editing {
  isOpen: boolean;
  /** Whether the text would survive a reload. */
  isKept: boolean;
}

const TYPING_PAUSE_MILLISECONDS = 150;
/** Keystrokes closer together than this form one undo step. */
const BURST_MILLISECONDS = 800;

export const currentDraft = ({ drafts, position }: Editing) => drafts[position];

/** The instance editor. Unfinished drafts are kept per instance, and survive a reload. */
export function createEditor(
  { pool, notices }: Services,
  session: Session,
  admit: (entries: Entry[]) => void,
) {
  const stored = readDrafts(session);
  const unfinished = new Map(
    stored.drafts.map(({ subject, name, ...draft }): [string, Editing] => [
      subject,
      { subject, name, drafts: [draft], position: 0 },
    ]),
  );
  const useStore = create<EditorState>(() => ({
    subject: '',
    name: '',
    drafts: [{ text: '' }],
    position: 0,
    isOpen: false,
    isKept: true,
  }));
  const { getState, setState } = useStore;
  const current = () => currentDraft(getState());
  let timer: ReturnType<typeof setTimeout> | undefined;
  let typedAt = -Infinity;

  async function readCurrent(): Promise<void> {
    const draft = current();
    const { text, format, radius } = draft;
    if (draft.outcome || text === undefined) return;
    try {
      const outcome = await readTextOn(pool, text, format, undefined, radius);
      const read = { ...draft, outcome, instance: outcome.ok ? outcome.instance : format && draft.instance };
      setState(({ drafts }) => ({ drafts: drafts.map((other) => (other === draft ? read : other)) }));
    } catch (error) {
      notices.fail(error, () => void readCurrent());
    }
  }

  function store(): void {
    const { subject, isOpen } = getState();
    const drafts = [...unfinished.values()].flatMap((editing) => {
      const { text, format } = currentDraft(editing);
      return text === undefined ? [] : [{ subject: editing.subject, name: editing.name, text, format }];
    });
    setState({ isKept: writeDrafts(session, { open: isOpen ? subject : undefined, drafts }) });
  }

  function change(changes: Partial<Editing>): void {
    setState(changes);
    const { subject, name, drafts, position } = getState();
    unfinished.set(subject, { subject, name, drafts, position });
    store();
  }

  function open(editing: Editing): void {
    setState({ ...editing, isOpen: true });
    typedAt = -Infinity;
    store();
    void readCurrent();
  }

  function close(): void {
    setState({ isOpen: false });
    store();
  }

  function show(editing: Partial<Editing>, pause = 0): void {
    change(editing);
    clearTimeout(timer);
    timer = setTimeout(() => void readCurrent(), pause);
    typedAt = pause ? performance.now() : -Infinity;
  }

  function push(draft: Draft, pause = 0): void {
    const { drafts, position } = getState();
    const kept = position + Number(pause === 0 || performance.now() - typedAt > BURST_MILLISECONDS);
    show({ drafts: [...drafts.slice(0, kept), draft], position: kept }, pause);
  }

  const interrupted = stored.open === undefined ? undefined : unfinished.get(stored.open);
  if (interrupted) open(interrupted);

  return {
    useStore,
    close,
    /** Restores any unfinished draft of the same instance. */
    begin(name: string, original: Draft = { text: '' }): void {
      const subject = original.instance ? instanceKey(original.instance) : '';
      const left = unfinished.get(subject) ?? { subject, name, drafts: [original], position: 0 };
      // A reload keeps no history, but Undo must still lead back to the instance.
      const lacksOriginal = left.drafts[0].text !== original.text;
      open(
        lacksOriginal ? { ...left, drafts: [original, ...left.drafts], position: left.position + 1 } : left,
      );
    },
    /** For a file that was refused. If it was edited before, Undo leads back to that draft. */
    beginWithText(name: string, text: string): void {
      const subject = `file ${name}`;
      const earlier = unfinished.get(subject)?.drafts ?? [];
      open({ subject, name, drafts: [...earlier, { text }], position: earlier.length });
      change({});
    },
    rename: (name: string) => change({ name }),
    type: (text: string) =>
      push({ text, radius: current().radius, instance: current().instance }, TYPING_PAUSE_MILLISECONDS),
    readAs: (format: FormatId) => push({ text: current().text, radius: current().radius, format }),
    setRadius: (radius: number) => push({ text: current().text, format: current().format, radius }),
    replace: (draft: Draft) => push(draft),
    step(by: 1 | -1): void {
      const { drafts, position } = getState();
      if (drafts[position + by]) show({ drafts, position: position + by });
    },
    adopt(): void {
      const { subject, name } = getState();
      const { outcome } = current();
      if (!outcome?.ok) return;
      const { instance, format, warnings } = outcome;
      admit([fileEntry(instance, name.trim(), format, warnings)]);
      unfinished.delete(subject);
      close();
    },
  };
}

export type InstanceEditor = ReturnType<typeof createEditor>;
