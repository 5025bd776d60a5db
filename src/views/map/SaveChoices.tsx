import type { RefObject } from 'react';
import { Menu, MenuItem } from 'react-aria-components';
import { pngFile, svgFile } from '../../charts/export';
import { writeOn } from '../../workers/writing';
import { download } from '../download';
import { useEntryName } from '../hooks/useEntryName';
import { useCurrentEntry, useLab } from '../lab';
import { mapSvg } from '../svg-pictures';
import { useText } from '../text';
import type { MapProps } from './TownMap';

const SAVED_SIZE = { width: 960, height: 720 };

export function SaveChoices({ shown, close }: { shown: RefObject<MapProps>; close: () => void }) {
  const text = useText();
  const { pool, notices } = useLab();
  const name = useEntryName()(useCurrentEntry()).replace(/\.\w{1,3}$/, '');
  const poster = () => mapSvg(text, shown.current, SAVED_SIZE, name);
  async function table(): Promise<string> {
    const written = await writeOn(pool, shown.current.selection.instance, 'points');
    // The byte-order mark makes spreadsheets read the names as UTF-8.
    return 'text' in written ? `\ufeff${written.text}` : '';
  }
  const makers = { svg: async () => svgFile(poster()), png: () => pngFile(poster()), csv: table };
  const save = (kind: keyof typeof makers): void =>
    void makers[kind]().then(
      (content) => download(`${name}.${kind}`, content),
      (error) => notices.fail(error, () => save(kind)),
    );
  return (
    <Menu
      aria-label={text.map.save}
      // oxlint-disable-next-line jsx-a11y/no-autofocus -- An opened menu takes the focus.
      autoFocus="first"
      onClose={close}
      onAction={(kind) => save(kind as keyof typeof makers)}
    >
      {Object.entries(text.map.files).map(([kind, label]) => (
        <MenuItem key={kind} id={kind}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}
