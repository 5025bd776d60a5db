import type { ReactNode } from 'react';
import { hasCover } from '../../core/instance';
import { settingsOfLanes } from '../../state/lanes';
import type { Stage } from '../../state/stage';
import { describeSettings } from '../../text/describe';
import { describeBothLanes } from '../../text/lane-names';
import { CompareTab } from '../compare/CompareTab';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { useEntryName } from '../hooks/useEntryName';
import { InspectTab } from '../inspect/InspectTab';
import { PrintedStage, useStage } from '../lab';
import { useText } from '../text';

interface Props {
  /** One that nobody moves, as from `stillStage`. */
  stage: Stage;
  /** Where the slide stands among the others. */
  place?: string;
  caption?: ReactNode;
  /** Stands in for the tab, which for Experiment has nothing to show. */
  children?: ReactNode;
}

function Content({ place, caption, children }: Omit<Props, 'stage'>) {
  const text = useText();
  const scene = useStage().useStore();
  const { entry, tab, settings } = scene;
  const { instance } = entry;
  const isCompared = tab === 'compare' && hasCover(instance);
  const facts = [
    text.shell.instances.size(instance.rowCount, instance.columnCount),
    tab === 'experiment'
      ? text.shell.tabs.experiment
      : isCompared
        ? describeBothLanes(text, settingsOfLanes(scene))
        : describeSettings(text, settings),
  ];
  return (
    <>
      <header className="panel-head">
        <h2 className="truncated">
          {useEntryName()(entry)} <span className="aside">· {facts.join(' · ')}</span>
        </h2>
        <span className="aside">{place}</span>
      </header>
      {caption && (
        <div className="notice lesson-bar">
          <p>{caption}</p>
        </div>
      )}
      <div className="tab-panel">
        {tab === 'experiment' ? children : isCompared ? <CompareTab /> : <InspectTab />}
      </div>
    </>
  );
}

/** A 16:9 page. It is the tab itself, without its controls, so it cannot differ from the screen. */
export function Slide({ stage, ...rest }: Props) {
  return (
    <section className="sheet" data-testid="slide">
      <PrintedStage value={stage}>
        <ErrorBoundary>
          <Content {...rest} />
        </ErrorBoundary>
      </PrintedStage>
    </section>
  );
}
