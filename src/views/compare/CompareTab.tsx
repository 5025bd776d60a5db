import { useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { firstDifference } from '../../trace/difference';
import { isSamePlace, momentAt, type Playhead } from '../../trace/playhead';
import { rankingAt, rankingWith } from '../../trace/ranking';
import { naturalAxis } from '../../trace/series';
import { Panel } from '../controls/Panel';
import { Segmented } from '../controls/Segmented';
import { useReferences } from '../hooks/useReferences';
import { useDesk } from '../lab';
import { RunCurve } from '../run/RunCurve';
import { Transport } from '../run/Transport';
import { WhyTable } from '../run/WhyTable';
import { useText } from '../text';
import { Contrast } from './Contrast';
import { Lane, type LaneView } from './Lane';
import { Scoreboard } from './Scoreboard';

/** The candidate list on which the lanes part, shown while the playhead is there. */
function Parting({ difference }: { difference: Playhead }) {
  const { parting, lanes } = useText().compare;
  const player = useDesk().players.compare;
  const runs = player.useStore((state) => state.runs);
  const isThere = player.useStore(({ playhead }) => isSamePlace(playhead, difference));
  if (!isThere) return null;
  const [left, right] = runs.map((run) => momentAt(run, difference));
  const rival = rankingAt(right.episode, difference.step)?.chosen;
  const ranking = rankingWith(left.episode, difference.step, rival);
  if (!ranking) return null;
  return (
    <Panel name="parting" label={parting.title}>
      <h2>{parting.title}</h2>
      <WhyTable episode={left.episode} ranking={ranking} rivalry={lanes} />
    </Panel>
  );
}

export function CompareTab() {
  const { contrast, axes, score } = useText().compare;
  const player = useDesk().players.compare;
  const references = useReferences();
  const [chosenAxis, setAxis] = useState<'iteration' | 'work'>('iteration');
  const [view, setView] = useState<LaneView>('map');
  const natural = player.useStore(({ runs }) => naturalAxis(runs));
  const byPick = natural === 'pick';
  const difference = player.useStore(useShallow(({ runs }) => firstDifference(runs[0], runs[1])));
  return (
    <>
      <div className="compare">
        <Panel name="contrast" label={contrast.title}>
          <Contrast difference={difference} />
        </Panel>
        <Lane lane={0} view={view} onView={setView} />
        <Lane lane={1} view={view} onView={setView} />
        <div className="outcome">
          <Panel name="history">
            <div className="curves" data-testid="cost-curve">
              <RunCurve
                player={player}
                axis={byPick || chosenAxis === 'iteration' ? natural : chosenAxis}
                reference={references[0]}
                legend={
                  !byPick && (
                    <Segmented
                      label={axes.label}
                      options={axes.names}
                      value={chosenAxis}
                      onChange={setAxis}
                    />
                  )
                }
              />
            </div>
          </Panel>
          {difference && <Parting difference={difference} />}
          <Panel name="scoreboard" label={score.title}>
            <Scoreboard reference={references[0]} />
          </Panel>
        </div>
      </div>
      <Transport player={player} />
    </>
  );
}
