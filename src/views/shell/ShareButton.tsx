import { useEffect, useRef, useState } from 'react';
import type { LinkGap } from '../../state/links/share';
import { copyText, selectAll } from '../hooks/useCopy';
import { useLab } from '../lab';
import { useText } from '../text';
import { SaveWorkspaceButton } from './SaveWorkspaceButton';
import { deferred, useDeferredIfLoaded } from '../deferred';

const EmbedOffer = deferred('EmbedOffer');

interface Sharing {
  url: string;
  gaps: LinkGap[];
  isCopied: boolean;
}

const BRIEF_MILLISECONDS = 6000;

/** Explains the limits of a shared link. It stays until the user does something else. */
function ShareNote({ sharing: { url, gaps, isCopied }, onOver }: { sharing: Sharing; onOver: () => void }) {
  const { saving } = useText();
  const note = useRef<HTMLDivElement>(null);
  const [isInUse, setIsInUse] = useState(false);
  const keep = () => setIsInUse(true);
  const isPlain = isCopied && gaps.length === 0 && !isInUse;
  useEffect(() => {
    const listening = new AbortController();
    const closeOutside = ({ target }: Event) => !note.current?.contains(target as Node) && onOver();
    for (const type of ['pointerdown', 'focusin', 'drop'])
      window.addEventListener(type, closeOutside, listening);
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && onOver(), listening);
    const timer = isPlain ? setTimeout(onOver, BRIEF_MILLISECONDS) : undefined;
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, [isPlain, onOver]);
  return (
    <div ref={note} onPointerOver={keep} onFocus={keep}>
      <p>
        <strong>{isCopied ? saving.copied : saving.notCopied}</strong> {gaps.length === 0 && saving.opensAll}
      </p>
      {!isCopied && (
        <input
          readOnly
          aria-label={saving.link}
          value={url}
          ref={selectAll}
          onFocus={({ target }) => target.select()}
        />
      )}
      {gaps.map((gap) => (
        <p key={gap}>{saving.gaps[gap]}</p>
      ))}
      {gaps.length > 0 && (
        <div className="cluster">
          <SaveWorkspaceButton />
          <p>{saving.sendWorkspace}</p>
        </div>
      )}
      <EmbedOffer key={url} url={url} gaps={gaps} />
    </div>
  );
}

export function ShareButton() {
  const { saving } = useText();
  const { navigation } = useLab();
  const readList = useDeferredIfLoaded()?.answerIn;
  const [sharing, setSharing] = useState<Sharing>();
  const button = useRef<HTMLButtonElement>(null);
  const toast = useRef<HTMLDivElement>(null);
  function close(): void {
    // Closing the note would lose the focus.
    if (toast.current?.contains(document.activeElement)) button.current?.focus();
    setSharing(undefined);
  }
  async function share(): Promise<void> {
    const link = navigation.share(readList);
    setSharing({ ...link, isCopied: await copyText(link.url) });
  }
  return (
    <>
      <button ref={button} onClick={() => void share()}>
        {saving.share}
      </button>
      <div ref={toast} aria-live="polite" className="toast">
        {sharing && <ShareNote sharing={sharing} onOver={close} />}
      </div>
    </>
  );
}
