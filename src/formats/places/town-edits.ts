import { townOf, withRadius, type Place, type Points, type Town } from '../../core/geography';
import { labelOf, labelsFrom } from '../../core/labels';
import { indices } from '../../core/numbers';
import type { Plan } from '../../core/reach';
import { withCost } from '../edits';

/** An edit that does not apply, such as moving a place of a distance table, leaves the plan as it is. */
export type Edit = (plan: Plan) => Plan;

const LABELS = { districts: 'rowLabels', stations: 'columnLabels' } as const;

const onTown =
  (edit: (town: Town, plan: Plan) => Plan): Edit =>
  (plan) => {
    const town = townOf(plan);
    return town ? edit(town, plan) : plan;
  };

export const nameOf = (plan: Pick<Plan, 'rowLabels' | 'columnLabels'>, { of, index }: Place) =>
  labelOf(plan[LABELS[of]], index);

const namesOf = (town: Town, plan: Plan, of: Place['of']) =>
  indices(town[of].x.length).map((index) => nameOf(plan, { of, index }));

/** The other role of a place that is both a district and a station. */
function twinOf(town: Town, plan: Plan, place: Place): Place[] {
  const of = place.of === 'districts' ? 'stations' : 'districts';
  const [x, y] = [town[place.of].x[place.index], town[place.of].y[place.index]];
  const index = town[of].x.findIndex(
    (other, at) =>
      other === x && town[of].y[at] === y && nameOf(plan, { of, index: at }) === nameOf(plan, place),
  );
  return index < 0 ? [] : [{ of, index }];
}

export const moving = (place: Place, to: (x: number, y: number) => readonly [number, number]) =>
  onTown((town, plan) => {
    const [x, y] = to(town[place.of].x[place.index], town[place.of].y[place.index]);
    const geography = { ...town };
    for (const { of, index } of [place, ...twinOf(town, plan, place)])
      geography[of] = { x: town[of].x.with(index, x), y: town[of].y.with(index, y) };
    return { ...plan, geography };
  });

export const resizing = (station: number, to: (radius: number) => number) =>
  onTown((town, plan) => ({
    ...plan,
    geography: { ...town, radii: town.radii.with(station, to(town.radii[station])) },
  }));

export const resizingAll =
  (radius: number): Edit =>
  (plan) => ({ ...plan, geography: withRadius(plan.geography, radius) });

/** Throws a `Refusal` if the text is not a cost. */
export const pricing = (station: number, text: string) =>
  onTown((town, plan) => withCost(plan, station, text, town.districts.x.length));

export const renaming = ({ of, index }: Place, name: string) =>
  onTown((town, plan) => ({ ...plan, [LABELS[of]]: labelsFrom(namesOf(town, plan, of).with(index, name)) }));

const without = (values: Float64Array, index: number) => values.filter((_, other) => other !== index);

export const removing = ({ of, index }: Place) =>
  onTown((town, plan) => {
    if (town[of].x.length === 1) return plan;
    const points: Points = { x: without(town[of].x, index), y: without(town[of].y, index) };
    const isStation = of === 'stations';
    return {
      ...plan,
      [LABELS[of]]: labelsFrom(namesOf(town, plan, of).toSpliced(index, 1)),
      costs: isStation ? without(plan.costs, index) : plan.costs,
      geography: { ...town, [of]: points, radii: isStation ? without(town.radii, index) : town.radii },
    };
  });

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('');

/** If stations have names, an unused initial, so that initials stay unique; otherwise a number. */
function freshName(names: string[], of: Place['of']): string {
  const isLettered = of === 'stations' && names.some((name) => !/^\d+$/.test(name));
  const letter = isLettered && LETTERS.find((initial) => !names.some((name) => name.startsWith(initial)));
  const taken = new Set(names);
  let number = names.length + 1;
  while (taken.has(String(number))) number++;
  return letter || String(number);
}

function appended(values: Float64Array, value = values.toSorted()[values.length >> 1]): Float64Array {
  const longer = new Float64Array(values.length + 1).fill(value);
  longer.set(values);
  return longer;
}

/** The new place comes last. A station gets the median radius and cost. */
export const adding = (of: Place['of'], [x, y]: readonly [number, number]) =>
  onTown((town, plan) => {
    const names = namesOf(town, plan, of);
    const isStation = of === 'stations';
    const points: Points = { x: appended(town[of].x, x), y: appended(town[of].y, y) };
    return {
      ...plan,
      [LABELS[of]]: labelsFrom([...names, freshName(names, of)]),
      costs: isStation ? appended(plan.costs) : plan.costs,
      geography: { ...town, [of]: points, radii: isStation ? appended(town.radii) : town.radii },
    };
  });
