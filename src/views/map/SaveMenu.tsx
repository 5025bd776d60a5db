import { Download } from 'lucide-react';
import { memo, type RefObject } from 'react';

import { Dropdown } from '../controls/Dropdown';
import { useText } from '../text';
import type { MapProps } from './TownMap';
import { deferred } from '../deferred';

const SaveChoices = deferred('SaveChoices');

/** Reads the step from a ref when a file is saved, so that the menu is not rendered again at every step. */
export const SaveMenu = memo(function SaveMenu({ shown }: { shown: RefObject<MapProps> }) {
  const text = useText();
  return (
    <Dropdown title={text.map.save} icon={Download} isMenu placement="top end">
      {(close) => <SaveChoices shown={shown} close={close} />}
    </Dropdown>
  );
});
