import { GitFork } from 'lucide-react';
import { isSameArm } from '../../experiment/plan';
import type { Messages } from '../../i18n/en';
import { isClocked, usesSeed, type Settings } from '../../solvers/settings';
import type { Remedy } from '../../state/compare/divergence';
import { presetOf, withPreset } from '../../state/lanes';
import { isAtEnd } from '../../trace/playhead';
import { Segmented } from '../controls/Segmented';
import { Explained } from '../controls/Terms';
import { useStage } from '../lab';
import { Conditions } from '../run/Conditions';
import { useText } from '../text';

function introduce({ compare, numbers }: Messages, lanes: Settings[], remedy?: Remedy): string {
  const { contrast, presets } = compare;
  const [left, right] = lanes;
  if (remedy && 'seed' in remedy) return contrast.bySeed(remedy.seed);
  if (remedy)
    return contrast.byTolerance(
      remedy.tolerance === 'all' ? undefined : numbers.exactPercent(remedy.tolerance),
    );
  if (lanes.some(isClocked)) return contrast.clocked;
  if (isSameArm(left, right) && (left.seed === right.seed || !usesSeed(left))) return contrast.equal;
  const preset = presetOf(lanes.map((settings) => ({ ...settings, start: null })));
  return preset ? presets.shows[preset] : contrast.custom;
}

/** Says what is being compared, and leads to where the lanes differ. */
export function Contrast() {
  const text = useText();
  const { presets, jump, next } = text.compare;
  const { players, comparison, show, useStore } = useStage();
  const lanes = players.compare.useStore((state) => state.runs).map(({ settings }) => settings);
  const isOver = players.compare.useStore(({ runs, playhead }) => isAtEnd(runs, playhead));
  const remedy = comparison.divergence.useStore((state) => state.remedy);
  return (
    <>
      <div className="panel-head">
        <Segmented
          label={presets.label}
          options={presets.names}
          value={presetOf(lanes)}
          onChange={(chosen) => show(withPreset(useStore.getState(), chosen))}
        />
        <div className="cluster wraps">
          <button className="small primary" onClick={comparison.toFirstDifference}>
            <GitFork aria-hidden /> {jump}
          </button>
          <button className="small" disabled={isOver} onClick={comparison.toNextDifference}>
            {next}
          </button>
        </div>
      </div>
      <p data-testid="lesson">
        <Explained text={introduce(text, lanes, remedy)} /> <Conditions player={players.compare} />
      </p>
    </>
  );
}
