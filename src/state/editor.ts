import { create } from 'zustand';
import { townOf } from '../core/geography';
import { nonzerosOf, type Instance } from '../core/instance';
import type { Outcome } from '../formats/outcome';
import { LIST_FORMATS, type FormatId } from '../formats/problems';
import { areTypable } from '../formats/sets/sets';
import { writeInstance, type Writable } from '../formats/write';
import { readTextOn } from '../workers/reading';
import { fileEntry, type Entry } from './entries';
import type { Services } from './services';

/** One state of the editor. */
export interface Draft {
  /** Undefined for an instance too large to show as text. */
  text?: string;
  /** The reading that the user chose, or that the text was written in. */
  format?: FormatId;
  /** What the matrix shows. After an edit there, it stays even if the text is now refused. */
  instance?: Instance;
  /** Undefined while the text is being read. */
  outcome?: Outcome;
}

interface Editing {
  drafts: Draft[];
  position: number;
}

const MOST_NONZEROS_AS_TEXT = 100_000;
const TYPING_PAUSE_MILLISECONDS = 150;
/** Keys pressed closer together than this are undone together. */
const BURST_MILLISECONDS = 800;

export const currentDraft = ({ drafts, position }: Editing) => drafts[position];

/** The format that was being used, unless it would lose the instance's names or its map. */
function formatFor(instance: Instance, preferred: FormatId): Writable & FormatId {
  if (townOf(instance)) return 'points';
  const labels = [instance.rowLabels, instance.columnLabels];
  const namesFit = labels.every(areTypable) && preferred !== 'matrix' ? 'sets' : 'matrix';
  const isNamed = labels.some((own) => 'names' in own && own.names.some((name) => !/^\d+$/.test(name)));
  return (!isNamed && LIST_FORMATS.find((format) => format === preferred)) || namesFit;
}

function draftOf(instance: Instance, preferred: FormatId): Draft {
  const format = formatFor(instance, preferred);
  const isShowable =
    nonzerosOf(instance) <= MOST_NONZEROS_AS_TEXT &&
    (format !== 'matrix' || instance.rowCount * instance.columnCount <= 5 * MOST_NONZEROS_AS_TEXT);
  const written = isShowable ? writeInstance(instance, format) : undefined;
  if (written && 'text' in written) return { text: written.text, format, instance };
  return { instance, outcome: { ok: true, instance, format, warnings: [], alternatives: [] } };
}

/** The instance editor's text, with its history. */
export function createEditor({ pool, notices }: Services, admit: (entries: Entry[]) => void) {
  const useStore = create<Editing>(() => ({ drafts: [{ text: '' }], position: 0 }));
  const { getState, setState } = useStore;
  const current = () => currentDraft(getState());
  /** What the editor was last opened on, until its work is used. */
  let unfinished: { instance?: Instance } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let typedAt = -Infinity;

  async function readCurrent(): Promise<void> {
    const draft = current();
    const { text, format } = draft;
    if (draft.outcome || text === undefined) return;
    try {
      const outcome = await readTextOn(pool, text, format);
      const read = { ...draft, outcome, instance: outcome.ok ? outcome.instance : format && draft.instance };
      setState(({ drafts }) => ({ drafts: drafts.map((other) => (other === draft ? read : other)) }));
    } catch (error) {
      notices.fail(error, () => void readCurrent());
    }
  }

  function show(editing: Editing, pause = 0): void {
    setState(editing);
    clearTimeout(timer);
    timer = setTimeout(() => void readCurrent(), pause);
    typedAt = pause ? performance.now() : -Infinity;
  }

  function push(draft: Draft, pause = 0): void {
    const { drafts, position } = getState();
    const kept = position + Number(pause === 0 || performance.now() - typedAt > BURST_MILLISECONDS);
    show({ drafts: [...drafts.slice(0, kept), draft], position: kept }, pause);
  }

  return {
    useStore,
    /** Opening the editor again on the same thing brings back the work left there. */
    begin(instance?: Instance, format: FormatId = 'sets'): void {
      if (unfinished && unfinished.instance === instance) return;
      unfinished = { instance };
      show({ drafts: [instance ? draftOf(instance, format) : { text: '' }], position: 0 });
    },
    type: (text: string) => push({ text, instance: current().instance }, TYPING_PAUSE_MILLISECONDS),
    readAs: (format: FormatId) => push({ text: current().text, format }),
    edit(change: (instance: Instance) => Instance): void {
      const { instance, outcome, format } = current();
      if (instance) push(draftOf(change(instance), outcome?.format ?? format ?? 'sets'));
    },
    /** Undoes with -1, redoes with 1. */
    step(by: 1 | -1): void {
      const { drafts, position } = getState();
      if (drafts[position + by]) show({ drafts, position: position + by });
    },
    adopt(name: string): void {
      const { outcome } = current();
      if (!outcome?.ok) return;
      const { instance, format, warnings } = outcome;
      admit([fileEntry(instance, name, format, warnings)]);
      unfinished = undefined;
    },
  };
}
