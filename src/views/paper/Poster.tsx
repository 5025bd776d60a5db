import { useLayoutEffect, useRef } from 'react';
import type { Size } from '../../charts/canvas';
import { pngFile, svgFile } from '../../charts/export';
import { download } from '../download';
import { useSize } from '../hooks/useSize';
import { useLab } from '../lab';
import { useText } from '../text';

const SAVED_SIZE = { width: 960, height: 600 };

interface Props {
  name: string;
  /** A saved picture has no heading or legend beside it. */
  draw: (size: Size, isSaved: boolean) => SVGSVGElement;
}

/** In the preview of a page, these buttons lie on a corner of the picture. */
export function SavePicture({ name, draw }: Props) {
  const { experiment } = useText();
  const { notices } = useLab();
  const makers = {
    SVG: async () => svgFile(draw(SAVED_SIZE, true)),
    PNG: () => pngFile(draw(SAVED_SIZE, true)),
  };
  const save = (format: keyof typeof makers): void =>
    void makers[format]().then(
      (content) => download(`${name}.${format.toLowerCase()}`, content),
      (error) => notices.fail(error, () => save(format)),
    );
  return (
    <div className="save-picture">
      {(['SVG', 'PNG'] as const).map((format) => (
        <button
          key={format}
          className="small"
          aria-label={experiment.exportAs(name, format)}
          onClick={() => save(format)}
        >
          {format}
        </button>
      ))}
    </div>
  );
}

/** A picture with its legend as vectors, for a page to print. */
export function Poster({ name, draw }: Props) {
  const [measured, size] = useSize();
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (size) holder.current?.replaceChildren(draw(size, false));
  });
  return (
    <div className="drawing poster" ref={measured}>
      <div ref={holder} role="img" aria-label={name} />
      <SavePicture name={name} draw={draw} />
    </div>
  );
}
