// A MIDI file on its two ways to the engine: through the feeder and the worklet's queue, and through an export.

import { Rack } from '@plugins/instruments/rack/plugin';
import { Engine } from '@worklet/engine';
import { ScoreRelay } from '@worklet/score-relay';
import { SourceQueue } from '@worklet/source-queue';
import { expect, onTestFinished, test } from 'vitest';
import { Feeder } from '@/audio/feeder';
import { compile, newChain } from '@/chain';
import { withRack } from '@/chain/rack';
import { exportAudio } from '@/media/export/export-audio';
import { BlobSink } from '@/media/export/sinks';
import { openAudio } from '@/media/open-audio';
import { readWhole } from '@/media/read-whole';
import { lookupIn } from '@/plugin';
import { differenceDb, peakDb, toneDb } from '@/testing';
import { midiFile } from '@/testing/midi-files';

/** From 0.333 s to 1.9 s, A4, bent down to G4 and held by the pedal too. */
const SONG = new Blob([
  midiFile([
    [
      [0, 0xe0, 0, 0],
      [0, 0xb0, 64, 127],
      [333, 0x90, 69, 100],
      [1567, 0x80, 69, 0],
    ],
  ]),
]);
const G4 = 391.995;

function startEngine({ sampleRate }) {
  const findPlugin = lookupIn([new Rack()]);
  const program = compile(withRack(newChain()), findPlugin);
  return new Engine({ sampleRate, channelCount: 2, findPlugin, program, onFault: (_, reason) => expect.fail(reason) });
}

function startPlayer(sampleRate) {
  const engine = startEngine({ sampleRate });
  onTestFinished(() => engine.dispose());
  const port = { postMessage: (feed) => queue.take(feed), onmessage: null };
  const queue = new SourceQueue(sampleRate, (data) => port.onmessage({ data }), new ScoreRelay(engine.midi));
  const feeder = new Feeder(port, { sampleRate, channelCount: 2 }, () => {});
  let turns = 0;
  queue.isPlaying = true;
  const letFeederWork = () => new Promise((resolve) => setImmediate(resolve));
  return {
    queue,
    async seek(from, to) {
      const opened = new Promise((resolve) => {
        port.postMessage = (feed) => {
          queue.take(feed);
          if (feed.type === 'chunk') resolve();
        };
      });
      feeder.plan(0, [{ number: ++turns, trackId: 1, source: SONG, from, to, replayGain: 'off' }]);
      await opened;
      await letFeederWork();
    },
    async listen(seconds) {
      const left = new Float32Array(128 * Math.ceil((seconds * sampleRate) / 128));
      for (let at = 0; at < left.length; at += 128) {
        queue.read(engine.channels, 128);
        engine.process(128);
        left.set(engine.channels[0], at);
        if (at % 8192 === 0) await letFeederWork();
      }
      return left;
    },
  };
}

async function exported(sampleRate, fromFrame = 0) {
  const sink = new BlobSink();
  const source = await openAudio(SONG);
  await exportAudio({ source, fromFrame, fileType: 'wav', sampleFormat: 'f32', sampleRate, sink, startEngine });
  return (await readWhole(await openAudio(sink.toBlob('audio/wav'))))[0];
}

test.each([44_100, 48_000, 96_000])(
  'a note starts on its nearest frame at %i Hz, played or exported',
  async (sampleRate) => {
    const player = startPlayer(sampleRate);
    await player.seek(0);
    const [heard, written] = [await player.listen(3.9), await exported(sampleRate)];
    expect(heard.findIndex((sample) => sample !== 0)).toBe(Math.round(0.333 * sampleRate));
    expect(differenceDb(heard.subarray(0, written.length), written)).toBe(-Infinity);
    expect(peakDb(written.subarray(-sampleRate))).toBe(-Infinity);
  },
);

test('a seek into a note plays it with the controllers that came before', async () => {
  const player = startPlayer(48_000);
  await player.seek(1);
  expect(toneDb(await player.listen(0.3), 48_000, G4)).toBeGreaterThan(-35);
  expect(toneDb((await exported(48_000, 48_000)).subarray(0, 14_400), 48_000, G4)).toBeGreaterThan(-35);
});

test('a pause ends the note, and playing on brings it back', async () => {
  const player = startPlayer(48_000);
  await player.seek(0);
  await player.listen(0.6);
  player.queue.isPlaying = false;
  expect(peakDb((await player.listen(0.6)).subarray(-4800))).toBe(-Infinity);
  player.queue.isPlaying = true;
  expect(toneDb(await player.listen(0.3), 48_000, G4)).toBeGreaterThan(-35);
});

test('neither a seek nor the end of a part leaves a note hanging', async () => {
  const player = startPlayer(48_000);
  await player.seek(0);
  expect(peakDb(await player.listen(0.6))).toBeGreaterThan(-30);
  await player.seek(2.5);
  expect(peakDb((await player.listen(0.6)).subarray(-4800))).toBe(-Infinity);
  await player.seek(0.5, 0.8);
  const part = await player.listen(1);
  expect(peakDb(part)).toBeGreaterThan(-30);
  expect(peakDb(part.subarray(-4800))).toBe(-Infinity);
});

test('a chain gets a Rack only if none is on', () => {
  const chain = withRack(newChain());
  expect(withRack(chain)).toBe(chain);
  expect(withRack(newChain([{ ...chain.items[0], on: false }])).items.map(({ on }) => on)).toEqual([true, false]);
});
