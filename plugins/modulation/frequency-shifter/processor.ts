import { applyGain, copy, crossfade, multiply, multiplySubtract } from '@/dsp';
import { Lfo } from '@/dsp/lfo';
import { Quadrature } from '@/dsp/quadrature';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';
import { SweepingCarrier } from './sweeping-carrier';

export class FrequencyShifterProcessor implements Processor {
  private readonly carrier: Lfo | SweepingCarrier;
  /** A ring modulator has none, and so keeps both sidebands. */
  private readonly quadrature: Quadrature | undefined;
  private readonly cosines: Float32Array;
  private readonly sines: Float32Array;
  private readonly lagging: Float32Array;
  private readonly wet: Float32Array;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    const { arena, sampleRate, channelCount } = host;
    const isRing = ramps.mode === 'ring';
    const speed = ramps.direction === 'down' && !isRing ? -1 : 1;
    this.carrier =
      ramps.mode === 'sweep'
        ? new SweepingCarrier(ramps, host, speed)
        : new Lfo(arena, sampleRate, ramps.shift, { speed });
    this.quadrature = isRing ? undefined : new Quadrature(arena, channelCount, sampleRate);
    [this.cosines, this.sines, this.lagging, this.wet] = arena.blocks(4);
  }

  process(channels: Channels, frames: number): void {
    const { carrier, quadrature, cosines, sines, lagging, wet } = this;
    const { stereoPhase, mix, output } = this.ramps;
    carrier.advance(frames);
    for (let side = 0; side < 2; side++) {
      if (carrier instanceof Lfo) {
        carrier.fill(cosines, 'cosine', frames, stereoPhase.samples, side);
        carrier.fill(sines, 'sine', frames, stereoPhase.samples, side);
      } else {
        carrier.fill(side, cosines, sines, frames);
      }
      for (let c = side; c < channels.length; c += 2) {
        // The leading copy serves as the dry sound too, so that the two are in phase at every frequency.
        quadrature?.split(c, channels[c], lagging, frames);
        copy(wet, channels[c], frames);
        multiply(wet, cosines, frames);
        if (quadrature) multiplySubtract(wet, lagging, sines, frames);
        crossfade(channels[c], wet, mix.samples, frames);
      }
    }
    applyGain(channels, output, frames);
  }

  measure(out: Float32Array): number {
    out[0] = this.carrier.position;
    return 1;
  }
}
