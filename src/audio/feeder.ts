import { CHUNK_FRAMES } from '@worklet/messages';
import type { AudioFormat } from '@/media/audio-file';
import { Conformer } from '@/media/conform';
import { type AudioFile, openAudio } from '@/media/open-audio';
import { type Score, ScoreReader } from '@/media/score';
import { ChunkSender, type FeedPort } from './chunk-sender';
import { type AudioSource, blobOf, type Gains, type Turn } from './turn';
import { readTurn, replayGainOf } from './turn-reader';

export type FileFacts = Pick<
  AudioFile,
  'formatName' | 'bitsPerSample' | 'sampleRate' | 'channelCount' | 'frames' | 'warnings'
>;

export type FeederEvent =
  | { readonly type: 'opened'; readonly turn: number; readonly facts: FileFacts }
  | { readonly type: 'failed'; readonly turn: number; readonly reason: string };

/** An unbroken run of audio in one format. Tracks that share one join without a seam, also when resampled. */
interface Run {
  readonly format: AudioFormat;
  readonly conformer: Conformer;
  gain: number;
  turn: number;
  seconds: number;
}

/** Decodes turn after turn and sends the audio to the worklet, with no help from the page. */
export class Feeder {
  private readonly sender: ChunkSender;
  private pending: Turn[] = [];
  /** The turn that is being read, or the last one that was. */
  private reading = 0;
  private run: Run | undefined;
  private isBusy = false;
  /** Kept open, since seeking and looping come back to it. */
  private opened: { readonly trackId: number; readonly file: AudioFile } | undefined;
  private tagged: { readonly trackId: number; readonly tags: Promise<Gains> } | undefined;

  constructor(
    port: FeedPort,
    private readonly engine: AudioFormat,
    private readonly tell: (event: FeederEvent) => void,
  ) {
    this.sender = new ChunkSender(port, engine.sampleRate, engine.channelCount);
  }

  /** Replaces all turns after `afterTurn`, whether or not they have been sent. */
  plan(afterTurn: number, turns: readonly Turn[]): void {
    this.pending = [...this.pending.filter(({ number }) => number <= afterTurn), ...turns];
    if (this.reading > afterTurn) {
      this.reading = afterTurn;
      this.run = undefined;
    }
    this.sender.cut(afterTurn);
    if (!this.isBusy) void this.work();
  }

  private async work(): Promise<void> {
    this.isBusy = true;
    for (let turn = this.pending.shift(); turn; turn = this.pending.shift()) {
      this.reading = turn.number;
      try {
        await this.feed(turn);
      } catch (error) {
        this.close();
        this.tagged = undefined;
        this.tell({ type: 'failed', turn: turn.number, reason: (error as Error).message });
      }
    }
    this.endRun();
    this.sender.end(this.reading);
    this.isBusy = false;
  }

  private async feed(turn: Turn): Promise<void> {
    const isWithdrawn = (): boolean => this.reading !== turn.number;
    const gaining = this.gainOf(turn);
    // If both fail, opening has the better reason.
    gaining.catch(() => undefined);
    const file = await this.open(turn);
    const gain = await gaining;
    if (isWithdrawn()) return;
    const { formatName, bitsPerSample, sampleRate, channelCount, frames } = file;
    const facts = { formatName, bitsPerSample, sampleRate, channelCount, frames, warnings: [...file.warnings] };
    this.tell({ type: 'opened', turn: turn.number, facts });
    if (file.score) return this.feedScore(file.score, turn, frames / sampleRate);

    const run = this.runFor(file, gain);
    const blocks = readTurn(file, turn, gain, run.gain);
    Object.assign(run, { gain, turn: turn.number, seconds: turn.from });
    for await (const block of blocks) {
      if (isWithdrawn()) return;
      this.write(run, run.conformer.push(block));
      await this.sender.room();
    }
  }

  /** A MIDI file is played at the engine's own rate, so that each message falls on its nearest frame. */
  private async feedScore(score: Score, turn: Turn, fileSeconds: number): Promise<void> {
    const { sampleRate } = this.engine;
    const reader = new ScoreReader(score, sampleRate, turn.from);
    const end = Math.round(Math.min(fileSeconds, turn.to ?? Infinity) * sampleRate);
    this.endRun();
    for (let at = Math.round(turn.from * sampleRate); at < end && this.reading === turn.number; at += CHUNK_FRAMES) {
      this.sender.writeScore(reader, Math.min(CHUNK_FRAMES, end - at), turn.number, at / sampleRate);
      await this.sender.room();
    }
  }

  private async open({ source, trackId }: Turn): Promise<AudioFile> {
    if (this.opened?.trackId !== trackId) {
      this.close();
      this.opened = { trackId, file: await openAudio(await blobOf(source)) };
    }
    return this.opened.file;
  }

  private async gainOf({ source, trackId, replayGain, gains }: Turn): Promise<number> {
    if (replayGain === 'off') return 1;
    if (this.tagged?.trackId !== trackId) this.tagged = { trackId, tags: readGains(source) };
    return replayGainOf(await this.tagged.tags, replayGain, gains);
  }

  private close(): void {
    this.opened?.file.close();
    this.opened = undefined;
  }

  private runFor({ sampleRate, channelCount }: AudioFormat, gain: number): Run {
    if (this.run?.format.sampleRate === sampleRate && this.run.format.channelCount === channelCount) return this.run;
    this.endRun();
    const format = { sampleRate, channelCount };
    this.run = { format, conformer: new Conformer(format, this.engine), gain, turn: 0, seconds: 0 };
    return this.run;
  }

  private endRun(): void {
    if (this.run) this.write(this.run, this.run.conformer.flush());
    this.run = undefined;
  }

  private write(run: Run, channels: readonly Float32Array[]): void {
    this.sender.write(channels, run.turn, run.seconds);
    run.seconds += channels[0].length / this.engine.sampleRate;
  }
}

async function readGains(source: AudioSource): Promise<Gains> {
  const { readTags } = await import('@/media/tags');
  return readTags(await blobOf(source), { skipCover: true });
}
