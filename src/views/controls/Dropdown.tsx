import { ChevronDown, type LucideIcon } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { PopoverProps } from 'react-aria-components';
import { deferred, useDeferredIfLoaded } from '../deferred';

const Popover = deferred('Popover');

interface Props {
  title: string;
  summary?: ReactNode;
  /** Stands in for the title on the button. */
  icon?: LucideIcon;
  /** It opens a short menu from a quiet button, instead of a form. */
  isMenu?: boolean;
  placement?: PopoverProps['placement'];
  children: (close: () => void) => ReactNode;
}

export function Dropdown({
  title,
  summary,
  icon: Icon,
  isMenu,
  placement = 'bottom start',
  children,
}: Props) {
  const [isOpen, setIsOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  // A popover that closes, instead of being removed, tells a dialog opened from it where the focus must return.
  const isLoaded = useDeferredIfLoaded() !== undefined;
  function toggle(): void {
    // Safari does not focus a clicked button, and the focus must return here afterwards.
    button.current?.focus({ preventScroll: true });
    setIsOpen(!isOpen);
  }
  return (
    <>
      <button
        ref={button}
        className={summary ? 'dropdown' : isMenu ? 'icon quiet enlarge' : Icon && 'icon'}
        aria-label={Icon && title}
        title={Icon && title}
        aria-haspopup={isMenu && 'menu'}
        aria-expanded={isOpen}
        onClick={toggle}
      >
        {summary ? (
          <>
            <span className="visually-hidden">{title}: </span>
            {summary}
            <ChevronDown aria-hidden />
          </>
        ) : Icon ? (
          <Icon aria-hidden size={18} />
        ) : (
          title
        )}
      </button>
      {(isOpen || isLoaded) && (
        <Popover
          isOpen={isOpen}
          onOpenChange={setIsOpen}
          triggerRef={button}
          className={isMenu ? 'popover menu' : 'popover'}
          placement={placement}
          aria-label={title}
        >
          {() => children(() => setIsOpen(false))}
        </Popover>
      )}
    </>
  );
}
