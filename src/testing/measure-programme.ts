import { Arena, BLOCK_FRAMES, type Channels, gainToDb } from '@/dsp';
import { LoudnessMeter } from '@/dsp/loudness';
import { TRUE_PEAK_DELAY_FRAMES, TruePeakMeter } from '@/dsp/true-peak';

/** The loudness and true peak of audio that is in memory as a whole. */
export function measureProgramme(channels: Channels, sampleRate: number, blockFrames = BLOCK_FRAMES) {
  const arena = new Arena();
  const block = arena.blocks(channels.length);
  const loudness = new LoudnessMeter(arena, channels.length, sampleRate);
  const truePeak = new TruePeakMeter(arena, channels.length);
  for (let at = 0; at < channels[0].length; at += blockFrames) {
    const frames = Math.min(blockFrames, channels[0].length - at);
    for (const [c, channel] of channels.entries()) block[c].set(channel.subarray(at, at + frames));
    loudness.add(block, frames);
    truePeak.add(block, frames);
  }
  for (const channel of block) channel.fill(0);
  truePeak.add(block, TRUE_PEAK_DELAY_FRAMES);
  arena.release();
  const { momentaryLufs, shortTermLufs, integratedLufs, rangeLu } = loudness;
  return { momentaryLufs, shortTermLufs, integratedLufs, rangeLu, truePeakDb: gainToDb(truePeak.peak) };
}
