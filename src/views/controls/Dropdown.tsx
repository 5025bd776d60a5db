import { ChevronDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, DialogTrigger, Popover, type PopoverProps } from 'react-aria-components';

interface Props {
  title: string;
  summary?: ReactNode;
  placement?: PopoverProps['placement'];
  children: (close: () => void) => ReactNode;
}

export function Dropdown({ title, summary, placement = 'bottom start', children }: Props) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setIsOpen}>
      {summary ? (
        <Button className="dropdown">
          <span className="visually-hidden">{title}: </span>
          {summary}
          <ChevronDown aria-hidden />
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
