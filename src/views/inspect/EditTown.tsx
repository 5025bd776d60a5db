import { Redo2, Undo2 } from 'lucide-react';
import { useCallback, useMemo, useRef, useState } from 'react';
import type { MapLayout } from '../../charts/map/layout';
import { gap, inFileUnits } from '../../core/cost';
import type { Cover } from '../../core/cover';
import { townOf } from '../../core/geography';
import { hasCover, type Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import { uncoverableIn } from '../../formats/parts/lists';
import { smallestRadius } from '../../formats/places/smallest-radius';
import { resizingAll } from '../../formats/places/town-edits';
import type { Messages } from '../../i18n/en';
import { say, toned, type Sentence } from '../../i18n/sentence';
import type { Reference } from '../../samples/references';
import { quickOptimum } from '../../solvers/optimum/quick-proof';
import { enterMode } from '../../state/modes';
import { describeProblem, wordsOf } from '../../text/describe';
import { greedyCover, plainSelection } from './town-covers';
import { IconButton } from '../controls/IconButton';
import { Panel } from '../controls/Panel';
import { useReferences } from '../hooks/useReferences';
import { useUndoKeys } from '../hooks/useUndoKeys';
import { useCurrentEntry, useStage, useLab } from '../lab';
import { AddButtons } from '../map/AddButtons';
import { PlaceFields, RadiusField } from '../map/PlaceFields';
import { LayoutListener } from '../map/TownMap';
import { useEditingOf, useTownChange } from '../map/useTownEditing';
import { Conditions } from '../run/Conditions';
import { CostFigure, Figure } from '../run/Figure';
import { useText } from '../text';
import { Panels } from './Panels';

type Maker = 'greedy' | 'run' | 'optimum';
type Covers = Partial<Record<Maker, { cover: Cover; cost: number }>>;

/** The town's covers by greedy, the chosen method and a proof, as far as each is known. */
function useCovers(instance: Instance): Covers {
  const run = useStage().players.inspect.useStore(({ runs: [first] }) =>
    first.instance === instance && first.length > 0 ? first.best : undefined,
  );
  const proven = useLab()
    .work.optimumOf(instance)
    .useStore(({ progress: { best, bound } }) => (best && bound >= best.cost ? best : undefined));
  return hasCover(instance)
    ? { greedy: greedyCover(instance), run, optimum: quickOptimum(instance) ?? proven }
    : {};
}

function verdictOf(text: Messages, instance: Instance, { optimum }: Covers): Sentence {
  const { map, numbers } = text;
  const missed = uncoverableIn(instance);
  if (missed)
    return toned(
      'uncovered',
      describeProblem(text, {
        code: 'unreached',
        ...missed,
        rows: missed.rows.slice(0, 3),
        smallest: smallestRadius(instance),
      }),
    );
  const greedy = greedyCover(instance);
  const paid = numbers.cost(instance, greedy.cost);
  if (!optimum) return map.verdict.unproven(paid);
  if (greedy.cost === optimum.cost)
    return say`${map.verdict.optimal(paid)} ${townOf(instance) ? map.verdict.dare : ''}`;
  return map.verdict.fooled(
    paid,
    numbers.cost(instance, optimum.cost),
    numbers.percent(gap(greedy.cost, optimum.cost) ?? 0),
  );
}

function Yardstick({
  instance,
  cost,
  references,
}: {
  instance: Instance;
  cost?: number;
  references: Reference[];
}) {
  const { map, inspect, numbers } = useText();
  const bound = references.find(({ kind }) => kind === 'optimum' || kind === 'bound');
  if (cost !== undefined || !bound)
    return <CostFigure label={map.figures.optimum} instance={instance} cost={cost} testId="optimum-cost" />;
  return <Figure label={inspect.references[bound.kind]} value={numbers.exact(bound.value)} />;
}

function CostBars({
  instance,
  covers,
  shown,
  onShow,
}: {
  instance: Instance;
  covers: Covers;
  shown: Maker;
  onShow: (maker: Maker) => void;
}) {
  const text = useText();
  const { map, numbers } = text;
  const settings = useStage().useStore((state) => state.settings);
  const names = { greedy: map.makers.greedy, run: wordsOf(text, settings).name, optimum: map.makers.optimum };
  const highest = Math.max(1, ...Object.values(covers).map((made) => made?.cost ?? 0));
  return (
    <fieldset className="cost-bars">
      <legend>
        {map.makers.title} <Conditions player={useStage().players.inspect} />
      </legend>
      {(['greedy', 'run', 'optimum'] as const).map((maker) => {
        const cost = covers[maker]?.cost;
        return (
          <label
            key={maker}
            data-maker={maker}
            data-value={cost === undefined ? '' : inFileUnits(instance, cost)}
          >
            <input type="radio" name="maker" checked={maker === shown} onChange={() => onShow(maker)} />
            <span className="truncated">{names[maker]}</span>
            <span className="track">
              <i style={{ width: `${(100 * (cost ?? 0)) / highest}%` }} />
            </span>
            <b>{cost === undefined ? '–' : numbers.cost(instance, cost)}</b>
          </label>
        );
      })}
    </fieldset>
  );
}

function SmallestRadius({ instance }: { instance: Instance }) {
  const { files } = useText();
  const change = useTownChange(instance);
  const radius = smallestRadius(instance);
  if (radius === undefined) return null;
  return (
    <div className="cluster">
      <button className="primary" onClick={() => change(resizingAll(radius))}>
        {files.offerRadius(radius)}
      </button>
    </div>
  );
}

/** Changing the town by hand, with greedy's cost beside the optimum. */
export function EditTown() {
  const text = useText();
  const { map, editor } = text;
  const stage = useStage();
  const { towns } = useLab();
  const { instance } = useCurrentEntry();
  const references = useReferences();
  const covers = useCovers(instance);
  const [shown, show] = useState<Maker>('greedy');
  const { history = [], position = 0, problem, selected } = useEditingOf(instance);
  const layout = useRef<MapLayout>(undefined);
  const noteLayout = useCallback((latest: MapLayout) => void (layout.current = latest), []);
  const { geography } = instance;
  const town = townOf(instance);
  const canRun = hasCover(instance);
  const cover = covers[shown]?.cover;
  // With every station built, the uncovered districts are those that no station reaches.
  const selection = useMemo(
    () => plainSelection(instance, canRun ? (cover ?? []) : indices(instance.columnCount)),
    [instance, canRun, cover],
  );
  useUndoKeys(towns.step);
  const figures = (
    <>
      <CostFigure
        label={map.figures.greedy}
        instance={instance}
        cost={covers.greedy?.cost}
        testId="greedy-cost"
      />
      <Yardstick instance={instance} cost={covers.optimum?.cost} references={canRun ? references : []} />
    </>
  );
  return (
    <LayoutListener value={noteLayout}>
      <Panels
        sentence={verdictOf(text, instance, covers)}
        isAnnounced
        caption={
          problem && selected
            ? describeProblem(text, problem)
            : canRun
              ? map.edit[town ? 'hint' : 'tableHint']
              : map.edit.allBuilt
        }
        figures={figures}
        selection={selection}
        onColumn={town && ((index) => towns.select({ of: 'stations', index }))}
      >
        <div className="town-editor">
          <div className="panel-head">
            <h2>{town ? map.edit.open : map.edit.openTable}</h2>
            <div className="cluster">
              <IconButton
                icon={Undo2}
                label={editor.undo}
                keys="Ctrl Z"
                disabled={position === 0}
                onClick={() => towns.step(-1)}
              />
              <IconButton
                icon={Redo2}
                label={editor.redo}
                keys="Ctrl Y"
                disabled={position >= history.length - 1}
                onClick={() => towns.step(1)}
              />
              <button className="primary" disabled={!canRun} onClick={() => enterMode(stage, 'watch')}>
                {map.edit.done}
              </button>
            </div>
          </div>
          <SmallestRadius instance={instance} />
          {town && <AddButtons lastLayout={layout} instance={instance} />}
          {town ? (
            <PlaceFields instance={instance} town={town} />
          ) : (
            geography && <RadiusField instance={instance} geography={geography} />
          )}
        </div>
      </Panels>
      <Panel name="history">
        <CostBars instance={instance} covers={covers} shown={shown} onShow={show} />
      </Panel>
    </LayoutListener>
  );
}
