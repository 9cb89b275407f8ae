import {
  ALL_NOTES_OFF,
  ALL_SOUND_OFF,
  CHANNEL_PRESSURE,
  CONTROL_CHANGE,
  DRUM_CHANNEL,
  EXPRESSION,
  MIDI_CHANNELS,
  MOD_WHEEL,
  NOTE_OFF,
  NOTE_ON,
  PITCH_BEND,
  RESET_CONTROLLERS,
  SUSTAIN_PEDAL,
  SYSTEM_RESET,
} from './midi-codes';

export interface MidiSink {
  add(frame: number, status: number, first: number, second: number): void;
}

// Data entry sets whichever registered parameter was chosen last. Parameter 0 is the range of the pitch bend.
const DATA_COARSE = 6;
const DATA_FINE = 38;
const UNREGISTERED_FINE = 98;
const UNREGISTERED_COARSE = 99;
const REGISTERED_FINE = 100;
const REGISTERED_COARSE = 101;
const NO_PARAMETER = 127;

const UNSET = -1;
const BEND_CENTRE = 8192;
const DEFAULT_BEND_CENTS = 200;
const RESET_ON_REQUEST = [MOD_WHEEL, EXPRESSION, SUSTAIN_PEDAL, REGISTERED_FINE, REGISTERED_COARSE];

/** Where the messages so far have left every key and controller. It lets a listener join in the middle. */
export class MidiState {
  private readonly velocities = new Uint8Array(MIDI_CHANNELS * 128);
  private readonly controllers = new Int8Array(MIDI_CHANNELS * 128);
  private readonly pressures = new Uint8Array(MIDI_CHANNELS);
  private readonly bends = new Uint16Array(MIDI_CHANNELS);
  private readonly bendCents = new Uint16Array(MIDI_CHANNELS);

  constructor() {
    this.reset();
  }

  reset(): void {
    this.velocities.fill(0);
    this.controllers.fill(UNSET);
    this.pressures.fill(0);
    this.bends.fill(BEND_CENTRE);
    this.bendCents.fill(DEFAULT_BEND_CENTS);
  }

  get isAnyKeyDown(): boolean {
    for (let i = 0; i < this.velocities.length; i++) if (this.velocities[i] > 0) return true;
    return false;
  }

  /** From 0 to 127, or `fallback` if it has not been sent. */
  controller(channel: number, number: number, fallback: number): number {
    const value = this.controllers[channel * 128 + number];
    return value === UNSET ? fallback : value;
  }

  pressure(channel: number): number {
    return this.pressures[channel];
  }

  bendSemitones(channel: number): number {
    return (this.bends[channel] / BEND_CENTRE - 1) * (this.bendCents[channel] / 100);
  }

  take(status: number, first: number, second: number): void {
    const kind = status & 0xf0;
    const channel = status & 0x0f;
    if (status === SYSTEM_RESET) this.reset();
    else if (kind === NOTE_ON || kind === NOTE_OFF)
      this.velocities[channel * 128 + first] = kind === NOTE_ON ? second : 0;
    else if (kind === CONTROL_CHANGE) this.control(channel, first, second);
    else if (kind === CHANNEL_PRESSURE) this.pressures[channel] = first;
    else if (kind === PITCH_BEND) this.bends[channel] = first + 128 * second;
  }

  /** Sends the messages that lead from a reset to this state. Drums that were struck are not struck again. */
  replay(sink: MidiSink, frame: number): void {
    for (let channel = 0; channel < MIDI_CHANNELS; channel++) {
      this.replayBendRange(sink, frame, channel);
      for (let number = 0; number < ALL_SOUND_OFF; number++) {
        const value = this.controllers[channel * 128 + number];
        if (value !== UNSET) sink.add(frame, CONTROL_CHANGE | channel, number, value);
      }
      const bend = this.bends[channel];
      if (bend !== BEND_CENTRE) sink.add(frame, PITCH_BEND | channel, bend & 127, bend >> 7);
      if (this.pressures[channel] > 0) sink.add(frame, CHANNEL_PRESSURE | channel, this.pressures[channel], 0);
      for (let key = 0; key < 128 && channel !== DRUM_CHANNEL; key++) {
        const velocity = this.velocities[channel * 128 + key];
        if (velocity > 0) sink.add(frame, NOTE_ON | channel, key, velocity);
      }
    }
  }

  private replayBendRange(sink: MidiSink, frame: number, channel: number): void {
    const cents = this.bendCents[channel];
    if (cents === DEFAULT_BEND_CENTS) return;
    const status = CONTROL_CHANGE | channel;
    sink.add(frame, status, REGISTERED_COARSE, 0);
    sink.add(frame, status, REGISTERED_FINE, 0);
    sink.add(frame, status, DATA_COARSE, Math.floor(cents / 100));
    sink.add(frame, status, DATA_FINE, cents % 100);
    sink.add(frame, status, REGISTERED_COARSE, NO_PARAMETER);
    sink.add(frame, status, REGISTERED_FINE, NO_PARAMETER);
  }

  private control(channel: number, number: number, value: number): void {
    const { controllers, bendCents } = this;
    const row = channel * 128;
    if (number === RESET_CONTROLLERS) {
      for (let i = 0; i < RESET_ON_REQUEST.length; i++) controllers[row + RESET_ON_REQUEST[i]] = UNSET;
      this.bends[channel] = BEND_CENTRE;
      this.pressures[channel] = 0;
    } else if (number === ALL_SOUND_OFF || number >= ALL_NOTES_OFF) {
      this.velocities.fill(0, row, row + 128);
    } else if (number === DATA_COARSE || number === DATA_FINE) {
      if (controllers[row + REGISTERED_COARSE] !== 0 || controllers[row + REGISTERED_FINE] !== 0) return;
      const semitones = number === DATA_COARSE ? value : Math.floor(bendCents[channel] / 100);
      bendCents[channel] = 100 * semitones + (number === DATA_FINE ? Math.min(value, 99) : 0);
    } else {
      controllers[row + number] = value;
      const isUnregistered = number === UNREGISTERED_FINE || number === UNREGISTERED_COARSE;
      if (isUnregistered) controllers.fill(UNSET, row + REGISTERED_FINE, row + REGISTERED_COARSE + 1);
    }
  }
}
