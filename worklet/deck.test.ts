import { Gain } from '@plugins/basics/gain/plugin';
import { Limiter } from '@plugins/dynamics/limiter/plugin';
import { ParametricEq } from '@plugins/eq/parametric-eq/plugin';
import { expect, test } from 'vitest';
import { compile, effectWith, newChain } from '@/chain';
import { gainToDb } from '@/dsp';
import { lookupIn } from '@/plugin';
import { differenceDb, noise, peakAboveDb, peakDb, rmsDb, sine } from '@/testing';
import { Deck } from './deck';
import { CARDS_ID, MATCH_ID, PLAIN_LISTENING } from './messages';

const RATE = 48_000;
const [gain, limiter, eq] = [new Gain(), new Limiter(), new ParametricEq()];
const findPlugin = lookupIn([gain, limiter, eq]);
const gainOf = (db, fields) => effectWith(gain, { gain: db }, fields);
const programsOf = (...chains) => chains.map((items) => compile(newChain(items), findPlugin));

function setUp(signal, chains, first = {}) {
  let listening = { ...PLAIN_LISTENING, isComparing: chains.length > 1, ...first };
  const onFault = (_, reason) => expect.fail(reason);
  const deck = new Deck({
    sampleRate: RATE,
    channelCount: 1,
    findPlugin,
    onFault,
    listening,
    programs: programsOf(...chains),
  });
  const output = new Float32Array(signal.length);
  let at = 0;
  /** Returns the last tenth of a second. */
  const play = (seconds, changes = {}) => {
    listening = { ...listening, ...changes };
    deck.listen(listening);
    for (const end = at + seconds * RATE; at < end; at += 128) {
      deck.channels[0].set(signal.subarray(at, at + 128));
      deck.process(128);
      output.set(deck.channels[0], at);
    }
    return output.subarray(at - RATE / 10, at);
  };
  return { deck, play, heard: () => output.subarray(0, at) };
}

test('switching between A, B, the dry music and silence does not click, whatever their latencies', () => {
  const { deck, play, heard } = setUp(sine(RATE, 100, -6, 4), [[gainOf(-20)]]);
  expect(peakDb(play(0.3))).toBeCloseTo(-26, 2);
  deck.setPrograms(programsOf([gainOf(-20)], [gainOf(-6), effectWith(limiter)]));
  play(0.3, { isComparing: true });
  expect(peakDb(play(0.3, { chain: 1 }))).toBeCloseTo(-12, 2);
  expect(peakDb(play(0.3, { hearing: 'bypass' }))).toBeCloseTo(-6, 2);
  expect(peakDb(play(0.3, { hearing: 'nothing' }))).toBe(-Infinity);
  expect(peakDb(play(0.4, { hearing: 'chain', chain: 0, isComparing: false }))).toBeCloseTo(-26, 2);
  expect(deck.latencyFrames).toBe(0);
  expect(peakAboveDb(heard(), RATE, 2000)).toBeLessThan(-90);
});

test('A minus A is silent, and a look-ahead on one side is aligned away', () => {
  const band = () => effectWith(eq, { bands: [{ frequency: 500, gain: 4 }] });
  const difference = (...chains) => setUp(noise(RATE, -20), chains, { hearing: 'difference' });
  expect(peakDb(difference([band()], [band()]).play(0.3))).toBe(-Infinity);
  expect(peakDb(difference([band()], []).play(0.3))).toBeGreaterThan(-50);
  const { deck, play } = difference([band()], [band(), effectWith(limiter)]);
  expect(peakDb(play(0.3))).toBeLessThan(-120);
  expect(deck.latencyFrames).toBeGreaterThan(0);
});

test('matching turns every side down to the quietest, follows an edit, and lets go', () => {
  const { deck, play } = setUp(sine(RATE, 1000, -20, 8), [[gainOf(3)], [gainOf(-3)]], { isMatched: true });
  play(1);
  for (const changes of [{ chain: 0 }, { chain: 1 }, { hearing: 'bypass' }])
    expect(peakDb(play(0.3, changes))).toBeCloseTo(-23, 1);
  const gains = new Float32Array(3);
  deck.measure(MATCH_ID, gains);
  expect([...gains].map((factor) => Math.round(gainToDb(factor)) + 0)).toEqual([-6, 0, -3]);
  deck.setPrograms(programsOf([gainOf(3)], [gainOf(-10)]));
  expect(peakDb(play(1.2, { hearing: 'chain', chain: 0 }))).toBeCloseTo(-30, 1);
  expect(peakDb(play(1, { isMatched: false }))).toBeCloseTo(-17, 2);
});

test('matching weighs as the ear does: deep bass counts for little', () => {
  const bass = sine(RATE, 20, -20, 4);
  const signal = sine(RATE, 1000, -20, 4).map((sample, i) => sample + bass[i]);
  const { deck, play } = setUp(signal, [[effectWith(eq, { bands: [{ frequency: 20, gain: -30, q: 2 }] })]], {
    isMatched: true,
  });
  expect(rmsDb(signal) - rmsDb(play(3.5))).toBeGreaterThan(2.9);
  const gains = new Float32Array(3);
  deck.measure(MATCH_ID, gains);
  // BS.1770 weighs 20 Hz 14 dB below 1 kHz, so the dry music is 0.17 dB louder.
  expect(gainToDb(gains[2])).toBeCloseTo(-0.17, 1);
});

test('the gains hold still through a drag, and a program that is sent again is no edit', () => {
  const [a, b] = [gainOf(0), gainOf(6)];
  const { deck, play } = setUp(sine(RATE, 1000, -20, 5), [[a], [b]], { isMatched: true, chain: 0 });
  play(1.4);
  const gains = new Float32Array(3);
  deck.setPrograms(programsOf([a], [b]));
  deck.measure(MATCH_ID, gains);
  expect(gainToDb(gains[1])).toBeCloseTo(-6, 2);
  for (let db = 3; db >= -12; db -= 3) {
    deck.setPrograms(programsOf([a], [{ ...gainOf(db), id: b.id }]));
    expect(peakDb(play(0.2))).toBeCloseTo(-20, 2);
  }
  expect(peakDb(play(1.2))).toBeCloseTo(-32, 2);
});

test('a side that is silent, or not yet heard, has no offset', () => {
  const { deck, play } = setUp(sine(RATE, 1000, -20), [[gainOf(-72)], []], { isMatched: true });
  const gains = new Float32Array(3);
  deck.measure(MATCH_ID, gains);
  expect([...gains]).toEqual([NaN, NaN, NaN]);
  expect(peakDb(play(0.8, { chain: 1 }))).toBeCloseTo(-20, 2);
  deck.measure(MATCH_ID, gains);
  expect([...gains]).toEqual([NaN, 1, 1]);
});

test('a blind switch is the same dip through silence, whether or not the chain changes', () => {
  const switchTo = (chain) => {
    const { play, heard } = setUp(sine(RATE, 100, -6, 2), [[gainOf(-3)], [gainOf(-3), gainOf(0)]]);
    play(0.4);
    play(0.4, { chain, dips: 1 });
    return heard();
  };
  const [same, other] = [switchTo(0), switchTo(1)];
  expect(differenceDb(same, other)).toBe(-Infinity);
  expect(peakDb(same.subarray(0.48 * RATE, 0.5 * RATE))).toBe(-Infinity);
  expect(peakDb(same.subarray(0.6 * RATE))).toBeCloseTo(-9, 2);
  expect(peakAboveDb(same, RATE, 2000)).toBeLessThan(-90);
});

test('the dry share of an effect is in time with its output, and moves without a click', () => {
  const input = noise(RATE, -20);
  const mixed = setUp(input, [[effectWith(limiter, {}, { dry: 50 })]]);
  mixed.play(0.3);
  const late = mixed.heard().subarray(mixed.deck.latencyFrames);
  expect(differenceDb(late, input.subarray(0, late.length))).toBeLessThan(-120);

  const muted = gainOf(-72);
  const { deck, play, heard } = setUp(sine(RATE, 100, -6), [[muted]]);
  play(0.2);
  deck.setPrograms(programsOf([{ ...muted, dry: 50 }]));
  expect(peakDb(play(0.3))).toBeCloseTo(-12.02, 1);
  expect(peakAboveDb(heard(), RATE, 2000)).toBeLessThan(-90);
});

test('each effect reports its peak in and out, also when it sends to a bus', () => {
  const items = [gainOf(-6), gainOf(-10, { output: 1 })];
  const { deck, play } = setUp(sine(RATE, 1000, -20), [items]);
  deck.watch([CARDS_ID]);
  play(0.2);
  const numbers = new Float32Array(100);
  expect(deck.measure(CARDS_ID, numbers)).toBe(12);
  expect([numbers[0], numbers[5], numbers[6]]).toEqual([items[0].id, 9600, items[1].id]);
  expect([2, 3, 8, 9].map((at) => Math.round(gainToDb(numbers[at])))).toEqual([-20, -26, -26, -36]);
});
