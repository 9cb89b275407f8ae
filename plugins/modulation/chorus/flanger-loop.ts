import type { Arena } from '@/dsp';
import type { DelayLine } from '@/dsp/delay-line';

/** Feeds a moving tap back into its line. The delay may be shorter than a block, so it goes in pieces that are not. */
export class FlangerLoop {
  private readonly piece: Float32Array;
  private readonly pieceDelays: Float32Array;

  /** `shortestDelay` is that of the lines' table. */
  constructor(
    arena: Arena,
    private readonly shortestDelay: number,
  ) {
    [this.piece, this.pieceDelays] = arena.blocks(2);
  }

  run(
    line: DelayLine,
    wet: Float32Array,
    dry: Float32Array,
    delays: Float32Array,
    feedbacks: Float32Array,
    frames: number,
  ): void {
    const { piece, pieceDelays, shortestDelay } = this;
    let longestPiece = frames;
    for (let i = 0; i < frames; i++) longestPiece = Math.min(longestPiece, (delays[i] | 0) - shortestDelay);
    longestPiece = Math.max(1, longestPiece);
    for (let start = 0; start < frames; start += longestPiece) {
      const count = Math.min(longestPiece, frames - start);
      for (let i = 0; i < count; i++) pieceDelays[i] = delays[start + i] - count;
      line.readMoving(piece, pieceDelays, count);
      for (let i = 0; i < count; i++) {
        wet[start + i] = piece[i];
        const sum = dry[start + i] + feedbacks[start + i] * piece[i];
        // A decaying loop ends in denormals, which are slow on x86.
        piece[i] = Math.abs(sum) < 1e-20 ? 0 : sum;
      }
      line.write(piece, count);
    }
  }
}
