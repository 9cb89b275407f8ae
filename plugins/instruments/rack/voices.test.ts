// Every registered voice goes through these, so its own tests need not repeat them.

import voices from 'virtual:voices';
import { describe, expect, test } from 'vitest';
import { ALL_SOUND_OFF, CONTROL_CHANGE, fromNormalized, NOTE_OFF, NOTE_ON, RESERVED_CONTROLLERS } from '@/plugin';
import { differenceDb, peakDb, rmsDb, sine } from '@/testing';
import { perform } from '@/testing/perform';
import { Rack } from './plugin';

const assets = new Map([['tone', { sampleRate: 44_100, channels: [sine(44_100, 330, -6, 1, 1)] }]]);
const withFile = (voice, sound = {}) => ({
  ...sound,
  file: voice.params.fields.file && { id: 'tone', name: 'tone.wav' },
});
const trackOf = (voice, settings = {}, sound = {}) => ({
  voice: voice.key,
  channel: 3,
  sound: { [voice.key]: withFile(voice, sound) },
  ...settings,
});
const play = (tracks, messages, options = {}) =>
  perform(new Rack(), messages, { seconds: 0.1, settings: { tracks }, assets, ...options });
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

describe.each(voices.map((voice) => [voice.name, voice]))('%s', (_, voice) => {
  const key = voice.notes?.[0] ?? 60;
  const strike = [100, NOTE_ON | 2, key, 127];
  const stroke = [strike, [1500, NOTE_OFF | 2, key, 0]];
  const continuous = Object.entries(voice.params.fields).filter(([, { kind }]) => kind === 'continuous');

  test('sounds from the exact frame of its note, at a useful level, and falls silent', () => {
    const [left] = play([trackOf(voice)], stroke, { seconds: 6 });
    expect(left.findIndex((sample) => sample !== 0)).toBe(100);
    expect(peakDb(left)).toBeGreaterThan(-24);
    expect(peakDb(left)).toBeLessThan(-3);
    expect(peakDb(left.subarray(-4800))).toBe(-Infinity);
  });

  test('sounds the same in blocks of any size, and about as loud at any rate', () => {
    const messages = [...stroke, [700, NOTE_ON | 2, key, 90], [900, CONTROL_CHANGE | 2, 7, 50]];
    const [whole, broken] = [128, 37].map((blockFrames) => play([trackOf(voice)], messages, { blockFrames })[0]);
    expect(differenceDb(whole, broken)).toBeLessThan(-120);
    const [usual, fast] = [48_000, 192_000].map((sampleRate) =>
      rmsDb(play([trackOf(voice)], [strike], { sampleRate })[0]),
    );
    expect(Math.abs(usual - fast)).toBeLessThan(3);
  });

  test.each([8000, 384_000])('stays in bounds with each parameter at its ends, at %i Hz', (sampleRate) => {
    const notes = [0, key, 127].flatMap((note) => [[0, NOTE_ON | 2, note, 127]]);
    for (const [name, { min, max }] of continuous) {
      for (const value of [min, max]) {
        const [left] = play([trackOf(voice, {}, { [name]: value })], notes, { sampleRate, seconds: 0.03 });
        expect(peakDb(left), name).toBeLessThan(6);
      }
    }
  });

  test('answers its own channel and its own notes, and no others', () => {
    const isHeard = (settings, channel, note) =>
      peakDb(play([trackOf(voice, settings)], [[0, NOTE_ON | channel, note, 100]], { seconds: 0.003 })[0]) > -Infinity;
    expect(upTo(16).filter((channel) => isHeard({}, channel, key))).toEqual([2]);
    const notes = upTo(40).map((index) => 30 + index);
    expect(notes.filter((note) => isHeard({ note: 64 }, 2, note))).toEqual([64]);
    expect(notes.filter((note) => isHeard({}, 2, note))).toEqual(
      notes.filter((note) => voice.notes?.includes(note) ?? true),
    );
  });

  test('each controller sets its own parameter, on its own channel', () => {
    const controllers = Object.entries(voice.controllers);
    expect(new Set(controllers.map(([, number]) => number)).size).toBe(controllers.length);
    // Note 46 opens the hi-hat, so that all its parameters count.
    const notes = [...stroke, [2500, NOTE_ON | 2, 46, 100]];
    const [plain] = play([trackOf(voice)], notes);
    for (const [name, number] of controllers) {
      expect(RESERVED_CONTROLLERS).not.toContain(number);
      const value = fromNormalized(voice.params.fields[name], 19 / 127);
      const [turned] = play([trackOf(voice)], [[0, CONTROL_CHANGE | 2, number, 19], ...notes]);
      expect(differenceDb(turned, play([trackOf(voice, {}, { [name]: value })], notes)[0]), name).toBeLessThan(-100);
      expect(differenceDb(turned, plain), name).toBeGreaterThan(-70);
    }
    const taken = [...Object.values(voice.controllers), ...RESERVED_CONTROLLERS];
    const elsewhere = upTo(ALL_SOUND_OFF).map((number) => [
      0,
      CONTROL_CHANGE | (taken.includes(number) ? 3 : 2),
      number,
      19,
    ]);
    expect(play([trackOf(voice)], [...elsewhere, ...notes])[0]).toEqual(plain);
  });

  test('has presets that it can take', () => {
    for (const preset of Object.values(voice.presets)) {
      expect(voice.params.read(voice.params.write(preset))).toMatchObject(preset);
    }
    expect(voice.key).toMatch(/^[a-z]+$/);
  });
});

test('the drums share no note and no controller, as they share channel 10', () => {
  const drums = voices.filter(({ kind }) => kind === 'drum');
  for (const numbers of [
    drums.flatMap(({ notes }) => notes),
    drums.flatMap(({ controllers }) => Object.values(controllers)),
  ]) {
    expect(numbers).toEqual([...new Set(numbers)]);
  }
});
