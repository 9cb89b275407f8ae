import { BLOCK_FRAMES, type Channels } from '@/dsp/limits';
import type { MidiSink } from '@/dsp/midi-state';
import type { ScoreReader } from '../score';

/** What an export needs of the engine. */
export interface BlockProcessor {
  readonly channels: Channels;
  readonly latencyFrames: number;
  readonly midi?: MidiSink;
  process(frames: number): void;
  dispose(): void;
}

/**
 * Runs audio through the engine in whole blocks from frame 0, as the worklet does. The output starts where the input
 * does, without the latency, and is `tailFrames` longer.
 */
export async function* runBlocks(
  input: AsyncIterable<Channels>,
  engine: BlockProcessor,
  tailFrames: number,
  score?: ScoreReader,
): AsyncGenerator<Float32Array[]> {
  const { channels } = engine;
  let filled = 0;
  let toSkip = engine.latencyFrames;
  let owed = tailFrames;

  function push(piece: Channels): Float32Array[] {
    const { length } = piece[0];
    const output = channels.map(() => new Float32Array(filled + length - ((filled + length) % BLOCK_FRAMES)));
    for (let read = 0, written = 0; read < length; ) {
      const count = Math.min(BLOCK_FRAMES - filled, length - read);
      for (let c = 0; c < channels.length; c++) channels[c].set(piece[c].subarray(read, read + count), filled);
      read += count;
      filled = (filled + count) % BLOCK_FRAMES;
      if (filled > 0) break;
      if (engine.midi) score?.read(engine.midi, BLOCK_FRAMES);
      engine.process(BLOCK_FRAMES);
      for (let c = 0; c < channels.length; c++) output[c].set(channels[c], written);
      written += BLOCK_FRAMES;
    }
    const start = Math.min(toSkip, output[0].length);
    const end = Math.min(output[0].length, start + owed);
    toSkip -= start;
    owed -= end - start;
    return output.map((channel) => channel.subarray(start, end));
  }

  for await (const piece of input) {
    owed += piece[0].length;
    yield push(piece);
  }
  while (owed > 0) {
    const blocks = Math.min(128, Math.ceil((toSkip + owed) / BLOCK_FRAMES));
    yield push(channels.map(() => new Float32Array(blocks * BLOCK_FRAMES)));
  }
}
