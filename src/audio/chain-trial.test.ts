import plugins from 'virtual:plugins';
import { Engine } from '@worklet/engine';
import { expect, test } from 'vitest';
import { compile, prepareProgram } from '@/chain';
import { FACTORY_CHAINS } from '@/formats/factory';
import { factoryChain } from '@/formats/factory/chains';
import { fromStored } from '@/formats/stored-chain';
import { lookupIn } from '@/plugin';
import { ChainTrial } from './chain-trial';

const sampleRate = 48_000;
const findPlugin = lookupIn(plugins);
const chainOf = (...effects) => fromStored({ v: 1, e: effects });
const gain = (db, fields = {}) => ({ t: 'gain', p: { g: db }, ...fields });
const typeOf = (name) => plugins.find((plugin) => plugin.name === name);
const effect = (name, settings = {}) => ({ t: typeOf(name).key, p: typeOf(name).params.write(settings) });

function verdict(chain, seconds = 1, nowMs = () => 0) {
  const program = prepareProgram(compile(chain, findPlugin), findPlugin, sampleRate, new Map());
  const engine = new Engine({ sampleRate, channelCount: 2, findPlugin, program, onFault: () => {} });
  const trial = new ChainTrial(engine, sampleRate, nowMs);
  const hazard = trial.runTo(seconds);
  trial.dispose();
  return hazard;
}

test.each([
  ['12 dB of gain', undefined, [gain(12)]],
  ['15 dB of gain', undefined, [gain(15)]],
  ['a limiter', undefined, [gain(12), effect('Limiter')]],
  ['a gain that is taken back', undefined, [gain(24), gain(-24)]],
  ['a gain that is off', undefined, [gain(24, { x: true })]],
  ['a quiet test tone', undefined, [effect('Oscillator', { level: -18 })]],
  ['20 dB of gain in two steps', 'loud', [gain(10), gain(10)]],
  ['gain on one side', 'loud', [gain(24, { c: [1] })]],
  ['gain into a clipper', 'loud', [gain(24), gain(24), effect('Clipper')]],
  ['a loud tone', 'ownSound', [effect('Oscillator', { level: -3 })]],
  ['quiet noise, amplified', 'ownSound', [effect('Oscillator', { wave: 'white' }), gain(24), gain(6)]],
])('%s gives %s', (_, hazard, effects) => expect(verdict(chainOf(...effects))).toBe(hazard));

test.each(Object.keys(FACTORY_CHAINS))('%s passes', (name) => expect(verdict(factoryChain(name), 3)).toBeUndefined());

test('gain behind a long delay shows once the trial has got that far', () => {
  const late = chainOf(...Array(30).fill(effect('Time Alignment', { delay: 100 })), gain(24));
  expect([verdict(late, 1), verdict(late, 5)]).toEqual([undefined, 'loud']);
});

test('a chain is heavy if even its fastest tenth of a second is too slow', () => {
  const taking = (...windowsMs) => {
    let [now, calls] = [0, 0];
    return () => {
      if (calls++ % 2 === 1) now += windowsMs[(calls / 2 - 1) % windowsMs.length];
      return now;
    };
  };
  expect(verdict(chainOf(gain(0)), 1, taking(400))).toBe('heavy');
  expect(verdict(chainOf(gain(0)), 1, taking(1000, 90, 900))).toBeUndefined();
});
