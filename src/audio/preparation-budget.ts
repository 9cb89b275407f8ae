import type { Prepared } from '@/plugin';

/** Half the engine's memory: a convolution needs as much again for its input. */
export const MOST_PREPARED_MB = 256;
const REFUSAL = `The impulse responses and samples in use would take more than ${MOST_PREPARED_MB} MB, which is the limit.`;

export interface Admission {
  readonly prepared: Prepared;
  /** What the output takes or, if it was refused, would take. Zero if that is not known. */
  readonly bytes: number;
}

/** Each once. */
export function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  return typeof value === 'object' && value !== null ? [...new Set(Object.values(value).flatMap(buffersIn))] : [];
}

/** Bounds the work and the memory that a chain can ask for: past the limit, nothing more is prepared. */
export class PreparationBudget {
  private isSpent = false;

  constructor(private usedBytes = 0) {}

  /** Call it for one request at a time. `knownBytes` spares the work on one that was too large before, and still is. */
  async admit(request: string, prepare: () => Promise<Prepared>, knownBytes = 0): Promise<Admission> {
    const prepared = this.hasRoomFor(knownBytes) ? await prepare() : undefined;
    const bytes = prepared ? buffersIn(prepared.output).reduce((sum, one) => sum + one.byteLength, 0) : knownBytes;
    if (!prepared || !this.hasRoomFor(bytes)) {
      this.isSpent = true;
      return { prepared: { request, error: REFUSAL }, bytes };
    }
    this.usedBytes += bytes;
    return { prepared, bytes };
  }

  private hasRoomFor(bytes: number): boolean {
    return !this.isSpent && this.usedBytes + bytes <= MOST_PREPARED_MB * 2 ** 20;
  }
}
