import type { Result } from '../check';

const PATIENCE_SECONDS = 120;

/** Runs checks away from the page, one request at a time. A worker that fails or hangs is replaced. */
export class CheckWorker {
  private worker?: Worker;

  constructor(private readonly start: () => Worker) {}

  /** The worker answers each request with one message: the results. */
  run(request: unknown, signal: AbortSignal): Promise<Result[]> {
    this.worker ??= this.start();
    const { worker } = this;
    const answered = new AbortController();
    const until = { signal: answered.signal };
    return new Promise<Result[]>((resolve, reject) => {
      const fail = (reason: string): void => {
        worker.terminate();
        this.worker = undefined;
        reject(new Error(reason));
      };
      const timeout = AbortSignal.timeout(1000 * PATIENCE_SECONDS);
      timeout.addEventListener('abort', () => fail(`It had not finished after ${PATIENCE_SECONDS} s.`), until);
      signal.addEventListener('abort', () => fail('The run was stopped.'), until);
      worker.addEventListener('error', ({ message }) => fail(message ?? 'The checks could not be loaded.'), until);
      worker.addEventListener('message', ({ data }) => resolve(data), until);
      worker.postMessage(request);
    }).finally(() => answered.abort());
  }
}
