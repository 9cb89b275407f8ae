import { FilterDesign, Glide, type Ramp } from '@/dsp';
import type { PlacedDesign } from '@/dsp/filter-response';
import type { Section } from '@/dsp/filter-sections';
import { DEFAULT_RAMP_MS, type ProcessorHost } from '@/plugin';
import { PeakFinder } from './peak-finder';

/**
 * The gain that keeps the highest point of the curve from rising above 0 dB. The peak is sought once for each new
 * setting, not for each block, and glides there in step with the bands.
 */
export class AutoPreamp {
  /** The gain at every frame of the block. */
  readonly samples: Float32Array;
  private readonly designs: readonly PlacedDesign[];
  private readonly finder: PeakFinder;
  private readonly peak: Glide;

  constructor(
    { arena, sampleRate }: ProcessorHost,
    private readonly sections: readonly Section<Ramp>[],
  ) {
    this.designs = sections.map(({ type, placement = 'both' }) => ({
      design: new FilterDesign(sampleRate).design(type),
      placement,
    }));
    this.finder = new PeakFinder(this.designs);
    this.redesign();
    this.finder.search();
    this.peak = new Glide(arena, Math.max(1, this.finder.peak), (DEFAULT_RAMP_MS / 1000) * sampleRate);
    this.samples = arena.block().fill(1 / this.peak.value);
  }

  advance(frames: number): void {
    const { peak, samples } = this;
    if (this.redesign()) {
      this.finder.search();
      peak.aim(Math.max(1, this.finder.peak));
    }
    const wasMoving = peak.moving;
    if (peak.advance(frames) || wasMoving) for (let i = 0; i < samples.length; i++) samples[i] = 1 / peak.samples[i];
  }

  /** Brings the designs to where the ramps are heading. Returns whether any was not there. */
  private redesign(): boolean {
    let hasChanged = false;
    for (let index = 0; index < this.sections.length; index++) {
      const { type, frequency, q = 1, qFactor = 1, gain } = this.sections[index];
      const { design } = this.designs[index];
      const targetHz = typeof frequency === 'number' ? frequency : frequency.target;
      const targetQ = qFactor * (typeof q === 'number' ? q : q.target);
      const targetGain = gain ? gain.target : 1;
      if (targetHz === design.hz && targetQ === design.q && targetGain === design.gain) continue;
      design.hz = targetHz;
      design.q = targetQ;
      design.gain = targetGain;
      design.design(type).fadeOutAtNyquist();
      hasChanged = true;
    }
    return hasChanged;
  }
}
