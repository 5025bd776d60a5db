import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Pause,
  Play,
  RotateCw,
  SkipBack,
  SkipForward,
  Square,
  type LucideIcon,
} from 'lucide-react';
import { useMemo, type CSSProperties } from 'react';
import { methodOf } from '../../solvers/settings';
import { type Player } from '../../state/player';
import { runStateOf } from '../../state/run-state';
import { SPEEDS, type Speed } from '../../state/speeds';
import { positionText } from '../../text/position-text';
import { isAtEnd, playheadAtPosition, positionOf } from '../../trace/playhead';
import { IconButton } from '../controls/IconButton';
import { useIsLoading } from '../lab';
import { useText } from '../text';
import { commandsOf, useTransportKeys, type Command } from './keys';
import { useMoment } from './useMoment';

function Scrubber({ player }: { player: Player }) {
  const text = useText();
  const { transport } = text.inspect;
  const { frame } = useMoment(player);
  const { runs, playhead } = player.useStore();
  const planned = Math.max(1, ...runs.map((run) => run.plannedLength));
  const growing = runs.filter((run) => run.status === 'running');
  const computed = Math.min(planned, ...growing.map((run) => run.length)) / planned;
  const position = isAtEnd(runs, playhead) ? planned : positionOf(runs, playhead);
  const fills = { '--played': `${(100 * position) / planned}%`, '--computed': `${100 * computed}%` };
  return (
    <div className="scrubber">
      <input
        type="range"
        aria-label={transport.scrubber}
        aria-valuetext={positionText(text, frame)}
        max={planned}
        step="any"
        value={position}
        style={fills as CSSProperties}
        onChange={({ target }) => {
          const { valueAsNumber } = target;
          player.jump((timeline) => playheadAtPosition(timeline, valueAsNumber));
        }}
      />
      {growing.length > 0 && (
        <progress className="visually-hidden" aria-label={transport.computing} value={computed} />
      )}
    </div>
  );
}

function SpeedChoice({ player }: { player: Player }) {
  const { transport } = useText().inspect;
  const speed = player.useStore((state) => state.speed);
  const episodes = player.useStore(({ runs }) =>
    runs.every(({ settings }) => methodOf(settings).unit === 'neighbour')
      ? 'neighboursPerSecond'
      : 'iterationsPerSecond',
  );
  const nameOf = ({ unit, perSecond }: Speed) =>
    unit === 'run'
      ? transport.fullSpeed
      : transport[unit === 'step' ? 'stepsPerSecond' : episodes](perSecond);
  return (
    <select
      aria-label={transport.speed}
      value={SPEEDS.indexOf(speed)}
      onChange={({ target }) => player.setSpeed(SPEEDS[Number(target.value)])}
    >
      {SPEEDS.map((option, index) => (
        <option key={index} value={index}>
          {nameOf(option)}
        </option>
      ))}
    </select>
  );
}

export function Transport({ player, isEmbedded = false }: { player: Player; isEmbedded?: boolean }) {
  const { transport } = useText().inspect;
  const commands = useMemo(() => commandsOf(player), [player]);
  const runState = player.useStore(runStateOf);
  const playing = player.useStore((state) => state.playing);
  const isLoading = useIsLoading();
  const hasIterations = player.useStore(({ runs }) => runs.some(({ schedule }) => schedule.iterations > 0));
  const hasRestarts = player.useStore(({ runs }) => runs[0].schedule.restarts > 1);
  useTransportKeys(player, isEmbedded);
  const hint = (keys: string) => (isEmbedded ? undefined : keys);

  const button = (command: Exclude<Command, 'togglePlay'>, icon: LucideIcon, keys: string, isShown = true) =>
    isShown && (
      <IconButton
        icon={icon}
        label={transport[command]}
        keys={hint(keys)}
        className={command}
        onClick={commands[command]}
      />
    );
  return (
    <section
      className="bar transport"
      aria-label={transport.title}
      data-run-state={isLoading ? 'loading' : runState}
    >
      <div className="cluster moves">
        {button('toStart', ChevronFirst, 'Home')}
        {button('previousRestart', SkipBack, 'Shift ↑', hasRestarts)}
        {button('previousIteration', ChevronsLeft, '↑', hasIterations)}
        {button('stepBack', ChevronLeft, '←')}
        <button className="primary play" title={hint(transport.space)} onClick={commands.togglePlay}>
          {playing ? <Pause aria-hidden /> : <Play aria-hidden />}
          {playing ? transport.pause : transport.play}
        </button>
        {button('stepForward', ChevronRight, '→')}
        {button('nextIteration', ChevronsRight, '↓', hasIterations)}
        {button('nextRestart', SkipForward, 'Shift ↓', hasRestarts)}
      </div>
      {hasIterations && (
        <button className="nextImprovement" title={hint('N')} onClick={commands.nextImprovement}>
          {transport.nextImprovement}
        </button>
      )}
      <Scrubber player={player} />
      <SpeedChoice player={player} />
      {runState === 'stopped' ? (
        <IconButton icon={RotateCw} label={transport.again} onClick={player.again} />
      ) : (
        <IconButton
          icon={Square}
          label={transport.stop}
          className="stop"
          disabled={runState !== 'computing' && !playing}
          onClick={player.halt}
        />
      )}
      {isEmbedded ? (
        button('runToEnd', ChevronLast, 'End')
      ) : (
        <button title="End" onClick={commands.runToEnd}>
          {transport.runToEnd}
        </button>
      )}
    </section>
  );
}
