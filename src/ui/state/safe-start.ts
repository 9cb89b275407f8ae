// A script can freeze the page. A mark is set while one runs, so that the next start knows if it never gave way.

const MARK = 'tonepath.running-script';
/** Long enough for a view's first frames. A frozen page runs no timer, so the mark then stays. */
const WATCH_MS = 300;

let timer: number | undefined;

/** Synchronous storage, since nothing is written once the page is frozen. Some browsers refuse it. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The plugin that was running when the page last froze. */
export const suspect = withStorage((storage) => storage.getItem(MARK)) ?? undefined;

export const isSafeStart = suspect !== undefined || new URLSearchParams(location.search).has('safe');

export const clearMark = (): void => withStorage((storage) => storage.removeItem(MARK));

export function markRunning(name: string): void {
  // On a safe start only listed scripts run, and the mark must stay until the user has dealt with its cause.
  if (isSafeStart) return;
  withStorage((storage) => storage.setItem(MARK, name));
  addEventListener('pagehide', clearMark);
  clearTimeout(timer);
  timer = window.setTimeout(clearMark, WATCH_MS);
}

export function restartWithScripts(): void {
  clearMark();
  location.replace(location.pathname);
}
