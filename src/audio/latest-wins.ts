/**
 * Runs `task` for one value at a time. Values that arrive meanwhile are skipped, but for the last.
 * The returned promise settles as the last run does, when there is nothing left to do.
 */
export function latestWins<Value>(task: (value: Value) => Promise<void>): (value: Value) => Promise<void> {
  let next: { value: Value } | undefined;
  let running: Promise<void> | undefined;
  const drain = async (): Promise<void> => {
    try {
      while (next) {
        const { value } = next;
        next = undefined;
        await task(value).catch((error) => next ?? Promise.reject(error));
      }
    } finally {
      running = undefined;
    }
  };
  return (value) => {
    next = { value };
    running ??= drain();
    return running;
  };
}
