import type { ReactNode } from 'react';
import type { Sentence } from '../../i18n/sentence';
import type { Selection } from '../../trace/frame';
import { Panel } from '../controls/Panel';
import { useStage, useOnStage } from '../lab';
import { Conditions, useConditions } from '../run/Conditions';
import { Narration } from '../run/Narration';
import { SelectedColumns } from '../run/SelectedColumns';
import { NO_RIVALS } from '../run/useMoment';
import { useText } from '../text';
import { Pictures } from './Pictures';

interface Props {
  sentence: Sentence;
  isAnnounced: boolean;
  /** Takes the place of the goal, unless the run has conditions to state. */
  caption?: string;
  figures: ReactNode;
  selection: Selection;
  rivals?: ReadonlySet<number>;
  onColumn?: (column: number) => void;
  /** The list of selected columns keeps those that were removed, and a click on one is `onColumn`. */
  hasRemovableChips?: boolean;
  /** What stands beside the matrix. */
  children: ReactNode;
}

/** The panels of Inspect that every mode fills in its own way. */
export function Panels({
  sentence,
  isAnnounced,
  caption,
  figures,
  selection,
  rivals = NO_RIVALS,
  onColumn,
  hasRemovableChips,
  children,
}: Props) {
  const { inspect, pictures, narration } = useText();
  const player = useStage().players.inspect;
  // Try it and Your move do not show the run, and the editor states the conditions beside the run's cost.
  const showsRun = useOnStage(({ mode }) => !['trial', 'move', 'edit'].includes(mode));
  const hasConditions = useConditions(player) !== '' && showsRun;
  return (
    <>
      <Panel name="story">
        <Narration sentence={sentence} announced={isAnnounced} />
        <p className="caption">
          {hasConditions ? <Conditions player={player} /> : (caption ?? narration.goal)}
        </p>
      </Panel>
      <Panel name="figures" label={inspect.figures.title}>
        <dl>{figures}</dl>
      </Panel>
      <Panel name="picture" label={pictures.title}>
        <Pictures selection={selection} rivals={rivals} onActivate={onColumn} />
      </Panel>
      <Panel name="method" label={inspect.method}>
        {children}
      </Panel>
      <Panel name="selected">
        <SelectedColumns selection={selection} onToggle={hasRemovableChips ? onColumn : undefined} />
      </Panel>
    </>
  );
}
