import type { ReactNode } from 'react';
import { costOf, costRange, inFileUnits } from '../../core/cost';
import { labelOf } from '../../core/labels';
import { parseOptions } from '../../core/options';
import { GAME_OPTIONS, type Game } from '../../state/hand/game';
import { describeProblem } from '../../text/describe';
import { OptionField } from '../controls/OptionField';
import { CodeLines } from '../inspect/Pseudocode';
import { useStage } from '../lab';
import { useText } from '../text';

const MOST_NAMED = 6;
const MOST_COSTS = 5;

export type Phase = 'remove' | 'add' | 'prune' | 'verdict';

function CapField({ game: { instance, cap } }: { game: Game }) {
  const text = useText();
  const words = text.handsOn.move.cap;
  const { hand } = useStage();
  const barred =
    cap < Infinity ? [...instance.costs.keys()].filter((column) => instance.costs[column] > cap) : [];
  const names =
    barred.length > MOST_NAMED ? [] : barred.map((column) => labelOf(instance.columnLabels, column));
  const { lowest, highest } = costRange(instance);
  function apply(typed: string): string | undefined {
    const {
      values,
      problems: [problem],
    } = parseOptions({ cap: GAME_OPTIONS.cap }, { cap: typed });
    if (!problem) hand.setCap(values.cap);
    return problem && describeProblem(text, { ...problem, option: 'E' });
  }
  return (
    <OptionField
      label={words.label}
      help={cap < Infinity ? words.bars(barred.length, names) : words.help}
      placeholder={words.none}
      option={GAME_OPTIONS.cap}
      value={cap < Infinity ? inFileUnits(instance, cap) : null}
      isLikely={(value) =>
        value >= inFileUnits(instance, lowest) && value <= inFileUnits(instance, 10 * highest)
      }
      apply={apply}
    />
  );
}

/** What the class may set before a repair, and the covers that it has held. */
export function Preparation({ game }: { game: Game }) {
  const { handsOn, numbers } = useText();
  const { hand } = useStage();
  const { instance, earlier, from } = game;
  const former = hand.useStore((state) =>
    String(state.former?.from) === String(from) ? undefined : state.former,
  );
  const costs = [...earlier, costOf(instance, from)].map((cost) => numbers.cost(instance, cost));
  return (
    <div className="preparation">
      <CapField game={game} />
      <p>
        {earlier.length > 0 && (
          <>
            {handsOn.move.covers}{' '}
            <b>
              {(costs.length > MOST_COSTS ? [costs[0], '…', ...costs.slice(2 - MOST_COSTS)] : costs).join(
                ' → ',
              )}
            </b>{' '}
            <button className="link" onClick={hand.startOver}>
              {handsOn.move.startOver}
            </button>
          </>
        )}
      </p>
      {former && (
        <button className="link" onClick={hand.goBack}>
          {handsOn.move.goBack(numbers.cost(instance, costOf(instance, former.from)))}
        </button>
      )}
    </div>
  );
}

interface Props {
  game: Game;
  phase: Phase;
  /** How many columns are removed on screen. */
  removals: number;
  /** At the verdict: whether the result is cheaper. */
  isCheaper?: boolean;
  strip?: ReactNode;
  children: ReactNode;
}

/** The rule of the move, what explains its present step, and the class's buttons. */
export function MovePanel({ game, phase, removals, isCheaper, strip, children }: Props) {
  const { handsOn, numbers } = useText();
  const { move } = handsOn;
  const { hand } = useStage();
  const { improvement, tolerance } = hand.player.useStore(({ runs }) => runs[0].settings);
  const code = move.code({
    removals,
    hasCap: game.cap < Infinity,
    rule: tolerance === 0 ? undefined : improvement,
    tolerance: tolerance === 'all' ? undefined : numbers.exactPercent(tolerance),
  });
  const lines = Object.entries(code).map(([line, text]) => ({
    line,
    text,
    depth: Number(line === 'add'),
    isCurrent: line === phase,
  }));
  // One button changes its job from phase to phase, so that it keeps the keyboard's focus.
  const [label, act] =
    phase === 'remove'
      ? [move.repair, hand.repair]
      : phase === 'verdict'
        ? [move.keep, hand.keep]
        : [move.nextStep, () => hand.player.step(1)];
  return (
    <>
      <div className="panel-head">
        <h2 className="place" data-testid="place">
          {move.title(game.earlier.length + 1)}
        </h2>
        {strip}
      </div>
      <CodeLines lines={lines} />
      <div className="reasons">{children}</div>
      <div className="cluster move-buttons">
        <button
          className={isCheaper === false ? undefined : 'primary'}
          disabled={removals === 0}
          // Quick clicks through a repair must not keep its result unseen.
          onClick={({ detail }) => (phase !== 'verdict' || detail <= 1) && act()}
        >
          {label}
        </button>
        <button
          className={isCheaper === false ? 'primary' : undefined}
          disabled={removals === 0}
          onClick={hand.undo}
        >
          {move.undo}
        </button>
        <button onClick={() => hand.showAll(!game.showsAll)}>
          {game.showsAll ? move.hideAll : move.showAll}
        </button>
      </div>
    </>
  );
}
