import { townOf, type Place } from '../../core/geography';
import type { Instance } from '../../core/instance';
import type { Edit } from '../../formats/places/town-edits';
import { toldApart } from '../../text/entry-text';
import { useEntryName } from '../hooks/useEntryName';
import { useLab } from '../lab';
import { useText } from '../text';

/** The editor's state, if it is about this instance. */
export function useEditingOf(instance: Instance) {
  const state = useLab().towns.useStore((editing) => (editing.shown === instance ? editing : undefined));
  const count = ({ of }: Place) => townOf(instance)?.[of].x.length ?? 0;
  // A new place is selected a moment before it is on the map.
  const selected =
    state?.selected && state.selected.index < count(state.selected) ? state.selected : undefined;
  return { ...state, selected };
}

/**
 * Makes an edit to the instance on screen, with a name ready in case that needs a copy. A field may hand in its text
 * after the screen has moved on, so it names the instance that it is for.
 */
export function useTownChange(onlyOn?: Instance): (edit: Edit, isFinished?: boolean) => void {
  const { editor } = useText();
  const { towns, work } = useLab();
  const nameOf = useEntryName();
  return (edit, isFinished) => {
    const { entry } = work.stageInView().useStore.getState();
    if (onlyOn && onlyOn !== entry.instance) return;
    const wanted = editor.editedName(nameOf(entry));
    const names = toldApart([...work.useStore.getState().entries.map(nameOf), wanted]);
    towns.change(edit, names[names.length - 1], isFinished);
  };
}
