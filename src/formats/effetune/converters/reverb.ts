import { Hall } from '@plugins/reverb/hall/plugin';
import { HALL } from '@plugins/reverb/hall/processor';
import { Plate } from '@plugins/reverb/plate/plugin';
import { PLATE } from '@plugins/reverb/plate/processor';
import { Room } from '@plugins/reverb/room/plugin';
import { ROOM } from '@plugins/reverb/room/processor';
import { type Effect, effectWith } from '@/chain';
import { MIDDLE_HZ, onsetMsOf } from '@/dsp/reverb-design';
import { clamp } from '@/params';
import type { Converters } from '../converter';
import { fitReverb, type ReverbTarget } from './reverb-fit';
import { plateauGains } from './wet-and-dry';

/** Some of EffeTune's filters are counted in samples. They are taken as they sound at this rate. */
const RATE = 48_000;
/** From this decay time on, a reverb that sets in late enough opens as a Hall rather than a Room. */
const HALL_SECONDS = 1.5;
const LONGEST_SECONDS = 30;
/** The plate's output taps are spread out, so it lasts this long with no feedback at all. */
const SHORTEST_PLATE_SECONDS = 0.4;
/** Keeps logarithms finite where a setting silences the wet signal. */
const FAINTEST = 1e-12;

const poleOf = (hz: number): number => Math.exp((-2 * Math.PI * hz) / RATE);

/** The power response of a one-pole low-pass that takes a `share` of the signal, while the rest goes by it. */
function lowPassPower(pole: number, hz: number, share = 1): number {
  const cosine = Math.cos((2 * Math.PI * hz) / RATE);
  const [now, before] = [1 - share * pole, (1 - share) * pole];
  return (now ** 2 - 2 * now * before * cosine + before ** 2) / (1 - 2 * pole * cosine + pole ** 2);
}

/** A loop that takes `passSeconds` to go round and keeps a share of the power, heard through a tone filter. */
function loop(
  passSeconds: number,
  keptAt: (hz: number) => number,
  toneAt: (hz: number) => number,
  shortestSeconds = 0.05,
): Pick<ReverbTarget, 'secondsAt' | 'energyAt'> {
  const kept = (hz: number): number => clamp(keptAt(hz), FAINTEST, 10 ** ((-6 * passSeconds) / LONGEST_SECONDS));
  return {
    secondsAt: (hz) => Math.max(shortestSeconds, (-6 * passSeconds) / Math.log10(kept(hz))),
    energyAt: (hz) => Math.max(FAINTEST, toneAt(hz) / (1 - kept(hz))),
  };
}

function roomOrHall(target: ReverbTarget): Effect {
  const isHall = target.secondsAt(MIDDLE_HZ) >= HALL_SECONDS && target.onsetMs >= onsetMsOf(HALL);
  const [plugin, space] = isHall ? [new Hall(), HALL] : [new Room(), ROOM];
  return effectWith(plugin, fitReverb(plugin.params, space, target));
}

export const converters: Converters = {
  'Dattorro Plate Reverb': (saved, { channelCount, warn }) => {
    const bandwidth = saved.number('bw', 0.9995, 0, 1);
    const decay = saved.number('dc', 0.5, 0, 1);
    const damping = saved.number('dp', 0.0005, 0, 1);
    const damped = (hz: number): number => decay ** 2 * lowPassPower(damping, hz);
    const target = {
      ...loop(
        0.385,
        (hz) => decay ** 2 * damped(hz),
        (hz) => lowPassPower(1 - bandwidth, hz) * (1.08 + 1.44 * damped(hz)),
        SHORTEST_PLATE_SECONDS,
      ),
      onsetMs: saved.number('pd', 10, 0, 100) + 15,
      correlation: 0,
      dry: saved.number('dm', 100, 0, 100) / 100,
      wet: saved.number('wm', 30, 0, 100) / 100,
    };
    if (target.secondsAt(MIDDLE_HZ) > 0.999 * LONGEST_SECONDS) warn(`Its decay is shortened to ${LONGEST_SECONDS} s.`);
    const plate = new Plate();
    // Channels beyond the first pair pass untouched.
    return effectWith(
      plate,
      fitReverb(plate.params, PLATE, target),
      channelCount === 'all' ? { channels: [0, 1] } : {},
    );
  },

  // In stereo, where presets were tuned, its network runs at twice the rate: times halve and corners double.
  'FDN Reverb': (saved) => {
    const baseMs = saved.number('bd', 20, 10, 60);
    const lineSeconds = (baseMs + 0.55 * saved.number('ds', 5, 0, 25)) / 1000;
    const highPole = poleOf(20_000 * 0.025 ** (saved.number('hd', 6, 0, 12) / 12));
    const lowHz = saved.number('lc', 100, 20, 500);
    const feedback = saved.number('df', 100, 0, 100) / 100;
    const kept = feedback ** 2 * 10 ** ((-6 * lineSeconds) / saved.number('rt', 1.2, 0.2, 10));
    const spread = (saved.number('sw', 100, 0, 200) / 200) ** 2;
    const filtered = (hz: number): number =>
      (lowPassPower(highPole, hz / 2) * poleOf(2 * lowHz)) / (1 + ((2 * lowHz) / hz) ** 2);
    return roomOrHall({
      ...loop(
        lineSeconds / 2,
        (hz) => kept * filtered(hz),
        (hz) => 0.85 * (1 + spread / 2) * filtered(hz),
      ),
      onsetMs: saved.number('pd', 10, 0, 100) + baseMs / 2,
      correlation: (2 - spread) / (2 + spread),
      dry: saved.number('dm', 100, 0, 100) / 100,
      wet: saved.number('wm', 30, 0, 100) / 100,
    });
  },

  // Its saved pre-delay has no effect in EffeTune, and its tail is only as wide as the music.
  'RS Reverb': (saved) => {
    const metres = saved.number('rs', 10, 2, 50);
    const passSeconds = 0.0033 * metres;
    const kept = Math.min(0.98, 10 ** ((-6 * passSeconds) / saved.number('rt', 2.4, 0.1, 10)));
    const damping = saved.number('dp', 80, 0, 100) / 100;
    const pole = poleOf(saved.number('hd', 2000, 1000, 20_000));
    const diffusion = saved.number('df', 0.7, 0.2, 0.8);
    const direct = (1 - diffusion) ** 2;
    const level = (0.16 / saved.number('ds', 8, 4, 8)) * (1 + diffusion) ** 4 * (1 + 4 * direct + direct ** 2);
    const damped = (hz: number): number => lowPassPower(pole, hz, damping);
    return roomOrHall({
      ...loop(
        passSeconds,
        (hz) => kept * damped(hz),
        (hz) => level * lowPassPower(diffusion, hz) ** 2 * damped(hz) * lowPassPower(pole, hz, damping / 2),
      ),
      onsetMs: 55 + 1.9 * metres,
      correlation: 0.5,
      ...plateauGains(saved.number('mx', 16, 0, 100)),
    });
  },
};
