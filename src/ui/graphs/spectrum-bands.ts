import { powerToDb } from '@/dsp/decibels';
import { hzToNote, noteName } from '@/params/notes';
import { type Axis, formatHz, frequencyAxis, linearAxis, placeOn, valueAt } from './axis';
import { LiveSpectrum } from './live-spectrum';

/** Stands for silence, since minus infinity cannot be interpolated. */
export const SILENT_DB = -200;
/** Beside a pure tone the window falls by no more than this from one bin to the next. */
const STEEPEST_FALL_DB = 8;
const LOWEST_NOTE_HZ = 16;

/** Octaves cover what is heard. A linear axis goes on to half the sample rate, to show a recording's bandwidth. */
export function spectrumAxis(kind: 'log' | 'linear', sampleRate: number): Axis {
  const nyquist = sampleRate / 2;
  if (kind === 'log') return frequencyAxis(20, Math.min(20_000, nyquist));
  const step = [500, 1000, 2000, 4000, 8000, 16_000].find((step) => nyquist / step <= 8) ?? 32_000;
  return { ...linearAxis(0, nyquist, step), format: formatHz };
}

export const formatPitch = (hz: number): string =>
  hz < LOWEST_NOTE_HZ ? formatHz(Math.max(0, hz)) : `${formatHz(hz)} · ${noteName(hzToNote(hz))}`;

/**
 * A stream's spectrum as the levels of bands that are evenly spaced along an axis, ends included. A band reads the
 * highest level within it, so a sine reads its peak level in dBFS at any frequency and resolution.
 */
export class SpectrumBands {
  readonly frequencies: Float32Array;
  /** As of the last `analyse`. */
  readonly levelsDb: Float32Array;
  private readonly spectrum: LiveSpectrum;
  /** The borders of the bands, in bins. */
  private readonly edges: Float64Array;
  private readonly octavesFrom1k: Float32Array;

  constructor(
    size: number,
    sampleRate: number,
    private readonly axis: Axis,
    count: number,
  ) {
    const hzAt = (band: number): number => valueAt(axis, band / (count - 1));
    const binAt = (band: number): number => Math.max(0, Math.min(size / 2 - 1, (hzAt(band) * size) / sampleRate));
    this.spectrum = new LiveSpectrum(size);
    this.frequencies = Float32Array.from({ length: count }, (_, band) => hzAt(band));
    this.edges = Float64Array.from({ length: count + 1 }, (_, band) => binAt(band - 0.5));
    this.octavesFrom1k = this.frequencies.map((hz) => Math.log2(Math.max(20, hz) / 1000));
    this.levelsDb = new Float32Array(count).fill(SILENT_DB);
  }

  push(samples: Float32Array): void {
    this.spectrum.push(samples);
  }

  bandAt(hz: number): number {
    const last = this.levelsDb.length - 1;
    return Math.max(0, Math.min(last, Math.round(placeOn(this.axis, hz) * last)));
  }

  /** The tilt turns the levels about 1 kHz. */
  analyse(tiltDbPerOctave = 0): Float32Array {
    const { edges, levelsDb } = this;
    const powers = this.spectrum.analyse();
    for (let band = 0; band < levelsDb.length; band++) {
      const db = highestDb(powers, edges[band], edges[band + 1]);
      levelsDb[band] = db <= SILENT_DB ? SILENT_DB : db + tiltDbPerOctave * this.octavesFrom1k[band];
    }
    return levelsDb;
  }
}

const binDb = (powers: Float32Array, bin: number): number =>
  Math.max(SILENT_DB, powerToDb(powers[Math.min(powers.length - 1, Math.abs(bin))]));

function highestDb(powers: Float32Array, from: number, to: number): number {
  if (to - from < 1) {
    const between = interpolatedDb(powers, (from + to) / 2);
    // Points this far apart could straddle a crest.
    const mayMissCrest = to - from > 0.3 && Math.ceil(from) < to;
    return mayMissCrest ? Math.max(between, crestDb(powers, Math.ceil(from))) : between;
  }
  let best = Math.round(from);
  for (let bin = best + 1; bin <= Math.round(to); bin++) if (powers[bin] > powers[best]) best = bin;
  return crestDb(powers, best);
}

/** A tone between two bins reads up to 0.8 dB low in both. The parabola through three bins finds its true height. */
function crestDb(powers: Float32Array, bin: number): number {
  const db = binDb(powers, bin);
  const before = Math.min(STEEPEST_FALL_DB, db - binDb(powers, bin - 1));
  const after = Math.min(STEEPEST_FALL_DB, db - binDb(powers, bin + 1));
  return before >= 0 && after > 0 ? db + (before - after) ** 2 / (8 * (before + after)) : db;
}

/** A Catmull-Rom spline through the bins' levels. Deep valleys beside the span are raised, or it would overshoot. */
function interpolatedDb(powers: Float32Array, place: number): number {
  const bin = Math.floor(place);
  const t = place - bin;
  const b = binDb(powers, bin);
  const c = binDb(powers, bin + 1);
  const a = Math.max(binDb(powers, bin - 1), b - STEEPEST_FALL_DB);
  const d = Math.max(binDb(powers, bin + 2), c - STEEPEST_FALL_DB);
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}
