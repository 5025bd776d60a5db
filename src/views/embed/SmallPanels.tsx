import { isSmall } from '../../charts/matrix/layout';
import { positionText } from '../../text/position-text';
import type { Frame } from '../../trace/frame';
import { Panel } from '../controls/Panel';
import { Explained } from '../controls/Terms';
import { describePicture } from '../inspect/describe-picture';
import type { PanelsProps } from '../inspect/ModePanels';

import { viewOf } from '../methods';
import { Narration } from '../run/Narration';
import { NO_RIVALS } from '../run/useMoment';
import { useText } from '../text';
import { SharedLegend, SmallPicture, useViewChoice } from './SmallPicture';

interface Props extends Omit<PanelsProps, 'children'>, Partial<Pick<PanelsProps, 'children'>> {
  /** Given where the picture is a step of the run. */
  frame?: Frame;
}

/** Sentence, cost and one picture. Of a mode's own panel, embed.css shows only the controls. */
export function SmallPanels(props: Props) {
  const { sentence, isAnnounced, caption, figures, selection, rivals = NO_RIVALS, frame, children } = props;
  const text = useText();
  const own = frame && viewOf(frame.episode.run.settings).picture;
  const { view, choice } = useViewChoice(selection.instance, own);
  const subject = { selection, rivals };
  return (
    <>
      <Panel name="story">
        <Narration sentence={sentence} announced={isAnnounced} />
        {caption && <p className="caption">{caption}</p>}
      </Panel>
      {figures && (
        <Panel name="figures" label={text.inspect.figures.title}>
          <dl>{figures}</dl>
        </Panel>
      )}
      <Panel name="picture" label={text.pictures.title}>
        <div className="panel-head">
          <p className="aside place" data-testid={frame && 'place'}>
            {frame && <Explained text={positionText(text, frame)} />}
          </p>
          {choice}
        </div>
        {own && view === 'method' ? (
          <own.Picture frame={frame} />
        ) : (
          <>
            {view === 'matrix' && !isSmall(selection.instance) && (
              <p className="caption">{describePicture(text, 'blocks', selection)}</p>
            )}
            <SmallPicture {...subject} view={view} onActivate={props.onColumn} />
            <SharedLegend view={view} subjects={[subject]} />
          </>
        )}
      </Panel>
      {children && (
        <Panel name="controls" label={text.inspect.method}>
          {children}
        </Panel>
      )}
    </>
  );
}
