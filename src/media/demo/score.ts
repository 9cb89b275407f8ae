// The notes: fourteen bars in D major and a last chord. Times are in steps, which are sixteenth notes.

export const STEPS_PER_BAR = 16;
/** 100 beats a minute. */
export const STEP_SECONDS = 0.15;

export interface Note {
  readonly step: number;
  readonly steps: number;
  readonly pitch: number;
}

export interface Bar {
  readonly step: number;
  readonly section: 'intro' | 'verse' | 'lift' | 'chorus' | 'end';
  /** The bar before a new section, where the drums play a fill. */
  readonly isTurn: boolean;
  readonly root: number;
  /** Where the bass goes on its way to the next bar. */
  readonly passing: number;
  readonly chord: readonly number[];
  readonly melody: readonly Note[];
}

const CHORDS = {
  D: 'F#3 A3 D4 E4',
  Em7: 'G3 B3 D4 G4',
  'F#m7': 'A3 C#4 E4 A4',
  Gmaj9: 'B3 D4 F#4 A4',
  A: 'A3 C#4 E4 B4',
  Asus: 'G3 B3 D4 E4',
  Bm7: 'A3 B3 D4 F#4',
};

// Section, chord, the bass's root and passing note, and the melody as note:steps, where a dash is a rest.
const LEAD_SHEET: readonly (readonly [Bar['section'], keyof typeof CHORDS, string, string])[] = [
  ['intro', 'Em7', 'E2 B1', '-:16'],
  ['intro', 'Asus', 'A1 F#1', '-:16'],
  ['verse', 'Gmaj9', 'G1 B1', '-:2 B4:2 D5:2 F#5:6 E5:2 D5:2'],
  ['verse', 'A', 'A1 G1', 'E5:6 C#5:2 A4:6 -:2'],
  ['verse', 'F#m7', 'F#1 A1', '-:2 A4:2 C#5:2 E5:6 D5:2 C#5:2'],
  ['verse', 'Bm7', 'B1 A1', 'D5:6 C#5:2 B4:6 -:2'],
  ['lift', 'Gmaj9', 'G1 B1', '-:2 B4:2 D5:2 F#5:4 A5:2 F#5:2 D5:2'],
  ['lift', 'A', 'A1 G1', 'E5:6 F#5:2 E5:2 C#5:4 -:2'],
  ['lift', 'F#m7', 'F#1 A1', '-:2 A4:2 C#5:2 E5:4 A5:2 F#5:2 E5:2'],
  ['lift', 'Bm7', 'B1 D2', 'F#5:3 E5:3 D5:6 -:4'],
  ['chorus', 'Em7', 'E2 E1', 'G5:3 F#5:3 E5:4 B4:2 D5:2 E5:2'],
  ['chorus', 'F#m7', 'F#1 A1', 'A5:3 F#5:3 E5:4 C#5:2 E5:2 F#5:2'],
  ['chorus', 'Gmaj9', 'G1 B1', 'B5:6 A5:2 F#5:3 D5:3 B4:2'],
  ['chorus', 'Asus', 'A1 A1', 'D5:3 E5:3 F#5:2 E5:8'],
  ['end', 'D', 'D2 D2', 'D5:14'],
];

/** In semitones above C0. */
const pitchOf = (name: string): number =>
  'C D EF G A B'.indexOf(name[0]) + Number(name.includes('#')) + 12 * Number(name.at(-1));

export const hzOf = (pitch: number): number => 440 * 2 ** ((pitch - pitchOf('A4')) / 12);

function readMelody(text: string): Note[] {
  const notes: Note[] = [];
  let step = 0;
  for (const word of text.split(' ')) {
    const [name, steps] = word.split(':');
    if (name !== '-') notes.push({ step, steps: Number(steps), pitch: pitchOf(name) });
    step += Number(steps);
  }
  return notes;
}

export const BARS: readonly Bar[] = LEAD_SHEET.map(([section, chord, bass, melody], i) => {
  const [root, passing] = bass.split(' ').map(pitchOf);
  return {
    step: i * STEPS_PER_BAR,
    section,
    isTurn: LEAD_SHEET.at(i + 1)?.[0] !== section,
    root,
    passing,
    chord: CHORDS[chord].split(' ').map(pitchOf),
    melody: readMelody(melody),
  };
});
