import { Plus, X } from 'lucide-react';
import { useRef } from 'react';
import { optionalText } from '../../core/options';
import { readingsOf } from '../../core/typed-number';
import type { Design } from '../../experiment/plan';
import {
  clashOf,
  FEWEST_VALUES,
  MOST_VALUES,
  splitValues,
  suggestedSweep,
  SWEEPABLE,
  sweepOf,
  type Sweep,
} from '../../experiment/sweep';
import { settingsUsed } from '../../solvers/settings';
import { describeProblem, fieldWords } from '../../text/describe';
import { IconButton } from '../controls/IconButton';
import { OptionField } from '../controls/OptionField';
import { usePlainText } from '../text';

const LIST = optionalText();

/** One setting, and the values to try it at. */
export function SweepFields({
  design: { arms, sweep },
  onChange,
}: {
  design: Design;
  onChange: (sweep?: Sweep) => void;
}) {
  const text = usePlainText();
  const { numbers } = text;
  const words = text.experiment.sweep;
  // Adding or removing the sweep replaces the control that has the focus.
  const wasToggled = useRef(false);
  function takeFocus(control: HTMLElement | null): void {
    if (!control || !wasToggled.current) return;
    wasToggled.current = false;
    control.focus();
  }
  function toggle(next?: Sweep): void {
    wasToggled.current = true;
    onChange(next);
  }
  const used = [...new Set(arms.flatMap(settingsUsed))].filter((key) => SWEEPABLE.includes(key));
  if (!sweep)
    return (
      used.length > 0 && (
        <button className="link" ref={takeFocus} onClick={() => toggle(suggestedSweep(used[0]))}>
          <Plus aria-hidden /> {words.add}
        </button>
      )
    );

  const { setting, values } = sweep;
  const offered = [...new Set([...used, setting])];
  const clash = clashOf(arms, sweep);
  function apply(typed: string): string | undefined {
    const read = sweepOf(
      setting,
      splitValues(typed).map((item) => readingsOf(item, numbers.decimalMark)[0]),
    );
    if ('code' in read)
      return read.code === 'sweepLength'
        ? words.length(FEWEST_VALUES, MOST_VALUES)
        : describeProblem(text, read);
    onChange(read);
    return undefined;
  }
  return (
    <div className="sweep">
      <label className="field">
        <h2>{words.setting}</h2>
        <select
          ref={takeFocus}
          value={offered.indexOf(setting)}
          onChange={({ target }) => onChange(suggestedSweep(offered[Number(target.value)]))}
        >
          {offered.map((key, index) => (
            <option key={key} value={index}>
              {fieldWords(text, key).label}
            </option>
          ))}
        </select>
      </label>
      <IconButton icon={X} label={words.remove} className="quiet" onClick={() => toggle()} />
      <OptionField
        key={setting}
        label={words.values}
        help={used.includes(setting) ? words.help : words.unused}
        option={LIST}
        placeholder=""
        value={values
          .map((value) => (typeof value === 'number' ? numbers.bare(value) : value))
          .join(numbers.decimalMark === ',' ? '; ' : ', ')}
        fault={clash && describeProblem(text, clash)}
        apply={apply}
      />
    </div>
  );
}
