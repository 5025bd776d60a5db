import type { CSSProperties } from 'react';
import { effectOf, type Step } from '../../solvers/steps';
import type { Player } from '../../state/player';
import type { Frame } from '../../trace/frame';
import { useText } from '../text';

function colourOf(step?: Step): string | undefined {
  if (!step) return undefined;
  const how = effectOf(step).change?.how;
  return `var(--${how === 'picked' || step.kind === 'row' ? 'cover' : (how ?? 'faint')})`;
}

/** A slider over the steps of one episode, coloured by what each has done so far. */
export function StepStrip({ player, frame: { episode, stepIndex, past } }: { player: Player; frame: Frame }) {
  const { position } = useText().inspect;

  const { steps } = episode;
  const endOf = (index: number) => `${(100 * index) / Math.max(1, steps.length - 1)}%`;
  const made = past.flatMap((step, index) =>
    colourOf(step) === colourOf(past[index + 1]) ? [] : [`${colourOf(step)} 0 ${endOf(index)}`],
  );
  const stops = [...made, 'var(--line) 0'];
  return (
    <input
      type="range"
      className="step-strip"
      aria-label={position.steps}
      aria-valuetext={position.step(stepIndex + 1, steps.length)}
      max={steps.length - 1}
      value={stepIndex}
      disabled={steps.length === 1}
      style={{ '--phases': `linear-gradient(to right, ${stops.join(', ')})` } as CSSProperties}
      onChange={({ target }) => player.seek({ episode: episode.index, step: target.valueAsNumber })}
    />
  );
}
