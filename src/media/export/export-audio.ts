import { Arena, type Channels } from '@/dsp';
import type { AudioFile, AudioFormat } from '../audio-file';
import { Conformer, resampledFrames } from '../conform';
import { ScoreReader } from '../score';
import type { Tags } from '../tags';
import type { Encoder, EncoderSettings } from './encoder';
import { FILE_TYPES, type FileType, type OutputChoice, outputFormat } from './formats';
import { LevelReport, type Levels } from './level-report';
import { type BlockProcessor, runBlocks } from './run-blocks';
import { type ByteSink, WriteBehind } from './sinks';
import { toOutputTags } from './tag-writers';

export interface ExportJob extends OutputChoice {
  readonly source: AudioFile;
  /** A part of the source, such as a track of a CUE sheet, in the source's frames. */
  readonly fromFrame?: number;
  readonly toFrame?: number;
  readonly tags?: Tags;
  /** Time added at the end, for reverb and echoes. */
  readonly tailSeconds?: number;
  /** The export disposes of the engine. */
  startEngine(format: AudioFormat): BlockProcessor | Promise<BlockProcessor>;
  readonly sink: ByteSink;
  /** From 0 to 1, many times a second. */
  onProgress?(share: number): void;
  /** Makes the export reject with the signal's reason. What the sink holds is then of no use. */
  readonly signal?: AbortSignal;
}

export interface ExportReport extends AudioFormat, Levels {
  readonly frames: number;
  readonly warnings: readonly string[];
}

const ENCODERS: Record<FileType, () => Promise<{ createEncoder(settings: EncoderSettings): Promise<Encoder> }>> = {
  wav: () => import('./wav'),
  flac: () => import('./flac'),
  mp3: () => import('./mp3'),
  opus: () => import('./opus'),
};

/** Streams a source through the resampler, the engine, any mix-down and an encoder, in that order. */
export async function exportAudio(job: ExportJob): Promise<ExportReport> {
  const { source, fromFrame = 0, tailSeconds = 0, sink } = job;
  const output = outputFormat(source, job);
  const { sampleRate, channelCount } = output;
  const engineFormat = { sampleRate, channelCount: source.channelCount };
  const sourceFrames = Math.min(job.toFrame ?? source.frames, source.frames) - fromFrame;
  if (sourceFrames <= 0) throw new Error('The track starts after the end of its file.');
  const tailFrames = Math.round(tailSeconds * sampleRate);
  const frames = resampledFrames(sourceFrames, source.sampleRate, sampleRate) + tailFrames;
  const { createEncoder } = await ENCODERS[job.fileType]();
  const encoder = await createEncoder({ ...output, frames, tags: await toOutputTags(job.tags ?? {}) });

  const writer = new WriteBehind(sink);
  const arena = new Arena();
  let engine: BlockProcessor | undefined;
  try {
    engine = await job.startEngine(engineFormat);
    const input = conformed(source.read(fromFrame), sourceFrames, new Conformer(source, engineFormat));
    const mixDown = new Conformer(engineFormat, output);
    const report = new LevelReport(arena, output);
    await writer.append(encoder.header());
    const score = source.score && new ScoreReader(source.score, sampleRate, fromFrame / source.sampleRate);
    let done = 0;
    for await (const processed of runBlocks(input, engine, tailFrames, score)) {
      job.signal?.throwIfAborted();
      const channels = mixDown.push(processed);
      report.add(channels);
      await writer.append(encoder.encode(channels));
      done += channels[0].length;
      job.onProgress?.(done / frames);
    }
    await writer.append(encoder.finish());
    await writer.finish(encoder.header());
    const levels = report.finish();
    return { frames, sampleRate, channelCount, ...levels, warnings: warningsOf(job, output, levels) };
  } finally {
    await writer.settled;
    encoder.free?.();
    engine?.dispose();
    arena.release();
  }
}

async function* conformed(pieces: AsyncIterable<Channels>, frames: number, conformer: Conformer) {
  let left = frames;
  for await (const channels of pieces) {
    yield conformer.push(channels.map((channel) => channel.subarray(0, left)));
    left -= channels[0].length;
    if (left <= 0) break;
  }
  yield conformer.flush();
}

function warningsOf(job: ExportJob, output: ReturnType<typeof outputFormat>, levels: Levels): string[] {
  const { source, fileType } = job;
  const { name } = FILE_TYPES[fileType];
  const warnings = [...source.warnings];
  if (output.channelCount < source.channelCount) {
    warnings.push(`${source.channelCount} channels are mixed down to stereo for ${name}.`);
  }
  if (levels.clippedSamples > 0 && !(fileType === 'wav' && output.sampleFormat === 'f32')) {
    const excessDb = (Math.ceil(10 * levels.truePeakDb) / 10).toFixed(1);
    warnings.push(`${levels.clippedSamples} samples clip. Lower the level by ${excessDb} dB, or add a limiter.`);
  }
  return warnings;
}
