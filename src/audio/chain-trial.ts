// Runs a stranger's chain where nobody hears it, to learn whether anybody should.

import type { Engine } from '@worklet/engine';
import { Arena, BLOCK_FRAMES, dbToGain, powerToDb, Random } from '@/dsp';
import { ColouredNoise, NOISE_COLOURS } from '@/dsp/noise';

export type Hazard = 'ownSound' | 'loud' | 'heavy';

/** RMS, in dBFS. Low enough that a chain which ends in a clipper still shows its gain. */
const MUSIC_DB = -26;
const MOST_GAIN_DB = 18;
/** RMS, in dBFS: as loud as streamed music. */
const MOST_OWN_SOUND_DB = -14;
/** Time taken for time played, in the fastest window: other work on the machine slows only some. */
const MOST_LOAD = 1.5;
/** The first windows run on code that has not been compiled yet. */
const WARM_UP_MS = 1500;
const WINDOW_SECONDS = 0.1;
const SILENT_SECONDS = 0.3;
/** Levels are means over this many windows, which steadies that of the noise to about a decibel. */
const WINDOWS_PER_LEVEL = 3;

/** Feeds an engine silence, then pink noise. */
export class ChainTrial {
  private readonly arena = new Arena();
  private readonly noise: ColouredNoise;
  private readonly windowBlocks: number;
  private readonly powers: number[] = Array(WINDOWS_PER_LEVEL).fill(0);
  private frames = 0;
  private spentMs = 0;
  private leastLoad = Infinity;

  constructor(
    private readonly engine: Engine,
    private readonly sampleRate: number,
    private readonly nowMs = () => performance.now(),
  ) {
    const setting = { arena: this.arena, sampleRate, random: new Random(1) };
    this.noise = new ColouredNoise(setting, NOISE_COLOURS.pink, 1);
    this.windowBlocks = Math.ceil((WINDOW_SECONDS * sampleRate) / BLOCK_FRAMES);
  }

  /** Goes on until this much of the chain's output has been judged, or the whole trial has taken `mostMs`. */
  runTo(seconds: number, mostMs = Infinity): Hazard | undefined {
    while (this.frames < seconds * this.sampleRate + this.engine.latencyFrames && this.spentMs < mostMs) {
      const hazard = this.runWindow();
      if (hazard) return hazard;
    }
    return undefined;
  }

  dispose(): void {
    this.engine.dispose();
    this.arena.release();
  }

  private runWindow(): Hazard | undefined {
    const isSilent = this.frames < SILENT_SECONDS * this.sampleRate;
    const startMs = this.nowMs();
    const energies = this.engine.channels.map(() => 0);
    for (let block = 0; block < this.windowBlocks; block++) this.runBlock(isSilent, energies);
    const tookMs = this.nowMs() - startMs;

    const frames = this.windowBlocks * BLOCK_FRAMES;
    this.frames += frames;
    this.spentMs += tookMs;
    this.leastLoad = Math.min(this.leastLoad, ((tookMs / 1000) * this.sampleRate) / frames);
    this.powers.shift();
    this.powers.push(Math.max(...energies) / frames);
    const levelDb = powerToDb(this.powers.reduce((sum, power) => sum + power) / WINDOWS_PER_LEVEL);
    if (isSilent && levelDb > MOST_OWN_SOUND_DB) return 'ownSound';
    if (levelDb > MUSIC_DB + MOST_GAIN_DB) return 'loud';
    return this.spentMs > WARM_UP_MS && this.leastLoad > MOST_LOAD ? 'heavy' : undefined;
  }

  private runBlock(isSilent: boolean, energies: number[]): void {
    const { channels } = this.engine;
    const gain = isSilent ? 0 : dbToGain(MUSIC_DB);
    this.noise.advance(BLOCK_FRAMES);
    const [noise] = this.noise.channels;
    for (const channel of channels) for (let i = 0; i < BLOCK_FRAMES; i++) channel[i] = gain * noise[i];
    this.engine.process(BLOCK_FRAMES);
    for (let c = 0; c < channels.length; c++) {
      for (let i = 0; i < BLOCK_FRAMES; i++) energies[c] += channels[c][i] ** 2;
    }
  }
}
