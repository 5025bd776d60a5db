import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog, Heading, Modal as AriaModal, ModalOverlay } from 'react-aria-components';
import { useText } from '../text';
import { IconButton } from './IconButton';

interface Props {
  title: string;
  className?: string;
  onClose: () => void;
  children: ReactNode;
}

export function Modal({ title, className = '', onClose, children }: Props) {
  const { shell } = useText();
  return (
    <ModalOverlay isOpen onOpenChange={onClose} className="veil">
      <AriaModal className={`modal ${className}`}>
        <Dialog>
          <div className="panel-head">
            <Heading slot="title">{title}</Heading>
            <IconButton icon={X} label={shell.close} className="quiet" onClick={onClose} />
          </div>
          {children}
        </Dialog>
      </AriaModal>
    </ModalOverlay>
  );
}
