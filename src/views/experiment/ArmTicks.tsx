import { useState, type ReactNode } from 'react';
import { toggled } from '../../core/lists';
import type { Roster } from '../../report/roster';

/** More lines than this cannot be told apart, so the user picks. */
const MOST_AT_FIRST = 6;

export function Tick({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}) {
  return (
    <label className="cluster">
      <input type="checkbox" checked={isOn} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}

/** Which of the offered algorithms a plot draws, and the boxes to choose them by. Imported ones come first, then those with seeds. */
export function useDrawnArms(roster: Roster, offered: number[]): [drawn: number[], ticks: ReactNode] {
  const [chosen, choose] = useState<number[]>();
  const rankOf = (arm: number) => (roster.isImported(arm) ? 0 : 1 + Number(roster.isOnce(arm)));
  const usual = offered.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_AT_FIRST);
  const drawn = offered.filter((arm) => (chosen ?? usual).includes(arm));
  const ticks =
    offered.length > MOST_AT_FIRST &&
    offered.map((arm) => (
      <Tick
        key={arm}
        label={roster.armNames[arm]}
        isOn={drawn.includes(arm)}
        onChange={() => choose(toggled(drawn, arm))}
      />
    ));
  return [drawn, ticks];
}
