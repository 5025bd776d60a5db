// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { drawStationCallout } from '../../src/charts/map/callout';
import { overlap } from '../../src/charts/map/labels';
import { mapLayout, WHOLE_MAP } from '../../src/charts/map/layout';
import { projectionOf } from '../../src/charts/map/globe';
import { PAPER as palette } from '../../src/charts/palette';
import { townOf } from '../../src/core/geography';
import { labelOf } from '../../src/core/labels';
import { SAMPLES } from '../../src/samples/samples';
import { fakeScreen } from '../support/screen';

fakeScreen();

const { instance } = SAMPLES.stations;
const town = townOf(instance);

test('a callout never hides the station that it names', () => {
  const hidden = [];
  for (let width = 240; width <= 640; width += 40)
    for (let height = 200; height <= 400; height += 40) {
      const layout = mapLayout({
        instance,
        town,
        anchor: town,
        projection: projectionOf(town),
        size: { width, height },
        palette,
        view: WHOLE_MAP,
        valued: { districts: false, stations: false },
      });
      const { stations, unit } = layout;
      stations.x.forEach((_x, station) => {
        const name = labelOf(instance.columnLabels, station);
        let callout;
        const pen = { shape() {}, text() {}, box: (_, box) => (callout = box) };
        drawStationCallout(
          pen,
          { layout, palette, selection: { roles: new Map() } },
          station,
          `${name} · 12`,
        );
        const { left: x, top: y, width: across, height: down } = callout;
        const pin = [stations.x[station], stations.y[station], unit / 2, unit / 2];
        if (overlap([x + across / 2, y + down / 2, across / 2, down / 2], pin))
          hidden.push(`${name} at ${width} × ${height}`);
      });
    }
  expect(hidden).toEqual([]);
});
