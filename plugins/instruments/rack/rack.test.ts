import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ALL_NOTES_OFF,
  ALL_SOUND_OFF,
  CHANNEL_PRESSURE,
  CONTROL_CHANGE,
  KEY_PRESSURE,
  MOD_WHEEL,
  NOTE_OFF,
  NOTE_ON,
  noteToHz,
  PAN,
  PITCH_BEND,
  RESET_CONTROLLERS,
  SUSTAIN_PEDAL,
  SYSTEM_RESET,
  TIMBRE,
  VOLUME,
} from '@/plugin';
import { differenceDb, distortionAndNoiseDb, noise, peakAboveDb, peakDb, render, rmsDb, sine, toneDb } from '@/testing';
import { perform } from '@/testing/perform';
import { Rack } from './plugin';

const RATE = 48_000;
const PLAIN = { wave: 0, cutoff: 20_000, resonance: 0, sweep: 0, attack: 20, sustain: 100, release: 20 };
const synth = (sound = {}, track = {}) => ({ tracks: [{ sound: { synth: { ...PLAIN, ...sound } }, ...track }] });
const play = (messages, settings = synth(), options = {}) =>
  perform(new Rack(), messages, { seconds: 0.5, settings, ...options });
const on = (key, frame = 0, channel = 0, velocity = 127) => [frame, NOTE_ON | channel, key, velocity];
const off = (key, frame, channel = 0) => [frame, NOTE_OFF | channel, key, 0];
const control = (number, value, frame = 0, channel = 0) => [frame, CONTROL_CHANGE | channel, number, value];
const ending = ([left]) => left.subarray(-9600);

/** From the first and last upward zero crossings. */
function centsFrom(hz, samples, sampleRate = RATE) {
  const crossings = [];
  for (let i = 1; i < samples.length; i++) {
    if (samples[i - 1] < 0 && samples[i] >= 0) crossings.push(i - samples[i] / (samples[i] - samples[i - 1]));
  }
  return 1200 * Math.log2((sampleRate * (crossings.length - 1)) / (crossings.at(-1) - crossings[0]) / hz);
}

describe('the synth', () => {
  test.each([44_100, 48_000, 192_000])('plays A4 at 440 Hz by default, at %i Hz', (sampleRate) => {
    const output = play([on(69)], {}, { sampleRate, seconds: 2 });
    expect(Math.abs(centsFrom(440, ending(output), sampleRate))).toBeLessThan(0.1);
  });

  test.each([36, 72, 96, 108])('a saw on note %i is its harmonics and next to nothing else', (key) => {
    const rest = play([on(key)], synth({ wave: 50 }))[0].subarray(-9600);
    const whole = rmsDb(rest);
    const hz = noteToHz(key);
    const between = [0.3, 0.5, 0.7].flatMap((share) =>
      [0, 1, 2, 3, 4].map((n) => (Math.floor((n * 4000) / hz) + share) * hz),
    );
    const folded = Array.from({ length: 20 }, (_, n) => RATE - (Math.ceil(RATE / 2 / hz) + n) * hz);
    const isApart = (at) => at > 0 && Math.abs(at - Math.round(at / hz) * hz) > 25;
    const worst = Math.max(...[...between, ...folded].filter(isApart).map((at) => toneDb(rest, RATE, at)));
    expect(worst - whole).toBeLessThan(-85);
    expect(toneDb(rest, RATE, 2 * hz) - toneDb(rest, RATE, hz)).toBeCloseTo(-6.02, 1);
  });

  test('bends by two semitones, or by the range that is registered, on its own channel', () => {
    const down = [0, PITCH_BEND, 0, 0];
    const octave = [control(101, 0), control(100, 0), control(6, 12)];
    expect(centsFrom(440, ending(play([on(69), down])))).toBeCloseTo(-200, 1);
    expect(centsFrom(440, ending(play([...octave, down, on(69)])))).toBeCloseTo(-1200, 1);
    expect(centsFrom(440, ending(play([down, on(69, 0, 1)])))).toBeCloseTo(0, 1);
  });

  test('the mod wheel adds vibrato', () => {
    const [left] = play([on(93), control(MOD_WHEEL, 127)]);
    const around = (cycles) => left.subarray((cycles / 5.5) * RATE - 200, (cycles / 5.5) * RATE + 200);
    expect(centsFrom(1760, around(1.25))).toBeCloseTo(50, 0);
    expect(centsFrom(1760, around(1.75))).toBeCloseTo(-50, 0);
  });

  test('pressure and timbre brighten only the notes that they belong to', () => {
    const levels = (...messages) => {
      const samples = ending(play([on(60), on(67), on(64, 0, 1), ...messages], synth({ cutoff: 100 })));
      return [60, 67, 64].map((key) => toneDb(samples, RATE, noteToHz(key)));
    };
    const plain = levels();
    const raised = (message) => levels(message).map((db, index) => db - plain[index] > 0.1);
    expect(raised([10, KEY_PRESSURE, 67, 127])).toEqual([false, true, false]);
    expect(raised([10, CHANNEL_PRESSURE, 127, 0])).toEqual([true, true, false]);
    expect(raised(control(TIMBRE, 127, 10, 1))).toEqual([false, false, true]);
  });

  test('a stolen note fades without a click, and the new one starts', () => {
    const chord = Array.from({ length: 32 }, (_, index) => on(24 + index, 10 * index));
    const [left] = play([...chord, on(69, 12_345)], synth(), { seconds: 2.5 });
    const after = left.subarray(-2 * RATE);
    expect(peakAboveDb(left, RATE, 2000)).toBeLessThan(-90);
    expect(toneDb(after, RATE, noteToHz(24))).toBeLessThan(toneDb(after, RATE, noteToHz(25)) - 25);
    expect(toneDb(after, RATE, 440)).toBeCloseTo(-20, 1);
  });
});

describe('a note', () => {
  test('is kept by the pedal until that lifts', () => {
    const held = [on(69), control(SUSTAIN_PEDAL, 127, 100), off(69, 2000)];
    expect(peakDb(ending(play(held)))).toBeCloseTo(-20, 1);
    expect(peakDb(ending(play([...held, control(SUSTAIN_PEDAL, 0, 4000, 1)])))).toBeCloseTo(-20, 1);
    for (const number of [SUSTAIN_PEDAL, RESET_CONTROLLERS, ALL_NOTES_OFF, ALL_SOUND_OFF]) {
      expect(peakDb(ending(play([...held, control(number, 0, 4000)])))).toBe(-Infinity);
    }
  });

  test('ends on its exact frame, also when a velocity of 0 ends it', () => {
    const [held] = play([on(69)]);
    for (const end of [off(69, 5003), on(69, 5003, 0, 0)]) {
      expect(play([on(69), end])[0].findIndex((sample, i) => sample !== held[i])).toBe(5003);
    }
  });

  test('never outlasts all-notes-off or a reset, whatever came before', () => {
    const status = fc.constantFrom(NOTE_ON, NOTE_ON, NOTE_ON | 1, NOTE_OFF, CONTROL_CHANGE, PITCH_BEND, KEY_PRESSURE);
    const message = fc.tuple(fc.nat(2000), status, fc.integer({ min: 60, max: 123 }), fc.nat(127));
    const ends = fc.constantFrom(
      [[2001, SYSTEM_RESET, 0, 0]],
      [0, 1].map((channel) => control(ALL_NOTES_OFF, 0, 2001, channel)),
    );
    fc.assert(
      fc.property(fc.array(message, { maxLength: 200, size: 'max' }), ends, (messages, end) => {
        const [left] = play([...messages, ...end], synth(), { seconds: 0.1 });
        expect(peakDb(left.subarray(-100))).toBe(-Infinity);
      }),
      { numRuns: 25 },
    );
  });

  test('goes on, with its bend and volume, when an edit builds a new Rack, and then ends', () => {
    const change = { frame: 4800, settings: { tracks: [...synth().tracks, { voice: 'kick', channel: 10 }] } };
    const messages = [control(VOLUME, 50), [0, PITCH_BEND, 0, 0], on(69)];
    const samples = ending(play(messages, synth(), { change }));
    expect(toneDb(samples, RATE, noteToHz(67))).toBeCloseTo(-32.04, 1);
    expect(peakDb(ending(play([...messages, off(69, 5500)], synth(), { change })))).toBe(-Infinity);
  });
});

describe('the mix', () => {
  test('velocity, volume, level, pan and mute give the levels that they should', () => {
    const levels = (messages, track = {}) =>
      play(messages, synth({}, track)).map((side) => Math.round(peakDb(side.subarray(-4800))));
    expect(levels([on(69, 0, 0, 64)])).toEqual([-32, -32]);
    expect(levels([on(69), control(PAN, 127, 500)])).toEqual([-Infinity, -17]);
    expect(levels([on(69)], { level: -6, pan: -100 })).toEqual([-23, -Infinity]);
    expect(levels([on(69)], { mute: 1 })).toEqual([-Infinity, -Infinity]);
    expect(peakDb(play([on(69)], synth(), { channelCount: 1 })[0])).toBeCloseTo(-20, 1);
  });

  test.each([
    ['volume', [control(VOLUME, 0, 9700)]],
    ['a controller', [control(22, 0, 9700)]],
    ['all-sound-off', [control(ALL_SOUND_OFF, 0, 9700)]],
  ])('%s does not click', (_, messages) => {
    expect(peakAboveDb(play([on(43), ...messages], synth({ cutoff: 1000 }))[0], RATE, 2000)).toBeLessThan(-90);
  });

  test('a slider takes its parameter back from a controller', () => {
    const change = { frame: 4800, settings: synth({ cutoff: 10_000 }) };
    expect(peakDb(ending(play([on(69), control(22, 0)])))).toBeLessThan(-45);
    expect(peakDb(ending(play([on(69), control(22, 0)], synth(), { change })))).toBeCloseTo(-20, 1);
  });

  test('a track can give a parameter another controller', () => {
    const settings = synth({}, { controllers: { 'synth.c': 71 } });
    expect(peakDb(ending(play([on(69), control(71, 0)], settings)))).toBeLessThan(-45);
    expect(peakDb(ending(play([on(69), control(22, 0)], settings)))).toBeCloseTo(-20, 1);
  });

  test('by default channel 10 has drums and no synth, and a track that names a channel takes it over', () => {
    const short = { seconds: 0.02 };
    expect(peakDb(play([on(72, 0, 9)], {}, short)[0])).toBe(-Infinity);
    for (const key of [35, 36, 38, 39, 40, 42, 46])
      expect(peakDb(play([on(key, 0, 9)], {}, short)[0])).toBeGreaterThan(-24);
    const tracks = [{}, { channel: 2, mute: 1 }];
    expect([0, 1, 15].map((channel) => peakDb(play([on(72, 0, channel)], { tracks }, short)[0]) > -60)).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('music passes through untouched', () => {
    const input = noise(4800);
    expect(differenceDb(render(new Rack(), RATE, [input, input])[0], input)).toBe(-Infinity);
  });
});

describe('the sampler', () => {
  const assets = new Map(
    [1000, 15_000].map((hz) => [`${hz}`, { sampleRate: 44_100, channels: [sine(44_100, hz, 0, 3)] }]),
  );
  const track = (id, sound = {}, channel = 1) => ({
    voice: 'sampler',
    channel,
    sound: { sampler: { file: { id, name: id }, release: 10, ...sound } },
  });
  const sample = (messages, ...tracks) => ending(play(messages, { tracks }, { assets }));

  test.each([41, 60, 67, 89])('plays note %i in tune and clean, from a file at another rate', (key) => {
    const hz = 1000 * 2 ** ((key - 60) / 12);
    const samples = sample([on(key)], track('1000'));
    expect(toneDb(samples, RATE, hz)).toBeCloseTo(-6.02, 1);
    expect(distortionAndNoiseDb(samples, RATE, hz)).toBeLessThan(-85);
  });

  test.each([74, 86])('leaves out what note %i would raise past half the sample rate', (key) => {
    expect(peakDb(sample([on(key)], track('15000')))).toBeLessThan(-80);
  });

  test('each track has its own file, and a one-shot outlasts its key', () => {
    const samples = sample(
      [on(60), on(60, 0, 1), off(60, 99), off(60, 99, 1)],
      track('1000'),
      track('15000', { oneShot: true }, 2),
    );
    expect(toneDb(samples, RATE, 15_000)).toBeCloseTo(-6.02, 1);
    expect(toneDb(samples, RATE, 1000)).toBeLessThan(-100);
  });

  test('a missing file is named by its track', () => {
    expect(() => sample([], track('1000'), track('gone'))).toThrow('Track 2: Its audio file is not on this device.');
  });
});
