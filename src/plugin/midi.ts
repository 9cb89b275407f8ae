import { MidiState } from '@/dsp/midi-state';

export * from '@/dsp/midi-codes';
export * from '@/dsp/midi-state';

/** More than a keyboard or a file gives in one block. Any beyond are dropped. */
const CAPACITY = 4096;

/** The MIDI channel messages of one block, in order of time. */
export class MidiEvents {
  count = 0;
  /** Where the messages of all earlier blocks have led, and how many they were. */
  readonly past = new MidiState();
  pastCount = 0;
  /** The frame of the block at which each falls. */
  readonly frames = new Uint8Array(CAPACITY);
  /** The kind in the high four bits, the channel in the low four. */
  readonly statuses = new Uint8Array(CAPACITY);
  /** The note or controller, or the low seven bits of a pitch bend. */
  readonly firsts = new Uint8Array(CAPACITY);
  /** The velocity or value, or the high seven bits of a pitch bend. */
  readonly seconds = new Uint8Array(CAPACITY);

  add(frame: number, status: number, first: number, second: number): void {
    if (this.count === CAPACITY) return;
    const at = this.count++;
    this.frames[at] = frame;
    this.statuses[at] = status;
    this.firsts[at] = first;
    this.seconds[at] = second;
  }

  /** Ends the block: its messages join the past. */
  finish(): void {
    for (let i = 0; i < this.count; i++) this.past.take(this.statuses[i], this.firsts[i], this.seconds[i]);
    this.pastCount += this.count;
    this.count = 0;
  }

  addAll({ count, frames, statuses, firsts, seconds }: MidiEvents): void {
    for (let i = 0; i < count; i++) this.add(frames[i], statuses[i], firsts[i], seconds[i]);
  }
}
