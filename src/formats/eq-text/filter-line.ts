import { params } from '@plugins/eq/parametric-eq/plugin';
import type { FilterType } from '@/dsp';
import { clamp, type Settings } from '@/params';
import { readFirstOrder } from './first-order';
import { ASSUMED_RATE, LineError, type Note, quote, readDecibels, readFrequency, readNumber, rounded } from './numbers';

export type Band = NonNullable<Settings<typeof params>['bands']>[number];

interface Kind {
  readonly type: FilterType;
  /** Without it, the line must give a width, unless it is a shelf. */
  readonly defaultQ?: number;
  /** With a slope in decibels, Fc is where the shelf levels out rather than its midpoint. */
  readonly hasCorner?: boolean;
  readonly isFirstOrder?: boolean;
}

const BUTTERWORTH = { defaultQ: rounded(Math.SQRT1_2) };
const KINDS: readonly (readonly [RegExp, Kind])[] = [
  [/^(PK|PEQ|MODAL)$/, { type: 'bell' }],
  [/^LPQ?$/, { type: 'lowPass', ...BUTTERWORTH }],
  [/^HPQ?$/, { type: 'highPass', ...BUTTERWORTH }],
  [/^LP1$/, { type: 'lowPass', ...BUTTERWORTH, isFirstOrder: true }],
  [/^HP1$/, { type: 'highPass', ...BUTTERWORTH, isFirstOrder: true }],
  [/^BPQ?$/, { type: 'bandPass', ...BUTTERWORTH }],
  [/^(NO|NOTCH)Q?$/, { type: 'notch', defaultQ: 30 }],
  [/^AP$/, { type: 'allPass' }],
  [/^LS$/, { type: 'lowShelf', hasCorner: true }],
  [/^HS$/, { type: 'highShelf', hasCorner: true }],
  [/^LS[CQ]$/, { type: 'lowShelf' }],
  [/^HS[CQ]$/, { type: 'highShelf' }],
];

/** In the terms of the Audio EQ Cookbook, where 1 is the steepest shelf that does not overshoot. */
const DEFAULT_SHELF_SLOPE = 0.9;
const DB_PER_SHELF_SLOPE = 12;
const LOWEST_NYQUIST_HZ = 22_050;
const RANGES = params.fields.bands.items[0];
const FIELD_NAME = /(?<![a-z])(fc|gain|q|bw ?oct|t60 target)(?![a-z]) ?[:=]?/i;

/** "Fc 100 Hz Q 2" as { fc: "100 Hz", q: "2" }, with what comes before them as `kind`. */
function readFields(text: string): Partial<Record<string, string>> {
  // REW writes "HP Q" for HPQ.
  const [kind, ...rest] = text.replace(/^(\w+) Q(?= Fc)/i, '$1Q').split(FIELD_NAME);
  const fields: Record<string, string> = { kind: kind.trim() };
  for (let i = 0; i < rest.length; i += 2) {
    const name = rest[i].toLowerCase().replace(' ', '');
    if (name in fields) throw new LineError(`it gives ${rest[i]} twice`);
    fields[name] = rest[i + 1].trim().replace(/[,;]$/, '');
  }
  return fields;
}

function readHertz(text: string): number {
  const kilo = /^(.*?) ?k(hz)?$/i.exec(text);
  return kilo ? rounded(1000 * readNumber(kilo[1], 'frequency')) : readFrequency(text.replace(/ ?hz$/i, ''));
}

function positive(value: number, name: string): number {
  if (value <= 0) throw new LineError(`${name} ${value} is not above zero`);
  return value;
}

function qOfBandwidth(octaves: number, hz: number): number {
  const w = (2 * Math.PI * hz) / ASSUMED_RATE;
  const warp = w < Math.PI ? w / Math.sin(w) : 1;
  return rounded(1 / (2 * Math.sinh((Math.LN2 / 2) * octaves * warp)));
}

function qOfShelf(slope: number, gainDb: number): number {
  const a = 10 ** (gainDb / 40);
  const squaredDamping = (a + 1 / a) * (1 / slope - 1) + 2;
  if (!(squaredDamping > 0)) throw new LineError(`its slope is too steep for a shelf of ${gainDb} dB`);
  return rounded(1 / Math.sqrt(squaredDamping));
}

function readShape(text: string): Band & { frequency: number; gain: number; q: number } {
  if (/^IIR\b/i.test(text)) return { gain: 0, q: BUTTERWORTH.defaultQ, ...readFirstOrder(text) };
  const fields = readFields(text);
  const [, name = '', slopeText = ''] = /^(\S+) ?(.*)$/.exec(fields.kind ?? '') ?? [];
  const kind = KINDS.find(([pattern]) => pattern.test(name.toUpperCase()))?.[1];
  if (!kind) throw new LineError(name ? `the filter type ${quote(name)} is not supported` : 'it has no filter type');
  const { type } = kind;
  const isShelf = type === 'lowShelf' || type === 'highShelf';
  if (slopeText && !isShelf) throw new LineError(`${quote(fields.kind ?? '')} is not a filter type followed by Fc`);

  let frequency = positive(readHertz(fields.fc ?? ''), 'Fc');
  const gain = isShelf || type === 'bell' ? readDecibels(fields.gain ?? '', 'gain') : 0;
  let q = kind.defaultQ;
  if (slopeText) {
    const slope = positive(readDecibels(slopeText, 'slope'), 'the slope') / DB_PER_SHELF_SLOPE;
    const shift = kind.hasCorner ? 10 ** (Math.abs(gain) / (80 * slope)) : 1;
    frequency = rounded(type === 'lowShelf' ? frequency * shift : frequency / shift);
    q = qOfShelf(slope, gain);
  } else if (fields.q !== undefined) {
    q = positive(readNumber(fields.q, 'Q'), 'Q');
  } else if (fields.bwoct !== undefined) {
    q = qOfBandwidth(positive(readNumber(fields.bwoct, 'bandwidth'), 'BW Oct'), frequency);
  } else if (isShelf) {
    q = qOfShelf(DEFAULT_SHELF_SLOPE, gain);
  }
  if (q === undefined) throw new LineError('it gives neither Q nor BW Oct');
  return { type, frequency, gain, q, ...(kind.isFirstOrder && { slope: '6' }) };
}

function readBand(text: string, note: Note): Band {
  const band = readShape(text);
  const { frequency, gain, q } = RANGES;
  if (band.frequency < frequency.min || band.frequency > frequency.max) {
    throw new LineError(
      `its frequency reads as ${band.frequency} Hz, and must be ${frequency.min} to ${frequency.max} Hz`,
    );
  }
  // So large a boost is a slip of the finger, and the nearest that we can do would still be deafening.
  if (band.gain > gain.max) throw new LineError(`a boost of ${band.gain} dB is more than the ${gain.max} dB allowed`);
  const fitted = { ...band, gain: Math.max(gain.min, band.gain), q: clamp(band.q, q.min, q.max) };
  if (fitted.gain !== band.gain) note(`the gain of ${band.gain} dB is limited to ${fitted.gain} dB`);
  if (fitted.q !== band.q) note(`Q ${band.q} is limited to ${fitted.q}`);
  if (band.frequency >= LOWEST_NYQUIST_HZ) {
    note(`the filter at ${band.frequency} Hz is skipped unless the sample rate is above ${2 * band.frequency} Hz`);
  }
  return fitted;
}

/** Reads what follows "Filter 1:". An empty slot gives nothing. */
export function readFilter(text: string, note: Note): Band | undefined {
  const [, state, rest] = /^(on|off)\b ?(.*)$/i.exec(text) ?? [];
  if (!state) throw new LineError('it says neither ON nor OFF');
  if (/^none\b/i.test(rest)) return undefined;
  if (state.toLowerCase() === 'on') return readBand(rest, note);
  try {
    return { ...readBand(rest, () => undefined), on: false };
  } catch (error) {
    // Programs fill their unused rows with zeros.
    if (error instanceof LineError) return undefined;
    throw error;
  }
}
