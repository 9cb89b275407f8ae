// First-order filters that follow their analog curves to about a third of the sample rate, so that a feedback loop
// sounds alike at every rate. They stand for the squared frequency by x / (1 - WARP x), where x = sin²(π hz / rate).

/** 1 would give the bilinear transform; a third is exact for low frequencies, and a little more holds further up. */
const WARP = 0.37;

/** Where a pole or zero at `hz` lies on the real axis. An infinite frequency is allowed. */
export function rootAt(hz: number, sampleRate: number): number {
  const reach = sampleRate / (Math.PI * hz);
  const q = Math.sqrt(1 - WARP + reach * reach);
  return (q - 1) / (q + 1);
}

/**
 * A low cut and a high cut of 6 dB per octave, which never raise any frequency. With v = x - x1 + lowPole v1,
 * the output is gain (v - highZero v1) + highPole y1.
 */
export class GentleCuts {
  // Set these, then call `design`. They are fields because fractional arguments may be boxed, which allocates.
  lowHz = 20;
  highHz = 20_000;

  lowPole = 0;
  highPole = 0;
  gain = 1;
  readonly highZero: number;

  constructor(private readonly sampleRate: number) {
    this.highZero = rootAt(Infinity, sampleRate);
  }

  design(): void {
    const { sampleRate } = this;
    this.lowPole = rootAt(this.lowHz, sampleRate);
    this.highPole = rootAt(this.highHz, sampleRate);
    const lowGain = ((1 - this.lowPole) * sampleRate) / (2 * Math.PI * this.lowHz);
    this.gain = (lowGain * (1 - this.highPole)) / (1 - this.highZero);
  }
}

/** The analog curve that `GentleCuts` follows, with its phase in radians. */
export function gentleCutsAt(hz: number, lowHz: number, highHz: number): { gain: number; phase: number } {
  return {
    gain: 1 / (Math.hypot(1, lowHz / hz) * Math.hypot(1, hz / highHz)),
    phase: Math.atan(lowHz / hz) - Math.atan(hz / highHz),
  };
}
