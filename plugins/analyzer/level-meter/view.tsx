import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  Button,
  Choice,
  decibelAxis,
  Graph,
  Layer,
  type Pen,
  translucent,
  UNMARKED,
  useChannelCount,
  useMeasurements,
  useValues,
} from '@/ui/kit';
import { formatLevel, useSlowRendering } from '../figures';
import { Levels } from './levels';
import { params } from './plugin';

const SCALES = { fine: decibelAxis(-24, 3, 6), normal: decibelAxis(-60, 6, 12), deep: decibelAxis(-96, 12, 24) };
const WARNING_DB = -6;
// In pixels. The table of numbers beside the bars has the same rows, and its headings lie beside the axis.
const TOP_MARGIN = 5;
const AXIS_HEIGHT = 18;
const rowHeightFor = (channelCount: number): number => (channelCount > 2 ? 14 : 24);

const nameOf = (channel: number, count: number): string => (count === 2 ? 'LR'[channel] : String(channel + 1));

function drawBars(pen: Pen, levels: Levels): void {
  const { context, palette } = pen.surface;
  const { min, max } = pen.xAxis;
  const rowHeight = rowHeightFor(levels.channelCount);
  const zones = [
    { fromDb: min, toDb: WARNING_DB, color: palette.accent },
    { fromDb: WARNING_DB, toDb: 0, color: palette.warning },
    { fromDb: 0, toDb: max, color: palette.danger },
  ];
  for (let c = 0; c < levels.channelCount; c++) {
    const top = TOP_MARGIN + c * rowHeight + 2;
    const heldDb = Math.min(max, levels.held.levelsDb[c]);
    for (const { fromDb, toDb, color } of zones) {
      const fillUpTo = (db: number, opacity: number): void => {
        if (db <= fromDb) return;
        context.fillStyle = translucent(color, opacity);
        context.fillRect(pen.x(fromDb), top, pen.x(Math.min(db, toDb)) - pen.x(fromDb), rowHeight - 4);
      };
      fillUpTo(max, 0.07);
      fillUpTo(levels.peaks.levelsDb[c], 0.33);
      fillUpTo(levels.averageDb(c), 1);
      context.fillStyle = color;
      if (heldDb > fromDb && heldDb <= toDb) context.fillRect(pen.x(heldDb) - 2, top, 2, rowHeight - 4);
    }
  }
}

export default function LevelMeterView(): JSX.Element {
  const scale = SCALES[useValues(params).scale];
  const count = useChannelCount();
  const levels = useMemo(() => new Levels(count), [count]);
  useMeasurements((numbers) => levels.update(numbers));
  const render = useSlowRendering();

  const channels = Array.from({ length: count }, (_, c) => c);
  const hasClipped = channels.some((c) => levels.hasClipped(c));
  const height = TOP_MARGIN + count * rowHeightFor(count) + AXIS_HEIGHT;
  const reset = (): void => {
    levels.reset();
    render();
  };

  return (
    <div class="level-meter">
      <Graph label="Level of each channel in dBFS" x={scale} y={UNMARKED} height={height} readout={scale.format}>
        <Layer live draw={(pen) => drawBars(pen, levels)} />
      </Graph>
      <table style={{ '--row': `${rowHeightFor(count)}px`, marginTop: `${TOP_MARGIN}px` }}>
        <tbody>
          {channels.map((c) => (
            <tr key={c}>
              <th scope="row">{nameOf(c, count)}</th>
              <td>{formatLevel(levels.averageDb(c))}</td>
              <td>{formatLevel(levels.held.levelsDb[c])}</td>
              <td class={levels.hasClipped(c) ? 'over' : ''}>{formatLevel(levels.highestDb[c])}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <td />
            <th scope="col" title="The average level, in dBFS">
              RMS
            </th>
            <th scope="col" title="The highest true peak of the last moments, in dBTP">
              Peak
            </th>
            <th scope="col" title="The highest true peak since the last reset, in dBTP">
              Max
            </th>
          </tr>
        </tfoot>
      </table>
      <div class="level-meter-controls">
        <Choice param={params.refs.scale} />
        <Button
          class={hasClipped ? 'lamp lit' : 'lamp'}
          title="Resets the highest peaks and this light"
          onClick={reset}
        >
          {hasClipped ? 'Clipped' : 'No clipping'}
        </Button>
      </div>
    </div>
  );
}
