import { useCallback, useMemo, useState } from 'react';
import { hasCover } from '../../core/instance';
import { isClocked } from '../../solvers/settings';
import type { Stage } from '../../state/stage';
import { playerInView, stillStage } from '../../state/still-stage';
import { START } from '../../trace/playhead';
import { stepsAround, stepsOfDifference, type SlideSteps } from '../../trace/slide-steps';
import { Segmented } from '../controls/Segmented';
import { useLab, useStage } from '../lab';
import { useText } from '../text';
import { LessonSlide } from './LessonSlides';
import { Pages } from './Pages';
import { Slide } from './Slide';
import { useIsShowing } from './useIsShowing';

type Scope = 'lesson' | 'steps' | 'screen';

/** The steps that the screen is about, if it has any. */
function stepsOf(stage: Stage): SlideSteps | undefined {
  const { tab, mode, entry } = stage.useStore.getState();
  const { runs = [], playhead = START } = playerInView(stage)?.useStore.getState() ?? {};
  if (!hasCover(entry.instance) || runs.some(({ length, settings }) => length === 0 || isClocked(settings)))
    return undefined;
  if (tab === 'compare') return stepsOfDifference(runs, playhead);
  return ['watch', 'predict', 'move'].includes(mode) ? stepsAround(runs[0], playhead) : undefined;
}

export function Slides({ onClose }: { onClose: () => void }) {
  const { paper } = useText();
  const stage = useStage();
  const tab = stage.useStore((state) => state.tab);
  const isReady = useIsShowing(stage);
  const steps = useMemo(() => {
    const found = isReady ? stepsOf(stage) : undefined;
    return found && { ...found, stages: found.playheads.map((playhead) => stillStage(stage, playhead)) };
  }, [stage, isReady]);
  const screen = useMemo(() => (isReady ? stillStage(stage) : undefined), [stage, isReady]);
  const lesson = useLab().work.useStore((state) => state.lesson);
  /** How many of the lesson's slides are ready. They are computed one after another. */
  const [prepared, setPrepared] = useState(0);
  const onReady = useCallback((index: number) => setPrepared((count) => Math.max(count, index + 1)), []);
  const scopes = {
    ...(lesson && { lesson: paper.scopes.lesson }),
    ...(steps && { steps: paper.scopes[tab === 'compare' ? 'difference' : 'steps'] }),
    ...(tab !== 'experiment' && { screen: paper.scopes.screen }),
  } as Record<Scope, string>;
  const [chosen, choose] = useState<Scope>();
  const scope = chosen ?? (Object.keys(scopes)[0] as Scope);
  const controls = (
    <>
      <Segmented
        label={paper.scopes.label}
        options={scopes}
        value={scope}
        onChange={(next) => {
          choose(next);
          setPrepared(0);
        }}
      />
      {scope === 'steps' && steps?.isByPhase && <p className="help">{paper.byPhase}</p>}
    </>
  );
  return (
    <Pages
      title={paper.slides.name}
      size="slide"
      controls={controls}
      isBusy={scope === 'lesson' ? prepared < (lesson?.moments.length ?? 0) : !isReady}
      onClose={onClose}
    >
      {scope === 'lesson' &&
        lesson?.moments
          .slice(0, prepared + 1)
          .map(({ id }, index) => <LessonSlide key={id} lesson={lesson} index={index} onReady={onReady} />)}
      {scope === 'screen' && screen && <Slide stage={screen} />}
      {scope === 'steps' &&
        steps &&
        steps.stages.map((still, index) => (
          <Slide
            key={index}
            stage={still}
            place={paper.place(
              index + 1,
              steps.stages.length,
              steps.isByPhase ? steps.playheads[index].step + 1 : undefined,
            )}
          />
        ))}
    </Pages>
  );
}
