import { useState } from 'react';
import { optionName } from '../../core/options';
import { FAMILIES } from '../../solvers/method';
import { ALGORITHMS } from '../../solvers/registry';
import {
  DEFAULT_SETTINGS,
  hasStartList,
  methodOf,
  parseSettings,
  SETTINGS,
  settingsUsed,
  type SettingKey,
  type Settings,
} from '../../solvers/settings';
import type { Departures } from '../../state/lanes';
import { describeProblem, fieldWords, valueNames } from '../../text/describe';
import { useText } from '../text';
import { OptionField } from './OptionField';

export interface FormProps {
  settings: Settings;
  /** A second lane's settings, which the form also changes. */
  partner?: Settings;
  /** `typed` is the one option that was set. */
  onChange: (settings: Settings, typed: Departures) => void;
  omit?: readonly SettingKey[];
  /** Overrides the reset to `DEFAULT_SETTINGS`. */
  onReset?: () => void;
}

export function SettingsForm({
  settings,
  partner,
  onChange,
  omit = [],
  onReset = () => onChange(DEFAULT_SETTINGS, {}),
}: FormProps) {
  const text = useText();

  const all = partner ? [settings, partner] : [settings];
  const used = (kind: 'usual' | 'rare') => [...new Set(all.flatMap((lane) => methodOf(lane).uses[kind]))];
  const [resets, setResets] = useState(0);

  const families = FAMILIES.map((family): [string, string[]] => [
    text.settings.families[family],
    ALGORITHMS.filter((algorithm) => methodOf({ algorithm }).family === family),
  ]);

  function apply(key: SettingKey, typed: string): string | undefined {
    const texts = { [optionName(key)]: typed };
    const parsed = all.map((lane) => parseSettings(texts, lane));
    const [problem] = parsed.flatMap(({ problems }) => problems);
    if (problem) return describeProblem(text, problem);
    if (parsed.some((changed, index) => changed.settings[key] !== all[index][key]))
      onChange(parsed[0].settings, texts);
    return undefined;
  }

  function fieldOf(key: SettingKey) {
    const users = all.filter((lane) => settingsUsed(lane).includes(key));
    const isMixed = users.some((lane) => lane[key] !== users[0][key]);
    return (
      <OptionField
        key={key}
        {...fieldWords(text, key, users[0])}
        option={SETTINGS[key]}
        value={isMixed ? null : users[0][key]}
        placeholder={isMixed ? text.settings.mixed : undefined}
        names={valueNames(text, key)}
        groups={key === 'algorithm' ? families : undefined}
        apply={(typed) => apply(key, typed)}
      />
    );
  }
  const fieldsOf = (keys: readonly SettingKey[]) =>
    keys.filter((key) => key !== 'start' && !omit.includes(key)).map(fieldOf);
  const rare = fieldsOf(used('rare').filter((key) => !used('usual').includes(key)));
  const reset = () => {
    onReset();
    setResets(resets + 1);
  };
  return (
    <div className="form">
      <div className="fields" key={resets}>
        {fieldsOf(['algorithm', ...used('usual')])}
      </div>
      {rare.length > 0 && (
        <details>
          <summary>{text.settings.more}</summary>
          <div className="fields" key={resets}>
            {rare}
          </div>
        </details>
      )}
      {all.some(hasStartList) && (
        <button className="link" onClick={() => apply('start', '')}>
          {text.settings.dropStart}
        </button>
      )}
      <button className="link" onClick={reset}>
        {text.settings.reset}
      </button>
    </div>
  );
}
