import { type Remote, wrap } from 'comlink';

/** Gives a worker's calls. The worker starts when they are first asked for. */
export function lazyWorker<Calls>(url: string, name: string): () => Remote<Calls> {
  let calls: Remote<Calls> | undefined;
  return () => {
    calls ??= wrap<Calls>(new Worker(url, { type: 'module', name }));
    return calls;
  };
}
