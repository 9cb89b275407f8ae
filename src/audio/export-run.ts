import { signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { ExportReport } from '@/media/export/export-audio';
import type { ExportCalls, ExportRequest } from './export.worker';
import exportUrl from './export.worker.ts?thread';
import { createUnusedFile, exportStem } from './export-names';
import { regainAccess } from './file-access';
import { lazyWorker } from './threads';
import type { Track } from './track';

export type ExportSettings = Omit<ExportRequest, 'source' | 'from' | 'to' | 'tags'>;

/** Files are streamed into a folder, or else handed over whole. */
export type Destination = FileSystemDirectoryHandle | ((name: string, contents: Blob) => void);

export interface Outcome {
  readonly track: Track;
  readonly name: string;
  readonly report?: ExportReport;
  /** Why there is no report, and no file. */
  readonly problem?: string;
}

const worker = lazyWorker<ExportCalls>(exportUrl, 'export');

/** Exports some tracks, one after the other. One that fails leaves no file and does not stop the rest. */
export class ExportRun {
  readonly outcomes = signal<readonly Outcome[]>([]);
  /** Of the track in hand. */
  readonly share = signal(0);
  readonly state = signal<'running' | 'cancelled' | 'done'>('running');
  readonly finished: Promise<void>;
  private isCancelled = false;

  constructor(
    readonly tracks: readonly Track[],
    private readonly settings: ExportSettings,
    private readonly destination: Destination,
  ) {
    this.finished = this.run();
  }

  cancel(): void {
    this.isCancelled = true;
    void worker().cancel();
  }

  private async run(): Promise<void> {
    for (const track of this.tracks) {
      const outcome = await this.exportTrack(track).catch(
        (error: Error): Outcome => ({ track, name: track.title ?? track.path, problem: error.message }),
      );
      this.share.value = 0;
      if (outcome.report || !this.isCancelled) this.outcomes.value = [...this.outcomes.peek(), outcome];
      if (this.isCancelled) break;
    }
    this.state.value = this.outcomes.peek().length < this.tracks.length ? 'cancelled' : 'done';
  }

  private async exportTrack(track: Track): Promise<Outcome> {
    const { destination, settings } = this;
    const { source, from, to, title, artist, album, trackNumber } = track;
    if (!source) throw new Error('The browser has lost this file. Open it again.');
    await regainAccess(track);
    const tags = Object.fromEntries(Object.entries({ title, artist, album, trackNumber }).filter(([, value]) => value));
    const request = { ...settings, source, from, to, tags };
    const show = proxy((share: number) => {
      this.share.value = share;
      // The first request may have come before the worker had started on this track.
      if (this.isCancelled) this.cancel();
    });

    if (typeof destination === 'function') {
      const name = `${exportStem(track)}.${settings.fileType}`;
      const { report, blob } = await worker().toBlob(request, show);
      destination(name, blob);
      return { track, name, report };
    }
    const target = await createUnusedFile(destination, exportStem(track), settings.fileType);
    try {
      return { track, name: target.name, report: await worker().toFile(request, target, show) };
    } catch (error) {
      await destination.removeEntry(target.name).catch(() => undefined);
      throw error;
    }
  }
}
