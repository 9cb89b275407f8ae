import { Instance } from '@worklet/instance';
import { expect, onTestFinished, test } from 'vitest';
import { compile, effectWith, newChain } from '@/chain';
import { MidiEvents } from '@/plugin';
import { MidiControl } from './plugin';

const plugin = new MidiControl();

/** Its value at the start and once it has settled. The messages of `before` come before it exists. */
function follow(settings, messages, before = []) {
  const midi = new MidiEvents();
  for (const message of before) midi.add(0, ...message);
  midi.finish();
  const [slot] = compile(newChain([effectWith(plugin, settings)]), () => plugin);
  const instance = new Instance(plugin, slot, { sampleRate: 8000, channelCount: 1, seed: 0, midi });
  onTestFinished(() => instance.arena.release());
  const values = Array.from({ length: messages.length + 8 }, (_, block) => {
    if (messages[block]) midi.add(0, ...messages[block]);
    instance.process([], 128);
    midi.finish();
    return instance.processor.control[0];
  });
  return { start: values[0], end: values.at(-1) };
}

const KEY_DOWN = [0x90, 60, 100];
const KEY_UP = [0x80, 60, 0];

test('a key that was struck twice is up once it is let go', () => {
  expect(follow({ kind: 'notes' }, [KEY_DOWN, KEY_DOWN]).end).toBe(1);
  expect(follow({ kind: 'notes' }, [KEY_DOWN, KEY_DOWN, KEY_UP]).end).toBe(0);
});

test('the end of a note that never began, or of another channel’s notes, lets no key up', () => {
  expect(follow({ kind: 'notes' }, [KEY_DOWN, [0x80, 61, 0], [0xb1, 123, 0]]).end).toBe(1);
  expect(follow({ kind: 'notes' }, [KEY_DOWN, [0xb0, 123, 0]]).end).toBe(0);
});

test('the reset that comes with a seek leaves no bend behind', () => {
  const settings = { kind: 'bend', channel: 1, rest: 50 };
  const bend = [0xe0, 0, 32];
  expect(follow(settings, [bend]).end).toBe(0.25);
  expect(follow(settings, [bend, [0xff, 0, 0]]).end).toBe(0.5);
});

test('a new one starts where the controller of its channel is', () => {
  const wheel = [0xb1, 1, 127];
  expect(follow({ channel: 2 }, [], [wheel])).toEqual({ start: 1, end: 1 });
  expect(follow({ channel: 3 }, [], [wheel])).toEqual({ start: 0, end: 0 });
});
