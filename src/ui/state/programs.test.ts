import { beforeEach, expect, test, vi } from 'vitest';
import { tryChain } from '@/audio/try-chain';
import { insertItem, newChain, newEffect } from '@/chain';
import { chain, edit, startWith, uiStateOf, unpack } from './chain';
import { distrust, distrusted, holdOf, setHold } from './holds';
import { compileChains, programs, whenProgramsReady } from './programs';
import { runTrials, whenTrusted } from './trials';

vi.mock('@/audio/try-chain', () => ({ tryChain: vi.fn() }));
vi.mock('./audio', () => ({ sound: { sampleRate: { peek: () => 48_000 } } }));
vi.mock('./chain-job', () => ({ jobFor: (chain) => ({ chain }) }));

let trials = [];
tryChain.mockImplementation((_job, _format, clear) => new Promise((end) => trials.push({ clear, end })));
compileChains();
runTrials();

beforeEach(() => {
  trials = [];
  startWith([newChain(), newChain()]);
});

function openLink() {
  const link = newChain([newEffect('gain')]);
  distrust(link);
  edit(() => link);
  return link.items[0].id;
}

async function playingIds() {
  await whenProgramsReady();
  return programs.value[0].map(({ id }) => id);
}

test('a link plays once its first second is clear, and stops if a hazard follows', async () => {
  await whenProgramsReady();
  const id = openLink();
  expect(programs.value).toBeUndefined();
  trials[0].clear();
  expect(await playingIds()).toEqual([id]);

  trials[0].end('loud');
  await vi.waitFor(() => expect(holdOf(id)).toBe('loud'));
  const own = newEffect('gain');
  edit((chain) => insertItem(chain, own));
  expect(await playingIds()).toEqual([own.id]);

  const trusting = whenTrusted(chain.value);
  setHold([id], undefined);
  await trusting;
  expect(await playingIds()).toEqual([id, own.id]);
});

test('a chain that awaits a trial again before its last one has ended gets it', async () => {
  const id = openLink();
  trials[0].clear();
  distrust(chain.value);
  trials[0].end();
  await vi.waitFor(() => expect(trials).toHaveLength(2));
  trials[1].clear();
  expect(await playingIds()).toEqual([id]);
});

test('a chain from a backup is tried, and its cards keep their state', () => {
  const restored = newChain([newEffect('gain')]);
  edit(() => unpack(distrusted({ chain: restored, uiStates: [{ tab: 2 }] })));
  expect(trials).toHaveLength(1);
  expect(uiStateOf(restored.items[0].id).value.tab).toBe(2);
});

test('folding a card gives the engine nothing new', async () => {
  edit(() => newChain([newEffect('gain')]));
  const [id] = await playingIds();
  const before = programs.value;
  uiStateOf(id).value = { 'card:folded': true };
  expect(programs.value).toBe(before);
});
