import { Flag } from 'lucide-react';
import type { Position } from '../../../charts/pen';
import { useLayoutEffect, useRef, useState, type MouseEvent } from 'react';
import { canvasPen } from '../../../charts/canvas-pen';
import type { Messages } from '../../../i18n/en';
import { scanTitle } from '../../../i18n/methods/descent';
import { neighbourhoodOf } from '../../../solvers/descent/descent';
import { scanAt, type Scan } from '../../../solvers/descent/scan';
import { subsetAt } from '../../../solvers/parts/subsets';
import { startRace } from '../../../state/compare/race';
import { columnName, shortList } from '../../../text/narrate';
import type { Frame } from '../../../trace/frame';
import { Explained } from '../../controls/Terms';
import { Tip } from '../../controls/Tip';
import { usePalette } from '../../hooks/usePalette';
import { useSize } from '../../hooks/useSize';
import { useIsOnPaper, useStage } from '../../lab';
import { LegendList } from '../../matrix/Legend';
import { Poster } from '../../paper/Poster';
import { useLighting } from '../../run/hovering';
import { useText } from '../../text';
import type { PictureProps } from '../method-view';
import './descent.css';
import { drawScan, layoutOf, SCAN_GLYPHS, scanLegend, scanSvg } from './draw-scan';
import { rankAt } from './scan-layout';

export function titleOf(text: Messages, { instance, episode }: Frame, scan?: Scan): string {
  const isFirst = episode.run.settings.improvement === 'first';
  return scanTitle(text.methods.descent.scan.titles, scan, isFirst, (cost) =>
    text.numbers.cost(instance, cost),
  );
}

interface CanvasProps {
  frame: Frame;
  scan: Scan;
  /** This one and any other that has the same scale. */
  scans: Scan[];
}

function ScanCanvas({ frame: { instance }, scan, scans }: CanvasProps) {
  const text = useText();
  const words = text.methods.descent.scan;
  const palette = usePalette();
  const stage = useStage();
  const [measured, size] = useSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [cursor, setCursor] = useState<Position>();
  const layout = size && layoutOf(text, instance, scans, size, palette);
  const pointed = layout && cursor && rankAt(layout, scan, cursor.x);
  const removed = pointed === undefined ? [] : subsetAt(scan.cover, scan.removals, pointed);
  const cost = pointed === undefined ? undefined : scan.costs.at(pointed);
  useLighting(removed[0]);
  useLayoutEffect(() => {
    if (canvas.current && layout)
      drawScan(canvasPen(canvas.current, layout.size, palette), {
        scan,
        instance,
        layout,
        palette,
        text,
        pointed,
      });
  });
  const positionOf = ({ nativeEvent: { offsetX: x, offsetY: y } }: MouseEvent) => ({ x, y });

  function go(event: MouseEvent): void {
    const rank = layout && rankAt(layout, scan, positionOf(event).x);
    const { tab } = stage.useStore.getState();
    if (rank !== undefined && rank < scan.costs.length && tab !== 'experiment')
      stage.players[tab].seek({ episode: scan.firstEpisode + rank, step: Infinity });
  }

  return (
    <div className="drawing" ref={measured}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={words.help}
        className={cost === undefined ? undefined : 'clickable'}
        onPointerMove={(event) => setCursor(positionOf(event))}
        onPointerLeave={() => setCursor(undefined)}
        onClick={go}
      />
      {size && cursor && pointed !== undefined && (
        <Tip {...cursor} size={size}>
          <p>
            {words.tip(pointed + 1, shortList(removed.map((column) => columnName(text, instance, column))))}
          </p>
          <p>
            {cost === undefined
              ? words.kinds.untried
              : Number.isNaN(cost)
                ? words.kinds.stuck
                : words.costs(text.numbers.cost(instance, cost))}
          </p>
        </Tip>
      )}
    </div>
  );
}

function ScanLegend({ scans }: { scans: Scan[] }) {
  const text = useText();
  return (
    <LegendList title={text.pictures.legend.title} glyphSet={SCAN_GLYPHS} entries={scanLegend(text, scans)} />
  );
}

/** The neighbours of the current cover, as far as they have been tried. */
export function ScanPanel({ frame, partner, children }: PictureProps) {
  const text = useText();
  const isOnPaper = useIsOnPaper();
  const scan = scanAt(frame);
  const scans = [scan, partner && scanAt(partner)].filter((each) => each !== undefined);
  return (
    <div
      className="method-picture scan"
      data-testid="scan"
      data-tried={scan?.costs.length ?? 0}
      data-total={scan?.total ?? 0}
    >
      <div className="panel-head">
        <h2>
          <Explained text={titleOf(text, frame, scan)} />
        </h2>
        {children}
      </div>
      {partner && (
        <p className="caption">{text.methods.descent.scan.inAll(scan?.tried ?? 0, scan?.moves ?? 0)}</p>
      )}
      {!scan && <div className="drawing" />}
      {scan && !isOnPaper && <ScanCanvas frame={frame} scan={scan} scans={scans} />}
      {scan && isOnPaper && (
        <Poster
          name={text.methods.descent.scan.name}
          draw={(size, isSaved) => scanSvg(text, frame.instance, scan, scans, size, isSaved)}
        />
      )}
      {!partner && <ScanLegend scans={scans} />}
    </div>
  );
}

/** Under the scans of two lanes: their legend, and the button for a race. */
export function BetweenScans({ frames }: { frames: Frame[] }) {
  const words = useText().methods.descent.scan;
  const stage = useStage();
  const [{ run }] = frames.map(({ episode }) => episode);
  const race = () => startRace(stage, neighbourhoodOf(run.checkpointAt(0).state.cover, run.settings).total);
  return (
    <div className="panel-head between-scans">
      <ScanLegend scans={frames.flatMap((frame) => scanAt(frame) ?? [])} />
      <button className="small primary" title={words.raceHelp} disabled={run.length === 0} onClick={race}>
        <Flag aria-hidden /> {words.race}
      </button>
    </div>
  );
}
