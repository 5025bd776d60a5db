import type { ComponentType, ReactNode } from 'react';
import type { Marks } from '../../charts/picture';
import type { Messages } from '../../i18n/en';
import type { Frame } from '../../trace/frame';

export interface PictureProps {
  frame: Frame;
  /** The other lane's frame, where the two pictures stand together and share a scale. */
  partner?: Frame;
  /** They go in its heading. */
  children?: ReactNode;
}

/** What a method adds to the page. Every part is optional, and a method that adds nothing needs no entry. */
export interface MethodView {
  marks?: (frame: Frame, text: Messages) => Marks;
  /** Shown under the pseudocode between picks. Where it returns nothing, the usual ledger or summary is shown. */
  panel?: (frame: Frame) => ReactNode;
  /** Stands beside the cost curve in Inspect, and is a lane's first picture in Compare.  */
  picture?: {
    name: (text: Messages) => string;
    Picture: ComponentType<PictureProps>;
    /** With this, two lanes of the method have their pictures in the centre, and this under them. */
    Between?: ComponentType<{ frames: Frame[] }>;
  };
}
