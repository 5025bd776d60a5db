import { useMemo } from 'react';
import { textWidth } from '../../charts/canvas';
import { curveFont, curvePlot } from '../../charts/curves/run-curve';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
import { useText } from '../text';

/**
 * The rectangle of a plot inside the element that is given `measured`, with room on its axis for costs up to about
 * `highest`, and for `labels` at its right.
 */
export function useCurvePlot(highest: number, labels: string[] = []) {
  const { numbers } = useText();
  const palette = usePalette();
  const [measured, size] = useSize();
  const font = curveFont(palette);
  const widest = numbers.tick(highest < 10 ? 0.25 : Math.round(highest)).replace(/\d/g, '0');
  const labelWidth = Math.max(0, ...labels.map((label) => textWidth(label, font)));
  const plot = useMemo(
    () =>
      size && curvePlot(size, palette.rem, Math.max(textWidth(widest, font), 1.9 * palette.rem), labelWidth),
    [size, palette, font, widest, labelWidth],
  );
  return { measured, plot, rem: palette.rem, palette };
}
