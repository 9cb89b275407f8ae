// Envelopes for notes, a sample at a time. Every decay time is the time to fall by 60 dB.

/** -100 dB. Below it a note is over. */
const INAUDIBLE = 1e-5;

const decayFactor = (seconds: number, sampleRate: number): number => 0.001 ** (1 / (seconds * sampleRate));

/** Starts at a level and dies away. */
export class Decay {
  private level = 0;
  private factor = 0;

  constructor(private readonly sampleRate: number) {}

  get isSounding(): boolean {
    return this.level > 0;
  }

  start(level: number, seconds: number): void {
    this.level = level;
    this.factor = decayFactor(seconds, this.sampleRate);
  }

  next(): number {
    const { level } = this;
    this.level = level > INAUDIBLE ? level * this.factor : 0;
    return level;
  }
}

/** Attack, decay, sustain and release. The attack is S-shaped. */
export class Adsr {
  private rise = 0;
  private riseStep = 0;
  private level = 0;
  private goal = 0;
  private factor = 0;
  private isReleased = true;

  constructor(private readonly sampleRate: number) {}

  get isSounding(): boolean {
    return this.level > 0;
  }

  start(attackSeconds: number, decaySeconds: number, sustain: number): void {
    this.rise = 0;
    this.riseStep = 1 / Math.max(1, attackSeconds * this.sampleRate);
    this.level = 1;
    this.goal = sustain;
    this.factor = decayFactor(decaySeconds, this.sampleRate);
    this.isReleased = false;
  }

  release(seconds: number): void {
    this.goal = 0;
    this.factor = decayFactor(seconds, this.sampleRate);
    this.isReleased = true;
  }

  next(): number {
    const rise = Math.min(1, this.rise + this.riseStep);
    this.rise = rise;
    if (rise === 1 || this.isReleased) {
      const level = this.goal + (this.level - this.goal) * this.factor;
      this.level = level > INAUDIBLE ? level : 0;
    }
    return this.level * rise * rise * (3 - 2 * rise);
  }
}
