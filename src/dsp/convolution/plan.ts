/** The first taps are applied directly, which is why there is no latency. Stages do their work this often. */
export const HEAD_FRAMES = 64;
/** Up to this size a stage's work is small enough to do in one block. */
const LARGEST_IMMEDIATE_SIZE = 1024;
const LARGEST_SIZE = 32_768;
/** A stage's two transforms take about as long as multiplying this many partitions. */
const TRANSFORM_COST = 14;

/** A run of partitions of equal size. */
export interface StagePlan {
  readonly size: number;
  readonly count: number;
}

/** The frames that a stage may take over its work once a partition of input is complete. */
export const slackOf = (size: number): number => (size > LARGEST_IMMEDIATE_SIZE ? size : 0);

/** The first tap that a stage can answer for in time. */
export const firstTapOf = (size: number): number => size + slackOf(size);

const costOf = (stages: readonly StagePlan[]): number =>
  stages.reduce((sum, { count }) => sum + TRANSFORM_COST + count, 0);

/** The cheapest stages, starting with one of `size`, that cover a filter. */
export function planStages(taps: number, size = HEAD_FRAMES): StagePlan[] {
  if (taps <= HEAD_FRAMES) return [];
  const upTo = (end: number): StagePlan => ({ size, count: Math.ceil((end - firstTapOf(size)) / size) });
  let best = [upTo(taps)];
  for (let next = 2 * size; next <= LARGEST_SIZE && firstTapOf(next) < taps; next *= 2) {
    const stages = [upTo(firstTapOf(next)), ...planStages(taps, next)];
    if (costOf(stages) < costOf(best)) best = stages;
  }
  return best;
}
