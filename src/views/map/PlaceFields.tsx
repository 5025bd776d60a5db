import { Trash2 } from 'lucide-react';
import { inFileUnits } from '../../core/cost';
import {
  commonRadius,
  LARGEST_MEASURE,
  RADIUS,
  type Geography,
  type Place,
  type Town,
} from '../../core/geography';
import type { Instance } from '../../core/instance';
import { labelIndex } from '../../core/labels';
import { indices } from '../../core/numbers';
import { number, parseOptions, type Option } from '../../core/options';
import {
  moving,
  nameOf,
  pricing,
  removing,
  renaming,
  resizing,
  resizingAll,
  type Edit,
} from '../../formats/places/town-edits';
import { Refusal } from '../../formats/problems';
import { describeProblem } from '../../text/describe';
import { IconButton } from '../controls/IconButton';
import { OptionField } from '../controls/OptionField';
import { useLab } from '../lab';
import { useText } from '../text';
import { useEditingOf, useTownChange } from './useTownEditing';

const MOST_LISTED = 1000;
const LONGEST_NAME = 60;
const PLAIN_NUMBER = number(0, 0, LARGEST_MEASURE, 12);
const FREE_TEXT: Option<string> = { default: '', accepts: { words: [] }, parse: (text) => text };

function signedNumber(least: number, most: number): Option<number> {
  function parse(typed: string): number | undefined {
    const size = PLAIN_NUMBER.parse(typed.replace(/^-/, ''));
    const signed = size !== undefined && typed.startsWith('-') ? 0 - size : size;
    return signed !== undefined && signed >= least && signed <= most ? signed : undefined;
  }
  // A field that accepts a word gets a phone's whole keyboard, which has the minus sign.
  return { ...PLAIN_NUMBER, parse, accepts: { ...PLAIN_NUMBER.accepts, words: least < 0 ? ['-'] : [] } };
}

/** One radius for all stations. */
export function RadiusField({ instance, geography }: { instance: Instance; geography: Geography }) {
  const text = useText();
  const { radius } = text.map.edit;
  const change = useTownChange(instance);
  const { problem } = useEditingOf(instance);
  function apply(typed: string): string | undefined {
    const { values, problems } = parseOptions(RADIUS, { radius: typed });
    if (problems.length > 0) return text.map.edit.badNumber(typed);
    if (values.radius !== null) change(resizingAll(values.radius));
    return undefined;
  }
  return (
    <OptionField
      label={geography.kind === 'sphere' ? radius.allInKilometres : radius.all}
      help={geography.kind === 'table' ? radius.tableHelp : radius.help}
      placeholder={radius.varies}
      fault={problem && describeProblem(text, problem)}
      option={RADIUS.radius}
      value={commonRadius(geography) ?? null}
      apply={apply}
    />
  );
}

function Fields({ instance, town, place }: { instance: Instance; town: Town; place: Place }) {
  const text = useText();
  const { edit } = text.map;
  const change = useTownChange(instance);
  const { of, index } = place;
  const isOnEarth = town.kind === 'sphere';

  function field(
    label: string,
    value: string | number,
    option: Option<string | number>,
    editOf: (typed: string) => Edit | string,
  ) {
    function apply(typed: string): string | undefined {
      const made = editOf(typed.trim());
      if (typeof made === 'string') return made;
      try {
        return void change(made);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return text.editor.badCost(typed);
      }
    }
    return <OptionField label={label} help="" option={option} value={value} apply={apply} waitsToBeLeft />;
  }
  function measure(label: string, value: number, [least, most]: number[], editOf: (value: number) => Edit) {
    const option = signedNumber(least, most);
    return field(label, value, option, (typed) => {
      const signed = option.parse(typed);
      return signed === undefined ? edit.badNumber(typed) : editOf(signed);
    });
  }
  const range = (degrees: number) => (isOnEarth ? [-degrees, degrees] : [-Infinity, Infinity]);
  function rename(name: string): Edit | string {
    const holder = labelIndex(
      of === 'stations' ? instance.columnLabels : instance.rowLabels,
      town[of].x.length,
    )(name);
    return name === '' || name.length > LONGEST_NAME || (holder ?? index) !== index
      ? edit.badName(LONGEST_NAME)
      : renaming(place, name);
  }
  return (
    <div className="place-fields">
      {field(edit.name, nameOf(instance, place), FREE_TEXT, rename)}
      {measure(isOnEarth ? edit.longitude : 'x', town[of].x[index], range(180), (x) =>
        moving(place, (_, y) => [x, y]),
      )}
      {measure(isOnEarth ? edit.latitude : 'y', town[of].y[index], range(90), (y) =>
        moving(place, (x) => [x, y]),
      )}
      {of === 'stations' &&
        field(edit.cost, inFileUnits(instance, instance.costs[index]), PLAIN_NUMBER, (typed) =>
          pricing(index, typed),
        )}
      {of === 'stations' &&
        measure(
          isOnEarth ? edit.radius.inKilometres : edit.radius.own,
          town.radii[index],
          [0, Infinity],
          (radius) => resizing(index, () => radius),
        )}
    </div>
  );
}

/** Which place is selected, and its figures. With none selected, the radius of all. */
export function PlaceFields({ instance, town }: { instance: Instance; town: Town }) {
  const { edit } = useText().map;
  const { towns } = useLab();
  const change = useTownChange(instance);
  const { selected } = useEditingOf(instance);
  const isListed = instance.rowCount + instance.columnCount <= MOST_LISTED;
  const listed = (of: Place['of']) =>
    isListed ? indices(town[of].x.length) : selected?.of === of ? [selected.index] : [];
  function choose(value: string): void {
    const [of, index] = value.split(' ');
    towns.select(of === 'stations' || of === 'districts' ? { of, index: Number(index) } : undefined);
  }
  function remove(): void {
    if (selected) change(removing(selected));
    towns.select(undefined);
  }
  const value = selected ? `${selected.of} ${selected.index}` : '';
  return (
    <>
      <div className="cluster chooser">
        <select aria-label={edit.selected} value={value} onChange={({ target }) => choose(target.value)}>
          <option value="">{edit.none}</option>
          {(['stations', 'districts'] as const).map((of) => (
            <optgroup key={of} label={edit.groups[of]}>
              {listed(of).map((index) => (
                <option key={index} value={`${of} ${index}`}>
                  {edit.add[of].short} {nameOf(instance, { of, index })}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
        <IconButton
          icon={Trash2}
          label={edit.remove}
          keys="Delete"
          disabled={!selected || town[selected.of].x.length === 1}
          onClick={remove}
        />
      </div>
      {selected ? (
        <Fields key={value} instance={instance} town={town} place={selected} />
      ) : (
        <RadiusField instance={instance} geography={town} />
      )}
      <p className="help">{edit.keys}</p>
    </>
  );
}
