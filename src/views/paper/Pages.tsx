import { Printer, X } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { IconButton } from '../controls/IconButton';
import { useSize } from '../hooks/useSize';
import { useText } from '../text';
import { useFixedLayout } from './useFixedLayout';

/** In CSS pixels. paper.css gives the printer the same sizes. */
const WIDTHS = { slide: 1280, a4: 794, letter: 816 };
export type PaperSize = keyof typeof WIDTHS;
const MARGINS = 32;

interface Props {
  title: string;
  size: PaperSize;
  /** They stand in the bar above the pages. */
  controls?: ReactNode;
  /** Not all pages are there yet. */
  isBusy?: boolean;
  onClose: () => void;
  /** Elements of the class `sheet`, one to a page. */
  children: ReactNode;
}

/** A preview of pages to print. While it is open, the browser prints these and nothing else. */
export function Pages({ title, size, controls, isBusy = false, onClose, children }: Props) {
  const { shell, paper } = useText();
  const [measured, room] = useSize();
  useFixedLayout();
  const scale = room ? Math.min(1, (room.width - MARGINS) / WIDTHS[size]) : 1;
  return (
    <ModalOverlay isOpen onOpenChange={onClose} className="preview">
      <Modal>
        <Dialog>
          <div className="bar cluster wraps">
            <Heading slot="title">{title}</Heading>
            {controls}
            <button
              className="primary"
              title={paper.printHelp}
              disabled={isBusy}
              onClick={() => window.print()}
            >
              <Printer aria-hidden /> {paper.print}
            </button>
            <IconButton icon={X} label={shell.close} className="quiet" onClick={onClose} />
          </div>
          <div
            className="scrolls"
            ref={measured}
            tabIndex={0}
            role="group"
            aria-label={title}
            aria-busy={isBusy}
          >
            <div className={`paper ${size}`} style={{ '--scale': scale } as CSSProperties}>
              {children}
            </div>
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
