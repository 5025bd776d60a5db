import type { FormProps } from './SettingsForm';
import type { PopoverProps } from 'react-aria-components';
import { describeSettings } from '../../text/describe';
import { useText } from '../text';
import { Dropdown } from './Dropdown';
import { Explained } from './Terms';
import { deferred } from '../deferred';

const SettingsForm = deferred('SettingsForm');

interface MenuProps extends FormProps {
  placement?: PopoverProps['placement'];
  summary?: string;
}

export function SettingsMenu({ placement = 'bottom end', summary, ...form }: MenuProps) {
  const text = useText();
  const line = (
    <span className="truncated">
      <Explained text={summary ?? describeSettings(text, form.settings)} isInControl />
    </span>
  );
  return (
    <Dropdown title={text.settings.title} summary={line} placement={placement}>
      {() => <SettingsForm {...form} />}
    </Dropdown>
  );
}
