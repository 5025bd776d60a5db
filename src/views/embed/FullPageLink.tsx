import { ExternalLink } from 'lucide-react';
import { shareOf } from '../../state/links/share';
import type { Player } from '../../state/player';
import { useLab, useStage } from '../lab';
import { useText } from '../text';
import { withoutEmbedding } from './link';

/** By default to the frame's own link, for one that the frame cannot show. */
export function FullPageLink({ hash = withoutEmbedding(location.hash) }: { hash?: string }) {
  const { embed } = useText();
  return (
    <a className="full-page" href={hash} target="_blank" rel="noopener" title={embed.fullPageHelp}>
      {embed.fullPage} <ExternalLink aria-hidden />
    </a>
  );
}

/** The address follows every step, so that the browser's own menu for links has it too. */
export function LinkToStep({ player }: { player: Player }) {
  const { work } = useLab();
  const stage = useStage();
  stage.useStore();
  stage.hand.useStore();
  player.useStore();
  return <FullPageLink hash={shareOf(work, location.href).hash} />;
}
