import { params } from '@plugins/basics/matrix/plugin';
import { dbToGain, gainToDb } from '@/dsp';
import type { Settings } from '@/params';
import { channelOf } from './channels';
import { LineError, quote, readDecibels, readNumber, rounded } from './numbers';

export type Mixing = Settings<typeof params>;

const GAIN = params.fields.connections.items[0].gain;

function readChannel(word: string): number {
  const channel = channelOf(word);
  if (channel === undefined) throw new LineError(`there is no channel ${quote(word)}`);
  return channel;
}

/** "0.5*L+-6dB*R" as a factor for each channel. "0.0" is silence. */
function readSum(text: string): Map<number, number> {
  const factors = new Map<number, number>();
  for (const term of text.split('+').filter((term) => !/^0([.,]0*)?$/.test(term))) {
    const [, factorText = '1', name] = /^(?:([^*]*)\*)?(.*)$/.exec(term) ?? [];
    const factor = /db$/i.test(factorText)
      ? dbToGain(readDecibels(factorText, 'gain'))
      : readNumber(factorText, 'factor');
    const channel = readChannel(name);
    factors.set(channel, (factors.get(channel) ?? 0) + factor);
  }
  return factors;
}

function connect(from: number, to: number, factor: number): NonNullable<Mixing['connections']>[number] {
  const gain = rounded(gainToDb(Math.abs(factor)));
  if (!(gain >= GAIN.min && gain <= GAIN.max))
    throw new LineError(`a gain of ${gain} dB is not from ${GAIN.min} to ${GAIN.max} dB`);
  return { from: from + 1, to: to + 1, gain, invert: factor < 0 };
}

/** Reads what follows "Copy:". A channel that is given nothing stays as it is. */
export function readCopy(text: string): Mixing {
  const sums = new Map<number, Map<number, number>>();
  for (const assignment of text
    .replace(/ ?([=+*]) ?/g, '$1')
    .replace(/ db/gi, 'dB')
    .split(' ')) {
    const sides = assignment.split('=');
    if (sides.length !== 2) throw new LineError(`${quote(assignment)} is not of the form L=0.5*L+0.5*R`);
    sums.set(readChannel(sides[0]), readSum(sides[1]));
  }
  const size = 1 + Math.max(1, ...[...sums].flatMap(([to, factors]) => [to, ...factors.keys()]));
  const connections = Array.from({ length: size }, (_, to) => {
    const factors = [...(sums.get(to) ?? [[to, 1]])];
    return factors.filter(([, factor]) => factor !== 0).map(([from, factor]) => connect(from, to, factor));
  });
  return { size, connections: connections.flat() };
}
