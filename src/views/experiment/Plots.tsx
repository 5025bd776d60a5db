import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { pngFile, svgFile } from '../../charts/export';
import { PAPER } from '../../charts/palette';
import { sheetOf, type Facet, type SheetColours } from '../../charts/sheet/sheet';
import type { Report } from '../../report/report';
import { download } from '../download';
import { useIsPrinting } from '../hooks/useIsPrinting';
import { usePalette } from '../hooks/usePalette';
import { useLab } from '../lab';
import { useText } from '../text';
import { Section } from './Section';

interface Props {
  title: string;
  /** Of the saved files, without their ending. */
  name: string;
  /** The instances' names, and the charts of one of them. */
  subjects: readonly string[];
  facetsOf: (subject: number, colours: SheetColours) => Facet[];
  /** They are said above the charts, and under a saved picture. */
  notes?: string[];
  testId?: string;
  moreExports?: Record<string, () => void>;
  children?: ReactNode;
}

export function referenceOf({ references, text }: Report, subject: number) {
  const [reference] = references[subject];
  return reference && { label: text.inspect.references[reference.kind], value: reference.value };
}

/** The page draws so many instances at a time. A saved or printed picture has all. */
const PAGE = 8;

/** A figure of the report: small charts that flow with the page, and are saved as one picture on white. */
export function Plots({ title, name, subjects, facetsOf, notes = [], testId, moreExports, children }: Props) {
  const { experiment } = useText();
  const [first, setFirst] = useState(0);
  const all = [...subjects.keys()];
  const isPrinting = useIsPrinting();
  const onScreen = usePalette();
  const palette = isPrinting ? PAPER : onScreen;
  const { notices } = useLab();
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const draw = () =>
      holder.current?.replaceChildren(
        ...(isPrinting ? all : all.slice(first, first + PAGE))
          .flatMap((subject) => facetsOf(subject, palette))
          .map((facet) => sheetOf(`${title}: ${facet.title}`, [facet], 1, palette)),
      );
    if (isPrinting || subjects.length === 1) {
      draw();
      return undefined;
    }
    // Many charts get a task of their own, so that they and the tables do not hold up the page together.
    const timer = setTimeout(draw);
    return () => clearTimeout(timer);
  });
  const onPaper = () =>
    sheetOf(
      title,
      all.flatMap((subject) => facetsOf(subject, PAPER)),
      2,
      PAPER,
      notes,
    );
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
      {subjects.length > PAGE && (
        <label className="cluster pairing pager">
          {experiment.page}
          <select value={first} onChange={({ target }) => setFirst(Number(target.value))}>
            {all
              .filter((subject) => subject % PAGE === 0)
              .map((subject) => (
                <option key={subject} value={subject}>
                  {[...new Set([subjects[subject], subjects.slice(0, subject + PAGE).at(-1)])].join(' – ')}
                </option>
              ))}
          </select>
        </label>
      )}
      {notes.map((note) => (
        <p key={note} className="help">
          {note}
        </p>
      ))}
      <div className="plots" ref={holder} data-testid={testId} />
    </Section>
  );
}
