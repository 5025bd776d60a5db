import { MAP_GLYPHS } from '../../charts/map/marks';
import type { Subject } from '../../charts/picture';
import { useStage } from '../lab';
import { LegendList } from '../matrix/Legend';
import { useText } from '../text';
import { mapLegend } from './map-words';

export function MapLegend({ hasRoles, ...subject }: Subject & { hasRoles: boolean }) {
  const text = useText();
  const isPointedAt = useStage().useHover(({ column, row }) => (column ?? row) !== undefined);
  const entries = mapLegend(text, subject, hasRoles, isPointedAt);
  return <LegendList title={text.map.legend.title} glyphSet={MAP_GLYPHS} entries={entries} />;
}
