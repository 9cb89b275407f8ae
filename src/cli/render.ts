import { extname } from 'node:path';
import { withRack } from '@/chain/rack';
import type { AudioFormat } from '@/media/audio-file';
import { type ExportReport, exportAudio } from '@/media/export/export-audio';
import { checkChoice, FILE_TYPES, type FileType, type OutputChoice, type SampleFormat } from '@/media/export/formats';
import { openAudio } from '@/media/open-audio';
import { readTags } from '@/media/tags';
import { about, printWarnings } from './errors';
import { decodeWithFfmpeg } from './ffmpeg-aac';
import { withFile } from './input-file';
import { loadChain, startEngine } from './load-chain';
import { isSameFile, withOutput } from './output-file';
import { withProgress } from './progress';

export interface RenderOptions {
  readonly chain?: string;
  readonly format?: SampleFormat;
  readonly rate?: number;
  readonly tail: number;
  readonly json?: boolean;
}

export async function render(input: string, output: string, options: RenderOptions): Promise<void> {
  const choice = await about(output, () => checkOutput(input, output, options));
  const chain = await loadChain(options.chain);
  for (const path of chain.paths) {
    if (await isSameFile(path, output)) throw new Error(`${output}: The output would overwrite a file of the chain.`);
  }
  const warnings = [...chain.warnings];
  const report = await about(input, () =>
    withFile(input, async (file) => {
      const source = await openAudio(file, { aacDecoder: decodeWithFfmpeg });
      const played = source.score ? { ...chain, chain: withRack(chain.chain) } : chain;
      const job = {
        ...choice,
        source,
        tags: await readTags(file),
        tailSeconds: options.tail,
        startEngine: (format: AudioFormat) => startEngine(played, format, (warning) => warnings.push(warning)).engine,
      };
      return withOutput(output, (sink) => withProgress((onProgress) => exportAudio({ ...job, sink, onProgress })));
    }),
  );
  warnings.push(...report.warnings);
  printWarnings(warnings);
  console.log(options.json ? toJson({ ...report, warnings }) : `${output}: ${toSummary(report)}`);
}

async function checkOutput(input: string, output: string, { format, rate }: RenderOptions): Promise<OutputChoice> {
  if (await isSameFile(input, output)) throw new Error('The output would overwrite the input. Choose another name.');
  const extension = extname(output).slice(1).toLowerCase();
  if (!Object.hasOwn(FILE_TYPES, extension)) throw new Error('The name must end in .wav, .flac, .mp3 or .opus.');
  const choice = { fileType: extension as FileType, sampleFormat: format, sampleRate: rate };
  checkChoice(choice);
  return choice;
}

/** JSON has no minus infinity, so the levels of silence come out as null. */
function toJson(report: ExportReport): string {
  const { frames, sampleRate, channelCount: channels, clippedSamples, warnings } = report;
  const [loudnessLufs, truePeakDb] = [report.loudnessLufs, report.truePeakDb].map((db) => Number(db.toFixed(2)));
  return JSON.stringify({ frames, sampleRate, channels, loudnessLufs, truePeakDb, clippedSamples, warnings });
}

function toSummary({
  frames,
  sampleRate,
  channelCount,
  loudnessLufs,
  truePeakDb,
  clippedSamples,
}: ExportReport): string {
  return [
    `${(frames / sampleRate).toFixed(1)} s`,
    `${sampleRate} Hz`,
    ['mono', 'stereo'][channelCount - 1] ?? `${channelCount} channels`,
    Number.isFinite(loudnessLufs) && `${loudnessLufs.toFixed(1)} LUFS`,
    Number.isFinite(truePeakDb) ? `true peak ${truePeakDb.toFixed(1)} dB` : 'silent',
    clippedSamples > 0 && `${clippedSamples} samples beyond full scale`,
  ]
    .filter(Boolean)
    .join(', ');
}
