import { Code } from 'lucide-react';
import { useState } from 'react';
import type { LinkGap } from '../../state/links/share';
import { describeSettings } from '../../text/describe';
import { entryName } from '../../text/entry-text';
import { laneNames } from '../../text/lane-names';
import { copyText, selectAll } from '../hooks/useCopy';
import { useStage } from '../lab';
import { useText } from '../text';
import { frameCode, limitOfFrame, obstacleToFrame } from './link';

/** Under a shared link: the way to the same step as an `<iframe>`. */
export function EmbedOffer({ url, gaps }: { url: string; gaps: readonly LinkGap[] }) {
  const text = useText();
  const { embed } = text;
  const stage = useStage();
  // The note may outlast the screen that the link was made from.
  const [{ tab, entry, settings }] = useState(stage.useStore.getState);
  const [{ runs }] = useState(stage.players.compare.useStore.getState);
  const [outcome, setOutcome] = useState<'copied' | 'notCopied' | 'refused'>();
  const obstacle = obstacleToFrame(tab, gaps);
  const limit = limitOfFrame(url, gaps);
  const lanes = runs.map((run) => run.settings);
  const subject = tab === 'compare' ? laneNames(text, lanes).join(' / ') : describeSettings(text, settings);
  const code = frameCode(url, `Set Cover Lab: ${entryName(text, entry)} · ${subject}`);

  async function copy(): Promise<void> {
    setOutcome(obstacle ? 'refused' : (await copyText(code)) ? 'copied' : 'notCopied');
  }
  return (
    <div className="embed-offer">
      <button className="small" onClick={() => void copy()}>
        <Code aria-hidden /> {embed.offer}
      </button>
      {outcome && obstacle && <p>{embed.obstacles[obstacle]}</p>}
      {outcome && outcome !== 'refused' && (
        <>
          <p>
            <strong>{embed[outcome]}</strong> {limit && embed.limits[limit]}
          </p>
          <textarea
            readOnly
            rows={4}
            aria-label={embed.code}
            value={code}
            ref={outcome === 'notCopied' ? selectAll : undefined}
            onFocus={({ target }) => target.select()}
          />
        </>
      )}
    </div>
  );
}
