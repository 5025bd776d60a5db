import { useMemo } from 'react';
import type { Entry } from '../../state/entries';
import { entryName, toldApart } from '../../text/entry-text';
import { useLab } from '../lab';
import { useText } from '../text';

/** Gives each entry in the list a distinct name. */
export function useEntryName(): (entry: Entry) => string {
  const text = useText();
  const entries = useLab().work.useStore((state) => state.entries);
  return useMemo(() => {
    const names = toldApart(entries.map((entry) => entryName(text, entry)));
    const byId = new Map(entries.map(({ id }, index) => [id, names[index]]));
    return (entry) => byId.get(entry.id) ?? entryName(text, entry);
  }, [text, entries]);
}
