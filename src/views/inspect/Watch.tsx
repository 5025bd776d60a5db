import { entryCaption } from '../../text/entry-text';
import { narrate } from '../../text/narrate';
import { useReferences } from '../hooks/useReferences';
import { useCurrentEntry, useStage } from '../lab';
import { useMoment } from '../run/useMoment';
import { useText } from '../text';
import { MethodPanel } from './MethodPanel';
import { Panels } from './Panels';
import { RunFigures } from './RunFigures';

export function Watch() {
  const text = useText();
  const entry = useCurrentEntry();
  const references = useReferences();
  const player = useStage().players.inspect;
  const moment = useMoment(player);
  const playing = player.useStore((state) => state.playing);
  const { frame, ranking, rivals } = moment;
  const isSeeking =
    player.useStore(({ runs }) => runs[0].status === 'running') && frame.step.kind === 'found';
  const isOpening = frame.episode.index === 0 && frame.stepIndex === 0;
  const opening = isOpening && entry.origin.kind !== 'sample' ? entryCaption(text, entry) : undefined;
  return (
    <Panels
      sentence={narrate(text, frame, ranking)}
      isAnnounced={!playing}
      caption={isSeeking ? text.optimum.seeking : opening}
      figures={<RunFigures frame={frame} />}
      selection={frame}
      rivals={rivals}
    >
      <MethodPanel moment={moment} references={references} />
    </Panels>
  );
}
