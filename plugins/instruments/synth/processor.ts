import { BLOCK_FRAMES } from '@/dsp';
import { Adsr } from '@/dsp/envelopes';
import { NoteFilter } from '@/dsp/note-filter';
import { WavetableOscillator } from '@/dsp/wavetable';
import { type Note, noteToHz, type Ramps, type SynthProcessor, type VoiceHost } from '@/plugin';
import { NO_NOTE, pitchAt } from '../pitch';
import type { params } from './voice';
import { classicWaves } from './waves';

/** Leaves room for a whole arrangement. */
const LEVEL = 0.1;
/** Pitch and filter are worked out this often, counted from the note's start so that block sizes do not matter. */
const CONTROL_FRAMES = 32;
const MIDDLE_C = 60;
/** How far full pressure, or either end of the timbre controller, moves the filter. */
const EXPRESSION_OCTAVES = 2;
/** The outer oscillators fade in over the first cents of detuning. */
const FULL_UNISON_CENTS = 4;

/** Scratch, which all notes use in turn. */
const centreBlock = new Float32Array(BLOCK_FRAMES);

export class WavetableProcessor implements SynthProcessor {
  private readonly centre = new WavetableOscillator(classicWaves());
  private readonly flat = new WavetableOscillator(classicWaves());
  private readonly sharp = new WavetableOscillator(classicWaves());
  private readonly midFilter: NoteFilter;
  private readonly sideFilter: NoteFilter;
  private readonly envelope: Adsr;
  private note = NO_NOTE;
  private age = 0;
  private decaySeconds = 1;
  private tunedBend = 0;
  private isUnison = false;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: VoiceHost,
  ) {
    this.midFilter = new NoteFilter(host.sampleRate);
    this.sideFilter = new NoteFilter(host.sampleRate);
    this.envelope = new Adsr(host.sampleRate);
  }

  noteOn(note: Note): void {
    const { attack, decay, sustain, cutoff } = this.ramps;
    this.note = note;
    this.age = 0;
    this.decaySeconds = decay.target;
    this.isUnison = false;
    this.envelope.start(attack.target, decay.target, sustain.target);
    this.centre.restart(0);
    this.flat.restart((this.host.random.next() + 1) / 2);
    this.sharp.restart((this.host.random.next() + 1) / 2);
    this.midFilter.start(cutoff.target * this.cutoffFactor(), 1);
  }

  noteOff(): void {
    this.envelope.release(this.ramps.release.target);
  }

  render(left: Float32Array, right: Float32Array, frames: number): boolean {
    if (this.note.bend !== this.tunedBend) this.tune(0);
    for (let from = 0; from < frames; ) {
      const sinceControl = this.age % CONTROL_FRAMES;
      const to = Math.min(frames, from + CONTROL_FRAMES - sinceControl);
      if (sinceControl === 0) this.control(from);
      this.centre.render(centreBlock, this.ramps.wave.samples, from, to);
      if (this.isUnison) this.renderUnison(left, right, from, to);
      else this.renderSingle(left, right, from, to);
      this.age += to - from;
      from = to;
    }
    return this.envelope.isSounding;
  }

  private renderSingle(left: Float32Array, right: Float32Array, from: number, to: number): void {
    const { midFilter, envelope } = this;
    for (let i = from; i < to; i++) {
      left[i] = LEVEL * envelope.next() * midFilter.lowPass(centreBlock[i]);
      right[i] = left[i];
    }
  }

  private renderUnison(left: Float32Array, right: Float32Array, from: number, to: number): void {
    const { midFilter, sideFilter, envelope } = this;
    const { wave, detune } = this.ramps;
    this.flat.render(left, wave.samples, from, to);
    this.sharp.render(right, wave.samples, from, to);
    for (let i = from; i < to; i++) {
      const share = Math.min(1, detune.samples[i] / FULL_UNISON_CENTS);
      const mid = midFilter.lowPass((1 - 0.3 * share) * centreBlock[i] + 0.4 * share * (left[i] + right[i]));
      const side = sideFilter.lowPass(0.3 * share * (left[i] - right[i]));
      const level = LEVEL * envelope.next();
      left[i] = level * (mid + side);
      right[i] = level * (mid - side);
    }
  }

  private control(frame: number): void {
    const { cutoff, resonance, detune } = this.ramps;
    const hz = cutoff.samples[frame] * this.cutoffFactor();
    const q = Math.SQRT1_2 * 12 ** resonance.samples[frame];
    const wasUnison = this.isUnison;
    this.isUnison = detune.samples[frame] > 0;
    this.midFilter.sweep(hz, q, CONTROL_FRAMES);
    if (this.isUnison && wasUnison) this.sideFilter.sweep(hz, q, CONTROL_FRAMES);
    else if (this.isUnison) this.sideFilter.start(hz, q);
    this.tune(frame);
  }

  private cutoffFactor(): number {
    const { key, velocity, pressure, timbre } = this.note;
    const opening = 0.001 ** (this.age / this.host.sampleRate / this.decaySeconds);
    const swept = this.ramps.sweep.value * velocity * opening;
    return 2 ** ((key - MIDDLE_C) / 24 + swept + EXPRESSION_OCTAVES * (pressure + timbre));
  }

  private tune(frame: number): void {
    const { sampleRate } = this.host;
    const step = noteToHz(pitchAt(this.note, this.age / sampleRate)) / sampleRate;
    this.tunedBend = this.note.bend;
    this.centre.tune(step);
    if (!this.isUnison) return;
    const ratio = 2 ** (this.ramps.detune.samples[frame] / 1200);
    this.flat.tune(step / ratio);
    this.sharp.tune(step * ratio);
  }
}
