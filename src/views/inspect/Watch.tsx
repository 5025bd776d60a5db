import { useMemo } from 'react';
import { narrate } from '../../i18n/narrate';
import { isRacing } from '../../state/player';
import { focusOnEpisode } from '../../trace/focus';
import { entryCaption } from '../common/entry-text';
import { useMoment } from '../common/useMoment';
import { useReferences } from '../common/useReferences';
import { useCurrentEntry, useDesk } from '../lab';
import { useText } from '../text';
import { MethodPanel } from './MethodPanel';
import { Panels } from './Panels';
import { RunFigures } from './RunFigures';

export function Watch() {
  const text = useText();
  const entry = useCurrentEntry();
  const references = useReferences();
  const player = useDesk().players.inspect;
  const moment = useMoment(player);
  const playing = player.useStore((state) => state.playing);
  const { frame, candidates } = moment;
  const { episode } = frame;
  const manner = player.useStore(isRacing) ? 'brief' : 'full';
  const focus = useMemo(() => focusOnEpisode(episode, manner), [episode, manner]);
  const isSeeking =
    player.useStore(({ runs }) => runs[0].status === 'running') && frame.step.kind === 'found';
  const opening = episode.index === 0 && frame.stepIndex === 0 ? entryCaption(text, entry) : undefined;
  return (
    <Panels
      sentence={narrate(text, frame, moment.lastPick)}
      isAnnounced={!playing}
      caption={isSeeking ? text.optimum.seeking : opening}
      figures={<RunFigures frame={frame} />}
      selection={frame}
      candidates={candidates}
      focus={focus}
    >
      <MethodPanel moment={moment} references={references} />
    </Panels>
  );
}
