import { spawnSync } from 'node:child_process';
import type { Channels } from '@/dsp';

export const hasEbur128 = spawnSync('ffmpeg', ['-version']).status === 0;

export interface Ebur128Reading {
  readonly momentaryLufs: number;
  readonly shortTermLufs: number;
  readonly integratedLufs: number;
  readonly rangeLu: number;
  readonly truePeakDb: number;
}

/** What ffmpeg's loudness meter reads at the end of a signal. */
export function ebur128(channels: Channels, sampleRate: number): Ebur128Reading {
  const count = channels.length;
  const interleaved = new Float32Array(count * channels[0].length);
  for (let i = 0; i < interleaved.length; i++) interleaved[i] = channels[i % count][Math.floor(i / count)];
  const source = `-v error -f f32le -ar ${sampleRate} -ac ${count} -i -`;
  const meter = '-af ebur128=peak=true:metadata=1,ametadata=print:file=- -f null -';
  const input = new Uint8Array(interleaved.buffer);
  const { stdout, stderr } = spawnSync('ffmpeg', `${source} ${meter}`.split(' '), { input, maxBuffer: 2 ** 28 });
  const printed = new Map(
    [...`${stdout}`.matchAll(/r128\.(\S+)=(\S+)/g)].map(([, key, value]) => [key, Number(value)]),
  );
  const last = (key: string): number => {
    const value = printed.get(key);
    if (value === undefined) throw new Error(`ffmpeg printed no ${key}. ${stderr}`);
    return value;
  };
  return {
    momentaryLufs: last('M'),
    shortTermLufs: last('S'),
    integratedLufs: last('I'),
    rangeLu: last('LRA'),
    truePeakDb: 20 * Math.log10(Math.max(...channels.map((_, c) => last(`true_peaks_ch${c}`)))),
  };
}
