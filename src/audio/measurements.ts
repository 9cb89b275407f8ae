import type { ToWorklet } from '@worklet/messages';
import { MEASUREMENT_CAPACITY } from '@/plugin/processor';

type Listener = (numbers: Float32Array) => void;
type Send = (message: ToWorklet, transfer?: Transferable[]) => void;

const BUFFER_LENGTH = 4 * MEASUREMENT_CAPACITY;

/** Asks the worklet for measurements once per display frame, while anyone listens, and hands them out. */
export class Measurements {
  private readonly listeners = new Map<number, Set<Listener>>();
  private send: Send | undefined;
  /** Undefined while the worklet has it. */
  private numbers: Float32Array<ArrayBuffer> | undefined;
  private frame = 0;
  private isWithheld = false;

  connect(send: Send | undefined): void {
    this.send = send;
    this.numbers ??= send && new Float32Array(BUFFER_LENGTH);
    this.watch();
  }

  /** While they are withheld, no meter anywhere can tell what is heard. */
  withhold(isWithheld: boolean): void {
    this.isWithheld = isWithheld;
    this.watch();
  }

  /** Returns the function that ends the subscription. */
  listen(id: number, listener: Listener): () => void {
    const group = this.listeners.get(id) ?? new Set();
    this.listeners.set(id, group.add(listener));
    if (group.size === 1) this.watch();
    return () => {
      if (!group.delete(listener) || group.size > 0) return;
      this.listeners.delete(id);
      this.watch();
    };
  }

  /** Has an effect forget what it has gathered. */
  reset(id: number): void {
    this.send?.({ type: 'resetMeasurements', id });
  }

  receive(numbers: Float32Array<ArrayBuffer>, length: number): void {
    this.numbers = numbers;
    this.schedule();
    for (let at = 0; at < length; at += 2 + numbers[at + 1]) {
      const part = numbers.subarray(at + 2, at + 2 + numbers[at + 1]);
      for (const listener of this.listeners.get(numbers[at]) ?? []) listener(part);
    }
  }

  /** A hidden page gets no display frames, so the effects can stop gathering too. */
  watch(): void {
    this.send?.({ type: 'watch', ids: document.hidden || this.isWithheld ? [] : [...this.listeners.keys()] });
    this.schedule();
  }

  private schedule(): void {
    if (this.frame || !this.send || this.listeners.size === 0) return;
    this.frame = requestAnimationFrame(() => {
      const { numbers } = this;
      this.frame = 0;
      if (!numbers || !this.send) return;
      this.numbers = undefined;
      this.send({ type: 'measure', numbers }, [numbers.buffer]);
    });
  }
}
