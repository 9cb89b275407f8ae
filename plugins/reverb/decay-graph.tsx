import type { JSX } from 'preact';
import { dbToGain } from '@/dsp';
import { MIDDLE_HZ } from '@/dsp/reverb-design';
import { snap } from '@/plugin';
import {
  AUDIBLE,
  formatHz,
  Graph,
  Handle,
  Layer,
  type Pen,
  translucent,
  useEditor,
  useValues,
  valueAt,
} from '@/ui/kit';
import type { SpaceProps } from './space-params';
import { cutsDb, tailWith } from './space-response';
import { timeAxis } from './time-axis';

const SECONDS = timeAxis(0.03, 70, [0.1, 1, 10]);
const SHADE_STOPS = 32;

/** How long each frequency rings. The shade under the curve fades where the cuts take the reverb away. */
export function DecayGraph({ params, space }: SpaceProps): JSX.Element {
  const values = useValues(params);
  const editor = useEditor();
  const { refs } = params;
  const tail = tailWith(space, values);

  const draw = (pen: Pen): void => {
    const { context, palette, width, height } = pen.surface;
    pen.curve(tail.secondsAt, { width: 0, fillTo: SECONDS.min, fillOpacity: 0.26 });
    const shade = context.createLinearGradient(0, 0, width, 0);
    for (let stop = 0; stop <= SHADE_STOPS; stop++) {
      const gain = dbToGain(cutsDb(values, valueAt(AUDIBLE, stop / SHADE_STOPS)));
      shade.addColorStop(stop / SHADE_STOPS, translucent(palette.accent, gain ** 2));
    }
    context.globalCompositeOperation = 'destination-in';
    context.fillStyle = shade;
    context.fillRect(0, 0, width, height);
    context.globalCompositeOperation = 'source-over';
    pen.curve(tail.secondsAt);
  };

  /** A point on the curve. Moving it up or down finds the setting that takes the curve there. */
  const onCurve = (hz: number, name: 'damping' | 'bassDecay') => ({
    at: tail.secondsAt(hz),
    moveTo(seconds: number): void {
      const { info } = refs[name];
      let [shorter, longer] = name === 'damping' ? [info.max, info.min] : [info.min, info.max];
      while (Math.abs(longer - shorter) > 0.1) {
        const middle = (shorter + longer) / 2;
        if (tailWith(space, { ...values, [name]: middle }).secondsAt(hz) < seconds) shorter = middle;
        else longer = middle;
      }
      editor.set(refs[name], snap(info, shorter));
    },
  });

  return (
    <Graph
      label="Decay time over frequency"
      caption="Decay time"
      x={AUDIBLE}
      y={SECONDS}
      height={128}
      readout={(hz) => `${formatHz(hz)} · ${SECONDS.format(tail.secondsAt(hz))}`}
    >
      <Layer draw={draw} />
      <Handle label="Bass point" x={refs.bassFrequency} y={onCurve(values.bassFrequency, 'bassDecay')} />
      <Handle label="Damping point" x={refs.dampingFrequency} y={onCurve(values.dampingFrequency, 'damping')} />
      <Handle label="Decay point" x={MIDDLE_HZ} y={refs.decay} />
    </Graph>
  );
}
