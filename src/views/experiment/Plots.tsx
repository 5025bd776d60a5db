import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { pngFile, svgFile } from '../../charts/export';
import { PAPER } from '../../charts/palette';
import { sheetOf, type Facet, type SheetColours } from '../../charts/sheet/sheet';
import type { Report } from '../../report/report';
import { download } from '../download';
import { usePalette } from '../hooks/usePalette';
import { useLab } from '../lab';
import { Section } from './Section';

interface Props {
  title: string;
  /** Of the saved files, without their ending. */
  name: string;
  facetsIn: (colours: SheetColours) => Facet[];
  moreExports?: Record<string, () => void>;
  children?: ReactNode;
}

export function referenceOf({ references, text }: Report, subject: number) {
  const [reference] = references[subject];
  return reference && { label: text.inspect.references[reference.kind], value: reference.value };
}

/** A figure of the report: small charts that flow with the page, and are saved as one picture on white. */
export function Plots({ title, name, facetsIn, moreExports, children }: Props) {
  const palette = usePalette();
  const { notices } = useLab();
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    holder.current?.replaceChildren(
      ...facetsIn(palette).map((facet) => sheetOf(`${title}: ${facet.title}`, [facet], 1, palette)),
    );
  }, [title, facetsIn, palette]);
  const onPaper = () => sheetOf(title, facetsIn(PAPER), 2, PAPER);
  const exports = {
    SVG: () => download(`${name}.svg`, svgFile(onPaper())),
    PNG: (): void =>
      void pngFile(onPaper()).then(
        (file) => download(`${name}.png`, file),
        (error) => notices.fail(error, exports.PNG),
      ),
  };
  return (
    <Section title={title} exports={{ ...moreExports, ...exports }}>
      {children}
      <div className="plots" ref={holder} />
    </Section>
  );
}
