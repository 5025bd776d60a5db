import { useMemo } from 'react';
import { costOf, inFileUnits } from '../../core/cost';
import { rowsOnlyOf } from '../../core/cover';
import { labelOf } from '../../core/labels';
import type { Game } from '../../state/hand/game';
import { handStep } from '../../state/hand/hand';
import { wordsOf } from '../../text/describe';
import { columnName, narrate, shortList } from '../../text/narrate';
import { Panel } from '../controls/Panel';
import { useReferences } from '../hooks/useReferences';
import { StepCurve } from '../inspect/Curves';
import { Reasons } from '../inspect/MethodPanel';
import { ModePanels } from '../inspect/ModePanels';
import { StepStrip } from '../inspect/StepStrip';
import { useHoveredColumn, useStage } from '../lab';
import { EnlargeButton } from '../run/Enlarge';
import { CostFigure, Gap, SelectionFigure } from '../run/Figure';
import { useMoment } from '../run/useMoment';
import { useText } from '../text';
import { AllMoves } from './AllMoves';
import { MovePanel, Preparation } from './MovePanel';
import { removalOf } from './removal';

/** Until the repair begins, the screen follows the class's clicks at once, without waiting for the run. */
function useRemoval(game: Game) {
  const text = useText();
  const { handsOn, numbers } = text;
  const { hand } = useStage();
  const { instance, from } = game;
  const pointed = hand.useStore((state) => state.pointed);
  const step = hand.player.useStore((state) => Math.min(handStep(state), game.removed.length));
  const lit = useHoveredColumn();
  const removed = useMemo(
    () => pointed?.removed ?? game.removed.slice(0, step),
    [pointed, game.removed, step],
  );
  const plain = useMemo(
    () => removalOf(game, removed, pointed ? undefined : removed.at(-1)),
    [game, removed, pointed],
  );
  const selection = useMemo(
    () =>
      lit !== undefined && plain.roles.get(lit) === 'cover'
        ? { ...plain, atRisk: { rows: rowsOnlyOf(plain, lit), why: 'alone' as const } }
        : plain,
    [plain, lit],
  );
  const price = (cost: number) => numbers.cost(instance, cost);
  const facts = {
    names: shortList(removed.map((column) => labelOf(instance.columnLabels, column))),
    removals: removed.length,
    saved: price(costOf(instance, removed)),
    uncovered: selection.uncovered,
  };
  const sentence = pointed
    ? handsOn.move.pointed({ ...facts, result: price(pointed.cost), held: price(costOf(instance, from)) })
    : removed.length > 0
      ? handsOn.move.removed(facts)
      : handsOn.move.invite(price(selection.cost));
  const alone = selection.atRisk?.rows.map((row) => labelOf(instance.rowLabels, row));
  const caption =
    alone && lit !== undefined
      ? handsOn.move.alone(columnName(text, instance, lit), alone.length, shortList(alone))
      : undefined;
  return { selection, sentence, caption, removals: removed.length, isPreview: pointed !== undefined };
}

/** The class makes the Jacobs–Brusco move itself. */
export function YourMove({ game }: { game: Game }) {
  const text = useText();
  const { handsOn, inspect, numbers, pictures } = text;
  const { move } = handsOn;
  const { hand } = useStage();
  const { instance, from, cap } = game;
  const references = useReferences();
  const removal = useRemoval(game);
  const moment = useMoment(hand.player);
  const { frame, ranking, rivals } = moment;
  const playing = hand.player.useStore((state) => state.playing);
  const isOpening = hand.player.useStore((state) => state.isOpening);
  const isPastRemoval = hand.player.useStore((state) => handStep(state) > game.removed.length);
  const isRepairing =
    isPastRemoval && !isOpening && !removal.isPreview && frame.stepIndex > game.removed.length;
  const repaired = useMemo(() => ({ ...frame, cap }), [frame, cap]);
  const selection = isRepairing ? repaired : removal.selection;
  const { kind } = frame.step;
  const phase = isRepairing && (kind === 'add' || kind === 'prune' || kind === 'verdict') ? kind : 'remove';
  const toBeat = costOf(instance, from);
  const { settings } = frame.episode.run;
  const conditions = `${move.cap.stated(cap < Infinity ? numbers.exact(inFileUnits(instance, cap)) : undefined)} ${wordsOf(text, settings).rule(settings)}`;

  const figures = (
    <>
      <SelectionFigure
        label={phase === 'verdict' ? move.figures.result : inspect.figures.cost}
        selection={selection}
        testId={phase === 'verdict' ? 'move-result' : undefined}
      />
      <CostFigure label={move.figures.toBeat} instance={instance} cost={toBeat} testId="to-beat">
        <Gap instance={instance} cost={toBeat} references={references} />
      </CostFigure>
    </>
  );
  return (
    <>
      <ModePanels
        sentence={isRepairing ? narrate(text, frame, ranking) : removal.sentence}
        isAnnounced={!playing}
        caption={(!isRepairing && removal.caption) || conditions}
        figures={figures}
        selection={selection}
        rivals={isRepairing ? rivals : undefined}
        onColumn={isRepairing ? undefined : hand.toggle}
        hasRemovableChips={!isRepairing}
      >
        <MovePanel
          game={game}
          phase={phase}
          removals={isRepairing ? game.removed.length : removal.removals}
          isCheaper={phase === 'verdict' ? frame.cost < toBeat : undefined}
          strip={isRepairing && <StepStrip player={hand.player} frame={frame} />}
        >
          {isRepairing ? <Reasons moment={moment} references={references} /> : <Preparation game={game} />}
        </MovePanel>
      </ModePanels>
      <Panel name={game.showsAll ? 'history neighbourhood' : 'history'}>
        {game.showsAll ? (
          <AllMoves />
        ) : (
          <div className="curves" data-testid="cost-curve">
            <StepCurve player={hand.player}>
              <EnlargeButton name="curve" title={pictures.curve.title} />
            </StepCurve>
          </div>
        )}
      </Panel>
    </>
  );
}
