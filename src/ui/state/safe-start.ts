// A script or a chain can freeze the page. A mark is set while one starts, so that the next start knows if it never gave way.

const MARK = 'tonepath.running-script';
/** Long enough for a view's first frames. A frozen page runs no timer, so the mark then stays. */
const WATCH_MS = 300;
const START_MARK = 'tonepath.starting';
/** Long enough for the cards' views to load and draw. */
const SETTLE_MS = 1500;
const HEARTBEAT_MS = 1000;
/** A fresher mark may be that of another tab, which is starting too. */
const STALE_MS = 4000;

let timer: number | undefined;
let heartbeat: number | undefined;
let openStarts = 0;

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

const markedAt = Number(withStorage((storage) => storage.getItem(START_MARK)) ?? Number.NaN);

/** Whether the page froze or crashed as it last opened a chain, with no script to blame. */
export const hasLastStartFailed = suspect === undefined && Date.now() - markedAt > STALE_MS;

const setStartMark = (): void => withStorage((storage) => storage.setItem(START_MARK, String(Date.now())));

function endWatch(): void {
  clearInterval(heartbeat);
  withStorage((storage) => storage.removeItem(START_MARK));
}

/** Keeps the mark set, and fresh, until the page has outlived `open` for a moment. */
export function watchStart(open: () => Promise<void>): Promise<void> {
  setStartMark();
  if (openStarts++ === 0) heartbeat = window.setInterval(setStartMark, HEARTBEAT_MS);
  addEventListener('pagehide', endWatch);
  return open().finally(() => setTimeout(() => --openStarts === 0 && endWatch(), SETTLE_MS));
}

export function restartWithScripts(): void {
  clearMark();
  location.replace(location.pathname);
}
