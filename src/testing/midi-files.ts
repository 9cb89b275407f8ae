// MIDI files written byte by byte, so that they share no code with the reader.

/** Ticks since the last event, and then the event's bytes. */
export type FileEvent = readonly [ticks: number, ...bytes: number[]];

const bigEndian = (value: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => (value >>> (8 * (count - 1 - index))) & 255);

function variableLength(value: number): number[] {
  const bytes = [value & 127];
  for (let rest = value >> 7; rest > 0; rest >>= 7) bytes.unshift(128 | (rest & 127));
  return bytes;
}

export const chunk = (id: string, bytes: readonly number[]): number[] => [
  ...Array.from(id, (letter) => letter.charCodeAt(0)),
  ...bigEndian(bytes.length, 4),
  ...bytes,
];

export const tempo = (ticks: number, beatsPerMinute: number): FileEvent => [
  ticks,
  0xff,
  0x51,
  3,
  ...bigEndian(60e6 / beatsPerMinute, 3),
];

/** At the default division and tempo there are 1000 ticks to a second. */
export function midiFile(tracks: readonly (readonly FileEvent[])[], division = 500): Uint8Array<ArrayBuffer> {
  const header = [tracks.length > 1 ? 1 : 0, tracks.length, division].flatMap((value) => bigEndian(value, 2));
  const bodies = tracks.map((events) => events.flatMap(([ticks, ...bytes]) => [...variableLength(ticks), ...bytes]));
  return Uint8Array.from([
    ...chunk('MThd', header),
    ...bodies.flatMap((body) => chunk('MTrk', [...body, 0, 0xff, 0x2f, 0])),
  ]);
}
