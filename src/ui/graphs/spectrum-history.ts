import { SILENT_DB, type SpectrumBands } from './spectrum-bands';

/** The latest spectra of a stream. They are a fixed number of samples apart, however the samples arrive. */
export class SpectrumHistory {
  /** Columns so far. Column `n` is kept until column `n + length` replaces it. */
  written = 0;
  private readonly levelsDb: Float32Array;
  private framesSinceColumn = 0;

  constructor(
    readonly bands: SpectrumBands,
    readonly length: number,
  ) {
    this.levelsDb = new Float32Array(length * bands.levelsDb.length).fill(SILENT_DB);
  }

  push(samples: Float32Array, hopFrames: number, tiltDbPerOctave: number): void {
    for (let at = 0; at < samples.length; ) {
      const part = samples.subarray(at, at + Math.max(1, Math.ceil(hopFrames - this.framesSinceColumn)));
      this.bands.push(part);
      at += part.length;
      this.framesSinceColumn += part.length;
      if (this.framesSinceColumn < hopFrames) continue;
      this.framesSinceColumn %= hopFrames;
      this.column(this.written++).set(this.bands.analyse(tiltDbPerOctave));
    }
  }

  /** The levels from the lowest band up. Columns before the first are silent. */
  column(n: number): Float32Array {
    const rows = this.bands.levelsDb.length;
    const start = ((n + this.length) % this.length) * rows;
    return this.levelsDb.subarray(start, start + rows);
  }

  /** `age` runs from 0, the newest column, to 1, the oldest. */
  levelDb(age: number, hz: number): number {
    const back = Math.max(0, Math.min(this.length - 1, Math.floor(age * this.length)));
    return this.column(this.written - 1 - back)[this.bands.bandAt(hz)];
  }
}
