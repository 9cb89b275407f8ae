import { messageOf } from './check';

export interface Scheduling {
  /** What was thrown meanwhile, in callbacks and promises. */
  readonly errors: readonly string[];
  /** Waits until effects have run and canvases have drawn. */
  settle(): Promise<void>;
  /** Names what goes on after a pause in which any last callback could finish. */
  stillRunning(): Promise<string[]>;
  /** Gives the window its own functions back, and cancels what is left. */
  stop(): void;
}

const SETTLE_FRAMES = 3;
/** A tab in the background gets no frames. */
const LONGEST_FRAME_MS = 100;

/** Keeps count of the window's frame requests and intervals, until `stop`. */
export function watchScheduling(): Scheduling {
  const { requestAnimationFrame, cancelAnimationFrame, setInterval, clearInterval, clearTimeout } = window;
  const frames = new Set<number>();
  const intervals = new Set<number>();
  const errors: string[] = [];
  const listening = new AbortController();
  const report = (event: Event, thrown: unknown): void => {
    event.preventDefault();
    errors.push(messageOf(thrown));
  };
  // Browsers report an observer that needs one more frame as an error, but with nothing thrown.
  addEventListener('error', (event) => event.error && report(event, event.error), { signal: listening.signal });
  addEventListener('unhandledrejection', (event) => report(event, event.reason), { signal: listening.signal });

  const clearTimer = (id: number): void => {
    intervals.delete(id);
    clearInterval(id);
  };
  Object.assign(window, {
    requestAnimationFrame(callback: FrameRequestCallback): number {
      const id = requestAnimationFrame((now) => {
        frames.delete(id);
        callback(now);
      });
      frames.add(id);
      return id;
    },
    cancelAnimationFrame(id: number): void {
      frames.delete(id);
      cancelAnimationFrame(id);
    },
    setInterval(handler: TimerHandler, ms?: number, ...rest: unknown[]): number {
      const id = setInterval(handler, ms, ...rest);
      intervals.add(id);
      return id;
    },
    clearInterval: clearTimer,
    clearTimeout: clearTimer,
  });

  const settle = async (): Promise<void> => {
    for (let frame = 0; frame < SETTLE_FRAMES; frame++) {
      await new Promise((resolve) => {
        requestAnimationFrame(() => setTimeout(resolve));
        setTimeout(resolve, document.hidden ? LONGEST_FRAME_MS : 10 * LONGEST_FRAME_MS);
      });
    }
  };

  return {
    errors,
    settle,
    async stillRunning() {
      await settle();
      // The page's own rendering may ask for a frame at any time, so only one that comes back again counts.
      for (let attempt = 0; attempt < 2 && frames.size > 0; attempt++) await settle();
      return [
        ...(frames.size > 0 ? ['It still asks for animation frames.'] : []),
        ...(intervals.size > 0 ? ['An interval is still running.'] : []),
      ];
    },
    stop() {
      listening.abort();
      for (const id of frames) cancelAnimationFrame(id);
      for (const id of intervals) clearInterval(id);
      Object.assign(window, { requestAnimationFrame, cancelAnimationFrame, setInterval, clearInterval, clearTimeout });
    },
  };
}
