import { sum } from 'd3';
import { useEffect, useMemo, useRef } from 'react';
import { MOVE_GLYPHS } from '../../charts/moves/draw';
import { cheaperIn, type MoveMark } from '../../charts/moves/layout';
import { costOf, costRange, costScale, inFileUnits } from '../../core/cost';
import { checkCover, type Cover } from '../../core/cover';
import { isSampled, removalAt } from '../../solvers/search/neighbourhood';
import type { Neighbourhood, TriedGroup } from '../../state/hand/all-moves';
import { isAtEnd } from '../../trace/playhead';
import { Explained } from '../controls/Terms';
import { useReferences } from '../hooks/useReferences';
import { useStage } from '../lab';
import { LegendList } from '../matrix/Legend';
import { EnlargeButton } from '../run/Enlarge';
import { useText } from '../text';
import { MovesCanvas, type MoveIndex } from './MovesCanvas';

const KINDS = ['cheaper', 'equal', 'worse'] as const;

/** Where the picture has the move that removes these columns, in any order. */
function moveIndexOf(groups: readonly TriedGroup[], removed: Cover): MoveIndex | undefined {
  const group = groups.findIndex((each) => each.group.drop === removed.length);
  if (group < 0) return undefined;
  const isRemoved = new Set(removed);
  const index = groups[group].costs.findIndex((_, move) =>
    removalAt(groups[group].group, move).every((column) => isRemoved.has(column)),
  );
  return index < 0 ? undefined : { group, index };
}

function Picture({ of: { instance, from }, groups }: { of: Neighbourhood; groups: readonly TriedGroup[] }) {
  const { handsOn, inspect, numbers } = useText();
  const { hand } = useStage();
  const known = useReferences().find(({ kind }) => kind === 'optimum' || kind === 'bestKnown');
  const [referenceKind, referenceValue] = [known?.kind, known?.value];
  const now = costOf(instance, from);
  const moves = useMemo(
    () => ({
      groups: groups.map(({ group: { drop }, costs }) => ({ drop, costs })),
      now,
      reference: referenceValue && Math.round(referenceValue * costScale(instance)),
    }),
    [groups, now, referenceValue, instance],
  );
  const words = useMemo(
    () => ({
      ...handsOn.allMoves.axes,
      cost: (cost: number) => numbers.cost(instance, cost),
      whole: numbers.whole,
      now: handsOn.allMoves.now(numbers.cost(instance, now)),
      reference: referenceKind
        ? `${inspect.references[referenceKind]} ${numbers.exact(referenceValue ?? 0)}`
        : '',
    }),
    [handsOn, inspect, numbers, instance, now, referenceKind, referenceValue],
  );
  const removed = hand.useStore(({ game }) => game?.removed);
  const result = hand.player.useStore(({ runs, playhead, isOpening }) =>
    !isOpening && playhead.step > 0 && isAtEnd(runs, playhead) ? runs[0].last.cost : undefined,
  );
  const at = useMemo(() => removed && moveIndexOf(groups, removed), [groups, removed]);
  const cost = at ? groups[at.group].costs[at.index] : result;
  const played =
    removed && cost !== undefined
      ? { drop: removed.length, cost, at, label: handsOn.allMoves.played(words.cost(cost)) }
      : undefined;
  const removalOf = ({ group, index }: MoveMark) => removalAt(groups[group].group, index);
  return (
    <MovesCanvas
      moves={moves}
      words={words}
      played={played}
      onPoint={(mark) => hand.point(mark && { removed: removalOf(mark), cost: mark.cost })}
      onPlay={(mark) => hand.playMove(removalOf(mark))}
    />
  );
}

/** The neighbourhood of the class's cover. */
export function AllMoves() {
  const { handsOn, numbers } = useText();
  const words = handsOn.allMoves;
  const { useStore, stop, resume } = useStage().hand.allMoves;
  const { of, groups, status } = useStore();
  const redundant = useMemo(() => (of ? checkCover(of.instance, of.from).redundant.length : 0), [of]);
  // Where the page scrolls, the picture is below the button that shows it.
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (document.activeElement?.closest('html:not(.fixed-layout) .move-buttons'))
      panel.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  if (!of) return null;
  const { instance, from, cap, seed } = of;
  const now = costOf(instance, from);
  const counts = groups.map(({ group: { drop }, costs }) => ({
    drop,
    tried: costs.length,
    cheaper: cheaperIn(costs, now),
  }));
  const facts = {
    tried: sum(counts, ({ tried }) => tried),
    cheaper: sum(counts, ({ cheaper }) => cheaper),
    planned: sum(groups, ({ group }) => group.count),
  };
  // A cap may bar the cheaper moves, so a local optimum is claimed only without one.
  const isCapped = cap < costRange(instance).highest;
  const whole = isSampled(from)
    ? 'sample'
    : isCapped
      ? 'capped'
      : facts.cheaper === 0
        ? 'localOptimum'
        : 'complete';
  const notes = [
    words.marks,
    isSampled(from) && words.sample(seed),
    // Almost any move then looks cheaper, whatever it removes.
    redundant > 0 && words.redundant(redundant),
    cap < Infinity && words.cap(numbers.exact(inFileUnits(instance, cap))),
  ];
  return (
    <div className="all-moves" data-testid="moves" data-status={status} ref={panel}>
      <div className="panel-head">
        <h2 aria-live={status === 'running' ? 'off' : 'polite'}>
          <Explained text={words.titles[status === 'done' ? whole : status](facts)} />
        </h2>
        {status === 'running' && (
          <progress aria-label={words.progress} value={facts.tried} max={facts.planned} />
        )}
        {status !== 'done' && (
          <button className="small" onClick={status === 'running' ? stop : resume}>
            {status === 'running' ? words.stop : words.resume}
          </button>
        )}
        <LegendList
          title={words.legend}
          glyphSet={MOVE_GLYPHS}
          entries={KINDS.map((kind) => ({ glyphs: [kind], meaning: words.kinds[kind] }))}
        />
        <EnlargeButton name="curve" title={words.name} />
      </div>
      <p className="caption">
        <Explained text={notes.filter(Boolean).join(' ')} />
      </p>
      <Picture key={String(from)} of={of} groups={groups} />
      <ul className="visually-hidden">
        {counts.map(({ drop, tried, cheaper }) => (
          <li key={drop} data-drop={drop} data-tried={tried} data-cheaper={cheaper}>
            {words.group({ drop, tried, cheaper })}
          </li>
        ))}
      </ul>
    </div>
  );
}
