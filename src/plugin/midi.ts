// Kinds of message: the high four bits of a status.
export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const CONTROL_CHANGE = 0xb0;
export const PITCH_BEND = 0xe0;

// Controller numbers.
export const MOD_WHEEL = 1;
export const SUSTAIN_PEDAL = 64;
export const ALL_SOUND_OFF = 120;
export const ALL_NOTES_OFF = 123;

/** More than a keyboard or a file gives in one block. Any beyond are dropped. */
const CAPACITY = 512;

/** The MIDI channel messages of one block, in order of time. */
export class MidiEvents {
  count = 0;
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

  addAll({ count, frames, statuses, firsts, seconds }: MidiEvents): void {
    for (let i = 0; i < count; i++) this.add(frames[i], statuses[i], firsts[i], seconds[i]);
  }
}
