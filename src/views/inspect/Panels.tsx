import type { ReactNode } from 'react';
import type { Focus } from '../../charts/arrangement/focus';
import type { Sentence } from '../../i18n/sentence';
import type { Selection } from '../../trace/frame';
import { Panel } from '../controls/Panel';
import { Narration } from '../run/Narration';
import { SelectedColumns } from '../run/SelectedColumns';
import { useText } from '../text';
import { MatrixPanel } from './MatrixPanel';

interface Props {
  sentence: Sentence;
  isAnnounced: boolean;
  caption?: string;
  figures: ReactNode;
  selection: Selection;
  candidates?: ReadonlySet<number>;
  focus: Focus;
  onColumn?: (column: number) => void;
  /** What stands beside the matrix. */
  children: ReactNode;
}

const NO_CANDIDATES = new Set<number>();

/** The panels of Inspect that every mode fills in its own way. */
export function Panels({
  sentence,
  isAnnounced,
  caption,
  figures,
  selection,
  candidates = NO_CANDIDATES,
  focus,
  onColumn,
  children,
}: Props) {
  const { inspect } = useText();
  return (
    <>
      <Panel name="story">
        <Narration sentence={sentence} announced={isAnnounced} />
        {caption && <p className="caption">{caption}</p>}
      </Panel>
      <Panel name="figures" label={inspect.figures.title}>
        <dl>{figures}</dl>
      </Panel>
      <Panel name="picture" label={inspect.matrix.title}>
        <MatrixPanel selection={selection} candidates={candidates} focus={focus} onActivate={onColumn} />
      </Panel>
      <Panel name="method" label={inspect.method}>
        {children}
      </Panel>
      <Panel name="selected">
        <SelectedColumns selection={selection} />
      </Panel>
    </>
  );
}
