import { CHUNK_FRAMES, type Chunk, type Feed } from '@worklet/messages';
import type { Channels } from '@/dsp/limits';
import type { ScoreReader } from '@/media/score';

/** How far the feeder runs ahead of the sound. It covers a slow disk and the opening of the next file. */
const AHEAD_SECONDS = 3;

export type FeedPort = Pick<MessagePort, 'postMessage' | 'onmessage'>;

/** Packs audio into chunks for the worklet, and holds the sender back while enough is waiting there. */
export class ChunkSender {
  private readonly spare: Float32Array<ArrayBuffer>[] = [];
  private open: { -readonly [Key in keyof Chunk]: Chunk[Key] } | undefined;
  /** Frames sent and not yet given back, by turn. */
  private readonly waiting = new Map<number, number>();
  private onReturn: (() => void) | undefined;

  constructor(
    private readonly port: FeedPort,
    private readonly sampleRate: number,
    private readonly channelCount: number,
  ) {
    port.onmessage = ({ data }: MessageEvent<Chunk>) => {
      const left = (this.waiting.get(data.turn) ?? 0) - data.frames;
      if (left > 0) this.waiting.set(data.turn, left);
      else this.waiting.delete(data.turn);
      this.spare.push(data.samples);
      this.onReturn?.();
    };
  }

  /** `seconds` is where in the track the audio starts. */
  write(channels: Channels, turn: number, seconds: number): void {
    if (this.open?.turn !== turn) this.flush();
    for (let done = 0; done < channels[0].length; ) {
      const samples = this.open?.samples ?? this.freeSamples();
      this.open ??= { type: 'chunk', turn, seconds: seconds + done / this.sampleRate, frames: 0, samples };
      const { frames } = this.open;
      const count = Math.min(CHUNK_FRAMES - frames, channels[0].length - done);
      for (const [c, channel] of channels.entries()) {
        samples.set(channel.subarray(done, done + count), c * CHUNK_FRAMES + frames);
      }
      done += count;
      this.open.frames += count;
      if (this.open.frames === CHUNK_FRAMES) this.flush();
    }
  }

  /** Sends one chunk of silence with the score's next messages. */
  writeScore(score: ScoreReader, frames: number, turn: number, seconds: number): void {
    const numbers: number[] = [];
    score.read({ add: (...message) => numbers.push(...message) }, frames);
    this.flush();
    this.open = {
      type: 'chunk',
      turn,
      seconds,
      frames,
      samples: this.freeSamples().fill(0),
      midi: Uint16Array.from(numbers),
    };
    this.flush();
  }

  /** Resolves when there is room for more, or after a cut. */
  async room(): Promise<void> {
    const waitingFrames = (): number => [...this.waiting.values()].reduce((sum, frames) => sum + frames, 0);
    while (waitingFrames() > AHEAD_SECONDS * this.sampleRate) {
      await new Promise<void>((resolve) => {
        this.onReturn = resolve;
      });
    }
  }

  cut(afterTurn: number): void {
    if (this.open && this.open.turn > afterTurn) this.open = undefined;
    for (const turn of this.waiting.keys()) if (turn > afterTurn) this.waiting.delete(turn);
    this.port.postMessage({ type: 'cut', afterTurn } satisfies Feed);
    this.onReturn?.();
  }

  end(turn: number): void {
    this.flush();
    this.port.postMessage({ type: 'end', turn } satisfies Feed);
  }

  private freeSamples(): Float32Array<ArrayBuffer> {
    return this.spare.pop() ?? new Float32Array(this.channelCount * CHUNK_FRAMES);
  }

  private flush(): void {
    const chunk = this.open;
    if (!chunk) return;
    this.open = undefined;
    this.waiting.set(chunk.turn, (this.waiting.get(chunk.turn) ?? 0) + chunk.frames);
    this.port.postMessage(chunk, [chunk.samples.buffer]);
  }
}
