import type { ReactNode } from 'react';
import type { Player } from '../../state/player';
import { entryName } from '../../text/entry-text';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { Explained } from '../controls/Terms';
import { useCurrentEntry, useStage } from '../lab';
import { Transport } from '../run/Transport';
import { useText } from '../text';
import { FullPageLink, LinkToStep } from './FullPageLink';

/** In letters. */
const LONGEST_NAME = 40;

interface Props {
  className: string;
  /** Undefined where nothing can run. */
  player?: Player;
  method?: string;
  conditions?: string;
  /** Stands beside the link to the full page. */
  action?: ReactNode;
  children: ReactNode;
}

/** What surrounds every embedded scene: the transport, and all that its result depends on. */
export function Frame({ className, player, method, conditions, action, children }: Props) {
  const text = useText();
  const name = entryName(text, useCurrentEntry());
  const { inspect } = useStage().players;
  const opening = (player ?? inspect).useStore(({ isOpening, former }) =>
    isOpening ? (former ? 'stale' : 'empty') : undefined,
  );
  return (
    <>
      <div className={`scene played ${className}`} data-opening={player && opening}>
        <ErrorBoundary>{children}</ErrorBoundary>
      </div>
      {player && <Transport player={player} isEmbedded />}
      <footer data-run-state={player ? undefined : 'stopped'}>
        <span className="cluster">
          {action}
          {player ? <LinkToStep player={player} /> : <FullPageLink />}
        </span>
        <b title={name} data-testid="instance-name">
          {name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name}
        </b>
        {method && <Explained text={` · ${method}`} />}
        {conditions && '. '}
        {conditions && (
          <span className="conditions" data-testid="conditions">
            <Explained text={conditions} />
          </span>
        )}
      </footer>
    </>
  );
}
