import type { Position } from '../../charts/pen';
import type { ReactNode } from 'react';
import type { Size } from '../../charts/canvas';

/** A note beside the pointer in a picture, on whichever side has more room. */
export function Tip({ x, y, size, children }: Position & { size: Size; children: ReactNode }) {
  const corner = {
    ...(x < size.width / 2 ? { left: x + 16 } : { right: size.width - x + 16 }),
    // A narrow picture has less room beside the pointer than a tip's usual width.
    maxWidth: `min(22rem, ${Math.max(x, size.width - x) - 16}px)`,
    ...(y < size.height / 2 ? { top: y + 14 } : { bottom: size.height - y + 14 }),
  };
  return (
    <div className="tip" style={corner}>
      {children}
    </div>
  );
}
