import { Adsr } from '@/dsp/envelopes';
import type { Note, Ramps, SynthProcessor, VoiceHost } from '@/plugin';
import { NO_NOTE, pitchAt } from '../pitch';
import type { Sample } from './preparation';
import { SampleReader } from './sample-reader';
import type { params } from './voice';

const LEVEL = 0.5;
const CONTROL_FRAMES = 32;
/** A start in the middle of a file would click with less. */
const SHORTEST_ATTACK_SECONDS = 0.002;
/** Full pressure adds this share of the level. */
const PRESSURE_SWELL = 0.5;
const SWELL_SECONDS = 0.01;

export class SamplerProcessor implements SynthProcessor {
  private readonly reader = new SampleReader();
  private readonly envelope: Adsr;
  private note = NO_NOTE;
  private age = 0;
  private octave = 0;
  private tunedBend = 0;
  private swell = 1;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: VoiceHost,
    private readonly sample?: Sample,
  ) {
    this.envelope = new Adsr(host.sampleRate);
  }

  noteOn(note: Note): void {
    const { sample, reader } = this;
    if (!sample) return;
    const { start, attack } = this.ramps;
    this.note = note;
    this.age = 0;
    this.octave = 0;
    this.swell = 1;
    this.tune(sample);
    for (; reader.step > 2 && this.octave < sample.octaves.length - 1; this.octave++) reader.step /= 2;
    reader.position = Math.round(start.target * sample.octaves[this.octave][0].length);
    this.envelope.start(Math.max(attack.target, start.target > 0 ? SHORTEST_ATTACK_SECONDS : 0), 1, 1);
  }

  noteOff(): void {
    if (!this.ramps.oneShot) this.envelope.release(this.ramps.release.target);
  }

  render(left: Float32Array, right: Float32Array, frames: number): boolean {
    const { sample, envelope } = this;
    if (!sample) {
      left.fill(0);
      right.fill(0);
      return false;
    }
    let hasMore = true;
    for (let from = 0; from < frames; ) {
      const sinceControl = this.age % CONTROL_FRAMES;
      const to = Math.min(frames, from + CONTROL_FRAMES - sinceControl);
      if (sinceControl === 0 || this.note.bend !== this.tunedBend) this.tune(sample);
      hasMore = this.reader.read(sample.octaves[this.octave], left, right, from, to);
      this.age += to - from;
      from = to;
    }
    const goal = 1 + PRESSURE_SWELL * this.note.pressure;
    const rate = 1 / (SWELL_SECONDS * this.host.sampleRate);
    for (let i = 0; i < frames; i++) {
      this.swell += rate * (goal - this.swell);
      const level = LEVEL * this.swell * envelope.next();
      left[i] *= level;
      right[i] *= level;
    }
    return hasMore && envelope.isSounding;
  }

  private tune(sample: Sample): void {
    const { sampleRate } = this.host;
    const semitones = pitchAt(this.note, this.age / sampleRate) - this.ramps.root.target;
    this.reader.step = (2 ** (semitones / 12 - this.octave) * sample.sampleRate) / sampleRate;
    this.tunedBend = this.note.bend;
  }
}
