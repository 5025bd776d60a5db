import { useState } from 'react';
import type { PopoverProps } from 'react-aria-components';
import { optionName } from '../../core/options';
import {
  DEFAULT_SETTINGS,
  parseSettings,
  SETTINGS,
  methodOf,
  type SettingKey,
  type Settings,
} from '../../solvers/settings';
import { describeProblem, describeSettings, fieldWords } from '../../text/describe';
import { useText } from '../text';
import { Dropdown } from './Dropdown';
import { OptionField } from './OptionField';
import { Explained } from './Terms';

interface Props {
  settings: Settings;
  onChange: (settings: Settings) => void;
  /** Settings that are set elsewhere. */
  omit?: readonly SettingKey[];
  /** Where the defaults are not simply the usual ones. */
  onReset?: () => void;
}

interface MenuProps extends Props {
  placement?: PopoverProps['placement'];
  summary?: string;
}

function SettingsForm({ settings, onChange, omit = [], onReset = () => onChange(DEFAULT_SETTINGS) }: Props) {
  const text = useText();
  const { names } = text.settings;
  const { uses } = methodOf(settings);
  const [resets, setResets] = useState(0);
  const wordNames: Partial<Record<SettingKey, Record<string, string>>> = {
    algorithm: Object.fromEntries(
      Object.entries(text.methods).map(([algorithm, { name }]) => [algorithm, name]),
    ),
    function: names.functions,
    ties: names.ties,
    improvement: names.improvements,
    restartsUse: names.restartsUse,
  };

  function apply(key: SettingKey, typed: string): string | undefined {
    const { settings: changed, problems } = parseSettings({ [optionName(key)]: typed }, settings);
    if (problems.length > 0) return describeProblem(text, problems[0]);
    if (changed[key] !== settings[key]) onChange(changed);
    return undefined;
  }

  const fieldsOf = (keys: readonly SettingKey[]) =>
    keys
      .filter((key) => key !== 'start' && !omit.includes(key))
      .map((key) => (
        <OptionField
          key={key}
          {...fieldWords(text, key, settings)}
          option={SETTINGS[key]}
          value={settings[key]}
          names={wordNames[key]}
          apply={(typed) => apply(key, typed)}
        />
      ));
  const rare = fieldsOf(uses.rare);
  const reset = () => {
    onReset();
    setResets(resets + 1);
  };
  return (
    <div className="form">
      <div className="fields" key={resets}>
        {fieldsOf(['algorithm', ...uses.usual])}
      </div>
      {rare.length > 0 && (
        <details>
          <summary>{text.settings.more}</summary>
          <div className="fields" key={resets}>
            {rare}
          </div>
        </details>
      )}
      {settings.start !== null && (
        <button className="link" onClick={() => onChange({ ...settings, start: null })}>
          {text.settings.dropStart}
        </button>
      )}
      <button className="link" onClick={reset}>
        {text.settings.reset}
      </button>
    </div>
  );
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
