import { ChevronDown, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, DialogTrigger, Popover, type PopoverProps } from 'react-aria-components';

interface Props {
  title: string;
  summary?: ReactNode;
  /** Stands in for the title on the button. */
  icon?: LucideIcon;
  placement?: PopoverProps['placement'];
  children: (close: () => void) => ReactNode;
}

export function Dropdown({ title, summary, icon: Icon, placement = 'bottom start', children }: Props) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setIsOpen}>
      {summary ? (
        <Button className="dropdown">
          <span className="visually-hidden">{title}: </span>
          {summary}
          <ChevronDown aria-hidden />
        </Button>
      ) : Icon ? (
        <Button className="icon" aria-label={title}>
          <span title={title} className="cluster">
            <Icon aria-hidden size={18} />
          </span>
        </Button>
      ) : (
        <Button>{title}</Button>
      )}
      <Popover className="popover" placement={placement} aria-label={title}>
        {() => children(() => setIsOpen(false))}
      </Popover>
    </DialogTrigger>
  );
}
