import { type Remote, wrap } from 'comlink';

export interface Thread<Calls> {
  /** Each is rejected if the worker fails or is stopped before it has answered. */
  readonly calls: Remote<Calls>;
  readonly isStopped: boolean;
  stop(reason?: string): void;
}

type Methods = Record<string, (...values: unknown[]) => Promise<unknown>>;

/** Comlink alone would leave a call waiting for ever on a worker that never loaded. */
export function startThread<Calls>(url: string, name: string): Thread<Calls> {
  const worker = new Worker(url, { type: 'module', name });
  const remote = wrap<unknown>(worker) as unknown as Methods;
  const waiting = new Set<(error: Error) => void>();
  let failure: Error | undefined;

  function stop(reason = `The ${name} worker was stopped.`): void {
    failure ??= new Error(reason);
    worker.terminate();
    for (const reject of waiting) reject(failure);
    waiting.clear();
  }

  const call = (method: string, values: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      waiting.add(reject);
      void remote[method](...values)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });

  // Only a worker that had started has a message to give.
  worker.onerror = ({ message }) =>
    stop(message ? 'A part of the app has crashed. Try again.' : 'A part of the app could not be loaded. Try again.');
  const methodOf =
    (_: object, method: string) =>
    (...values: unknown[]) =>
      call(method, values);
  return {
    calls: new Proxy({}, { get: methodOf }) as Remote<Calls>,
    get isStopped() {
      return failure !== undefined;
    },
    stop,
  };
}

/** Gives a worker's calls. The worker starts when they are first asked for, and again if it has failed. */
export function lazyWorker<Calls>(url: string, name: string): () => Remote<Calls> {
  let thread: Thread<Calls> | undefined;
  return () => {
    if (!thread || thread.isStopped) thread = startThread<Calls>(url, name);
    return thread.calls;
  };
}
