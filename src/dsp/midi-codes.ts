export const MIDI_CHANNELS = 16;
/** Channel 10, counted from 0. */
export const DRUM_CHANNEL = 9;

// Kinds of message: the high four bits of a status.
export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const KEY_PRESSURE = 0xa0;
export const CONTROL_CHANGE = 0xb0;
export const CHANNEL_PRESSURE = 0xd0;
export const PITCH_BEND = 0xe0;
/** A whole status. It ends every note, and forgets every controller. */
export const SYSTEM_RESET = 0xff;

// Controller numbers.
export const MOD_WHEEL = 1;
export const VOLUME = 7;
export const PAN = 10;
export const EXPRESSION = 11;
export const SUSTAIN_PEDAL = 64;
export const TIMBRE = 74;
/** From here up, the numbers are commands. */
export const ALL_SOUND_OFF = 120;
export const RESET_CONTROLLERS = 121;
/** The numbers above it, which change the mode, end all notes too. */
export const ALL_NOTES_OFF = 123;

/** Bank select, data entry and parameter numbers, and those above that mean the same to every voice. */
export const RESERVED_CONTROLLERS = [
  0,
  MOD_WHEEL,
  6,
  VOLUME,
  PAN,
  EXPRESSION,
  32,
  38,
  SUSTAIN_PEDAL,
  TIMBRE,
  98,
  99,
  100,
  101,
];
