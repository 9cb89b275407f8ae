import { gentleCutsAt } from '@/dsp/first-order';
import type { Values } from '@/plugin';
import type { params } from './plugin';

export interface Echo {
  readonly ms: number;
  /** 0 is the left. */
  readonly side: number;
  /** Before the mix. */
  readonly gain: number;
}

const MOST_ECHOES = 300;
const FAINTEST = 0.004;

/** What one pass through the feedback leaves of a frequency, at a feedback of 100 %. */
export function dampingAt({ damping, lowCut, highCut }: Values<typeof params>, hz: number): number {
  const { gain, phase } = gentleCutsAt(hz, lowCut, highCut);
  const share = damping / 100;
  return Math.hypot(1 - share + share * gain * Math.cos(phase), share * gain * Math.sin(phase));
}

/** The echoes of a centred sound at one frequency, in order of time. */
export function echoesOf(values: Values<typeof params>, hz: number): Echo[] {
  const { mode, time, rightTime, preDelay } = values;
  const times = [time, (time * rightTime) / 100];
  const kept = (values.feedback / 100) * dampingAt(values, hz);
  const cross = mode === 'pingPong' ? 1 : values.cross / 100;
  const waiting: Echo[] = [];
  const send = (fromMs: number, side: number, gain: number): void => {
    const ms = fromMs + times[side];
    const same = waiting.findIndex((echo) => echo.side === side && Math.abs(echo.ms - ms) < 1e-6);
    if (same >= 0) waiting[same] = { ms, side, gain: gain + waiting[same].gain };
    else if (gain > FAINTEST) waiting.push({ ms, side, gain });
  };
  send(preDelay, 0, mode === 'pingPong' ? Math.SQRT2 : 1);
  if (mode === 'stereo') send(preDelay, 1, 1);

  const echoes: Echo[] = [];
  while (waiting.length > 0 && echoes.length < MOST_ECHOES) {
    const [echo] = waiting.sort((a, b) => a.ms - b.ms).splice(0, 1);
    echoes.push(echo);
    send(echo.ms, echo.side, echo.gain * kept * (1 - cross));
    send(echo.ms, 1 - echo.side, echo.gain * kept * cross);
  }
  return echoes;
}
