import { type MidiSink, MidiState } from '@/dsp/midi-state';

export interface TimedMessage {
  readonly seconds: number;
  readonly status: number;
  readonly first: number;
  readonly second: number;
}

/** The channel messages of a MIDI file, in order of time. */
export type Score = readonly TimedMessage[];

/** Hands out a score's messages stretch by stretch, each at its nearest frame. */
export class ScoreReader {
  private frame: number;
  private next = 0;
  /** What came before the start, until it has been handed out. */
  private skipped: MidiState | undefined = new MidiState();

  constructor(
    private readonly score: Score,
    private readonly sampleRate: number,
    fromSeconds: number,
  ) {
    this.frame = Math.round(fromSeconds * sampleRate);
    for (; this.nextFrame() < this.frame; this.next++) {
      const { status, first, second } = score[this.next];
      this.skipped?.take(status, first, second);
    }
  }

  /** The first call also restores the controllers, and the notes that are held across the start. */
  read(sink: MidiSink, frames: number): void {
    this.skipped?.replay(sink, 0);
    this.skipped = undefined;
    for (; this.nextFrame() < this.frame + frames; this.next++) {
      const { status, first, second } = this.score[this.next];
      sink.add(this.nextFrame() - this.frame, status, first, second);
    }
    this.frame += frames;
  }

  private nextFrame(): number {
    return this.next < this.score.length ? Math.round(this.score[this.next].seconds * this.sampleRate) : Infinity;
  }
}
