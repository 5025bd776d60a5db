import { townOf } from '../core/geography';
import { nonzerosOf, type Instance } from '../core/instance';
import { LIST_FORMATS, type FormatId } from '../formats/problems';
import { areTypable } from '../formats/sets/sets';
import { writeInstance, type Writable } from '../formats/write';
import { currentDraft, type Draft, type InstanceEditor } from './editor';

// Turns instances into the editor's text. This needs every format's writer, which the opening page does not load.

const MOST_NONZEROS_AS_TEXT = 100_000;

/** The format that was being used, unless it would lose the instance's names or its map. */
function formatFor(instance: Instance, preferred: FormatId): Writable & FormatId {
  if (townOf(instance)) return 'points';
  const labels = [instance.rowLabels, instance.columnLabels];
  const namesFit = labels.every(areTypable) && preferred !== 'matrix' ? 'sets' : 'matrix';
  const isNamed = labels.some((side) => 'names' in side && side.names.some((name) => !/^\d+$/.test(name)));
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

export const beginEditing = (
  editor: InstanceEditor,
  name: string,
  instance: Instance,
  format: FormatId = 'sets',
) => editor.begin(name, draftOf(instance, format));

export function editInstance(editor: InstanceEditor, edited: (instance: Instance) => Instance): void {
  const { instance, outcome, format } = currentDraft(editor.useStore.getState());
  if (instance) editor.replace(draftOf(edited(instance), outcome?.format ?? format ?? 'sets'));
}
