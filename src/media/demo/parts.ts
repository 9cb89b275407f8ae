// The arrangement: what each player makes of the score, and where they sit in the mix.

import * as kit from './drums';
import { bass, bell, electricPiano, guitar, lead, strings } from './instruments';
import type { Mix, Placing } from './mix';
import { BARS, type Bar, STEPS_PER_BAR } from './score';
import { filter, type Sound } from './synthesis';

const OCTAVE = 12;
const FIFTH = 7;
const LAST_CHORD_STEPS = 26;

const isFull = ({ section }: Bar): boolean => section === 'lift' || section === 'chorus';

/** A mark for each step: X is an accent, x a plain stroke, o a ghost note. */
const STROKE_DB: Readonly<Record<string, number>> = { X: 0, x: -5, o: -15 };

/** Goes through the takes in turn, so that no two strokes in a row are the same. */
function strike(mix: Mix, bar: Bar, pattern: string, takes: readonly Sound[], placing: Placing): void {
  for (const [step, mark] of [...pattern].entries()) {
    if (mark === '.') continue;
    mix.play(takes[step % takes.length], bar.step + step, { ...placing, db: placing.db + STROKE_DB[mark] });
  }
}

function playDrums(mix: Mix): void {
  const kicks = [kit.kick()];
  const snares = [2, 3, 4].map(kit.snare);
  const toms = [165, 123, 92].map(kit.tom);
  const patterns = {
    intro: ['', '', 'X.........x.....', '............x.xX'],
    verse: ['X.....x...X.....', '....X.......X...', 'X.....x...X.....', '....X.......X.ox'],
    lift: ['X.....X...X..x..', '....X..o.o..X...', 'X.....X...X.....', '....X..o.o..X...'],
    chorus: ['X..x..X...X..x..', '....X..o.o..X..o', 'X..x..X.X.......', '....X..o..xxX...'],
    end: ['', '', 'X', ''],
  };
  for (const bar of BARS) {
    const [kick, snare] = patterns[bar.section].slice(bar.isTurn ? 2 : 0);
    strike(mix, bar, kick, kicks, { db: -7, room: 0.02 });
    strike(mix, bar, snare, snares, { db: -9.5, room: 0.35, looseSeconds: 0.002 });
    if (!bar.isTurn || !isFull(bar)) continue;
    for (const [i, tom] of toms.entries()) mix.play(tom, bar.step + 13 + i, { db: -14, pan: 0.6 - 0.6 * i, room: 0.3 });
  }
}

function playCymbals(mix: Mix): void {
  const closed = [10, 11, 12].map(kit.closedHat);
  const open = [kit.openHat(13)];
  const shakers = [14, 15, 16].map(kit.shaker);
  const crashes = [17, 18].map(kit.crash);
  for (const [i, bar] of BARS.entries()) {
    if (bar.section !== BARS[Math.max(0, i - 1)].section) {
      for (const [side, crash] of crashes.entries())
        mix.play(crash, bar.step, { db: -22.5, pan: 1.6 * side - 0.8, room: 0.2 });
    }
    if (bar.section === 'end') continue;
    const hat = { db: -15.5, pan: 0.35, room: 0.08, looseSeconds: 0.003 };
    strike(mix, bar, isFull(bar) ? 'XoxoXoxoXoxoXo..' : 'X.x.X.x.X.xoX.x.', closed, hat);
    if (isFull(bar)) strike(mix, bar, '..............x.', open, hat);
    if (bar.section !== 'verse') strike(mix, bar, 'xxXxxxXxxxXxxxXx', shakers, { ...hat, db: -14.5, pan: -0.6 });
  }
}

function playBass(mix: Mix): void {
  for (const bar of BARS) {
    const { root, passing, section } = bar;
    const groove = [
      [0, 5, root, 0],
      [6, 3, root, -1],
      [10, 2, root + FIFTH, -2],
      [13, 1, root + (isFull(bar) ? OCTAVE : 0), -4],
      [14, 2, passing, -1],
    ];
    const held = [[0, section === 'end' ? LAST_CHORD_STEPS : 15, root, -1]];
    for (const [step, steps, pitch, db] of section === 'intro' || section === 'end' ? held : groove) {
      mix.play(mix.note(bass, pitch, steps), bar.step + step, { db: db - 9.5 });
    }
  }
}

function playKeys(mix: Mix): void {
  const comping = [
    [0, 5, 0],
    [6, 3, -3],
    [10, 5, -1.5],
  ];
  for (const bar of BARS) {
    for (const [step, steps, db] of bar.section === 'end' ? [[0, LAST_CHORD_STEPS, 0]] : comping) {
      for (const [i, pitch] of bar.chord.entries()) {
        const placing = { db: db - 25, pan: 0.22 * i - 0.75, room: 0.3 };
        mix.play(mix.note(electricPiano, pitch, steps), bar.step + step + 0.05 * i, placing);
      }
    }
  }
}

function playGuitar(mix: Mix): void {
  for (const bar of BARS) {
    const isEnd = bar.section === 'end';
    const voices = isEnd ? [0, 1, 2, 3] : [0, 2, 1, 3, 0, 2, 3, 1];
    for (const [i, voice] of voices.entries()) {
      const sound = mix.note(guitar, bar.chord[voice], isEnd ? LAST_CHORD_STEPS : 3);
      const step = bar.step + i * (isEnd ? 0.22 : 2);
      const db = i % 3 === 0 ? -19 : -22;
      mix.play(sound, step, { db, pan: 0.7, room: 0.3, looseSeconds: 0.004 });
      if (isFull(bar) && i < 7) mix.play(sound, step + 3, { db: db - 5, pan: -0.85, room: 0.3 });
    }
  }
}

function playStrings(mix: Mix): void {
  const sides = [strings(1), strings(2)];
  for (const bar of BARS) {
    const db = { intro: -37, verse: -42, lift: -38.5, chorus: -35.5, end: -38 }[bar.section];
    for (const pitch of [bar.root + 2 * OCTAVE, ...bar.chord.slice(1)]) {
      for (const [side, instrument] of sides.entries()) {
        mix.play(mix.note(instrument, pitch, STEPS_PER_BAR), bar.step, { db, pan: 1.8 * side - 0.9, room: 0.5 });
      }
    }
  }
}

function playMelody(mix: Mix): void {
  for (const bar of BARS) {
    for (const { step, steps, pitch } of bar.melody) {
      const sound = mix.note(lead, pitch, steps);
      const echo = filter(sound.slice(), 'lowPass', 2000);
      const at = bar.step + step;
      mix.play(sound, at, { db: isFull(bar) ? -18 : -19, room: 0.45, looseSeconds: 0.004 });
      mix.play(echo, at + 3, { db: -35, pan: -0.8, room: 0.6 });
      mix.play(echo, at + 6, { db: -40, pan: 0.8, room: 0.6 });
      if (bar.section !== 'chorus' && bar.section !== 'end') continue;
      mix.play(mix.note(bell, pitch + OCTAVE, 1), at, { db: -28, pan: -0.4, room: 0.6 });
    }
  }
}

export const PARTS = [playDrums, playCymbals, playBass, playKeys, playGuitar, playStrings, playMelody];
