const NAMES = ['C', 'C♯', 'D', 'D♯', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'A♯', 'B'];
const A4 = 69;

export const noteToHz = (note: number): number => 440 * 2 ** ((note - A4) / 12);
export const hzToNote = (hz: number): number => A4 + 12 * Math.log2(hz / 440);

/** The name of the nearest MIDI note; 60 is C4. */
export function noteName(note: number): string {
  const nearest = Math.round(note);
  return `${NAMES[((nearest % 12) + 12) % 12]}${Math.floor(nearest / 12) - 1}`;
}

/** The MIDI note for a name such as `A4`, `c#3` or `Bb-1`. */
export function parseNote(text: string): number | undefined {
  const [, letter, accidental, octave] = /^([a-g])([#♯b♭]?)(-?\d)$/i.exec(text) ?? [];
  if (!letter) return undefined;
  const shift = accidental === '' ? 0 : '#♯'.includes(accidental) ? 1 : -1;
  return NAMES.indexOf(letter.toUpperCase()) + shift + 12 * (Number(octave) + 1);
}
