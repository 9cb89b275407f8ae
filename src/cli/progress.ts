const BAR_WIDTH = 30;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** Lends a function that draws a progress bar, if standard error is a terminal. The bar is erased afterwards. */
export async function withProgress<Result>(work: (show: (share: number) => void) => Promise<Result>): Promise<Result> {
  if (!process.stderr.isTTY) return work(() => {});
  const start = performance.now();
  let drawnAt = Number.NEGATIVE_INFINITY;
  function show(share: number): void {
    const now = performance.now();
    if (now - drawnAt < REDRAW_MS || share === 0) return;
    drawnAt = now;
    const bar = '█'.repeat(Math.round(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '░');
    const left = now - start > 1000 ? `, ${Math.ceil(((now - start) * (1 - share)) / share / 1000)} s left` : '';
    process.stderr.write(`${ERASE_LINE}${bar} ${Math.floor(100 * share)} %${left}`);
  }
  try {
    return await work(show);
  } finally {
    process.stderr.write(ERASE_LINE);
  }
}
