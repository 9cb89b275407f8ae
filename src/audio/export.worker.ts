// Runs a track through an engine of its own, so playback goes on meanwhile.

import { entries } from 'virtual:plugin-catalog';
import { Engine } from '@worklet/engine';
import { expose } from 'comlink';
import { prepareProgram } from '@/chain/prepare-program';
import type { AudioFormat } from '@/media/audio-file';
import { type ExportReport, exportAudio } from '@/media/export/export-audio';
import { FILE_TYPES, type OutputChoice } from '@/media/export/formats';
import { BlobSink, type ByteSink } from '@/media/export/sinks';
import { openAudio } from '@/media/open-audio';
import { readTags, type Tags } from '@/media/tags';
import { type Asset, assetIdOf, lookupIn, type Program } from '@/plugin';
import { readAsset } from '@/storage/assets';
import { type AudioSource, blobOf } from './turn';

export interface ExportRequest extends OutputChoice {
  readonly source: AudioSource;
  /** In seconds from the start of the file. */
  readonly from: number;
  readonly to?: number;
  /** They come before the file's own. */
  readonly tags: Tags;
  readonly program: Program;
  readonly tailSeconds: number;
}

const PROGRESS_MS = 100;

let running = new AbortController();

async function startEngine(unprepared: Program, format: AudioFormat, warnings: string[]): Promise<Engine> {
  const used = entries.filter(({ key }) => unprepared.some(({ type }) => type === key));
  const findPlugin = lookupIn(await Promise.all(used.map(({ load }) => load())));
  const assets = new Map<string, Asset>();
  for (const { prepared } of unprepared) {
    const id = prepared && assetIdOf(prepared.request);
    const asset = id && (await readAsset(id));
    if (asset) assets.set(id, asset);
  }
  const program = prepareProgram(unprepared, findPlugin, format.sampleRate, assets);
  const onFault = (slotId: number, reason: string): void => {
    const { type = '' } = program.find(({ id }) => id === slotId) ?? {};
    warnings.push(`${findPlugin(type)?.name ?? type} is skipped. ${reason}`);
  };
  for (const { id, prepared } of program) if (prepared?.error) onFault(id, prepared.error);
  return new Engine({ ...format, findPlugin, program, onFault });
}

async function run(request: ExportRequest, sink: ByteSink, show: (share: number) => void): Promise<ExportReport> {
  const file = await blobOf(request.source);
  const source = await openAudio(file);
  const warnings: string[] = [];
  let shownAt = 0;
  const report = await exportAudio({
    ...request,
    source,
    fromFrame: Math.round(request.from * source.sampleRate),
    toFrame: Math.round((request.to ?? Number.POSITIVE_INFINITY) * source.sampleRate),
    tags: { ...(await readTags(file)), ...request.tags },
    startEngine: (format) => startEngine(request.program, format, warnings),
    sink,
    signal: running.signal,
    onProgress(share) {
      if (performance.now() - shownAt < PROGRESS_MS) return;
      shownAt = performance.now();
      show(share);
    },
  });
  return { ...report, warnings: [...warnings, ...report.warnings] };
}

const calls = {
  async toBlob(request: ExportRequest, show: (share: number) => void): Promise<{ report: ExportReport; blob: Blob }> {
    running = new AbortController();
    const sink = new BlobSink();
    return { report: await run(request, sink, show), blob: sink.toBlob(FILE_TYPES[request.fileType].mediaType) };
  },

  async toFile(
    request: ExportRequest,
    target: FileSystemFileHandle,
    show: (share: number) => void,
  ): Promise<ExportReport> {
    running = new AbortController();
    const stream = await target.createWritable();
    try {
      const report = await run(
        request,
        { write: (data, position) => stream.write({ type: 'write', data, position }) },
        show,
      );
      await stream.close();
      return report;
    } catch (error) {
      await stream.abort().catch(() => undefined);
      throw error;
    }
  },

  cancel: (): void => running.abort(),
};

export type ExportCalls = typeof calls;
expose(calls);
