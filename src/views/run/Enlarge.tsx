import { Maximize2, Minimize2 } from 'lucide-react';
import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import type { Player } from '../../state/player';
import { IconButton } from '../controls/IconButton';
import { useText } from '../text';
import { TAKES_TEXT } from './keys';

const Enlarged = createContext<[name: string | undefined, enlarge: (name: string | undefined) => void]>([
  undefined,
  () => {},
]);

/** The grid of a tab, in which one picture can take the room of all. F goes from one to the next, and Escape ends it. */
export function PanelGrid({
  className,
  pictures,
  player,
  children,
}: {
  className: string;
  pictures: readonly string[];
  player: Player;
  children: ReactNode;
}) {
  const opening = player.useStore(({ isOpening, former }) =>
    isOpening ? (former ? 'stale' : 'empty') : undefined,
  );
  const [chosen, enlarge] = useState<string>();
  const enlarged = chosen && pictures.includes(chosen) ? chosen : undefined;
  const next = pictures.at(pictures.indexOf(enlarged ?? '') + 1);
  useEffect(() => {
    const press = ({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent) => {
      if (
        ctrlKey ||
        metaKey ||
        altKey ||
        (target instanceof Element && target.closest(`${TAKES_TEXT}, select, [role=dialog]`))
      )
        return;
      if (key.toLowerCase() === 'f') enlarge(next);
      if (key === 'Escape') enlarge(undefined);
    };
    window.addEventListener('keydown', press);
    return () => window.removeEventListener('keydown', press);
  }, [next]);
  return (
    <Enlarged value={[enlarged, enlarge]}>
      <div className={className} data-enlarged={enlarged} data-opening={opening}>
        {children}
      </div>
    </Enlarged>
  );
}

export const useEnlarged = () => use(Enlarged)[0];

export function EnlargeButton({ name, title }: { name: string; title: string }) {
  const { pictures } = useText();
  const [enlarged, enlarge] = use(Enlarged);
  const isOwn = enlarged === name;
  return (
    <IconButton
      icon={isOwn ? Minimize2 : Maximize2}
      label={isOwn ? pictures.shrink : pictures.enlarge(title)}
      keys={isOwn ? 'Esc' : 'F'}
      className="quiet enlarge"
      onClick={() => enlarge(isOwn ? undefined : name)}
    />
  );
}
