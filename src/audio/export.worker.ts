// Runs a track through an engine of its own, so playback goes on meanwhile.

import { expose } from 'comlink';
import { type ExportReport, exportAudio } from '@/media/export/export-audio';
import { FILE_TYPES, type OutputChoice } from '@/media/export/formats';
import { BlobSink, type ByteSink } from '@/media/export/sinks';
import { openAudio } from '@/media/open-audio';
import { readTags, type Tags } from '@/media/tags';
import { type ChainJob, loadChain } from './offline-chain';
import { type AudioSource, blobOf } from './turn';

export interface ExportRequest extends OutputChoice, ChainJob {
  readonly source: AudioSource;
  /** In seconds from the start of the file. */
  readonly from: number;
  readonly to?: number;
  /** They come before the file's own. */
  readonly tags: Tags;
  readonly tailSeconds: number;
}

const PROGRESS_MS = 100;

let running = new AbortController();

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
    startEngine: async (format) => (await loadChain(request, format, (text) => warnings.push(text)))(),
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
