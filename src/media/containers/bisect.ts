const CLOSE_ENOUGH_BYTES = 2 ** 14;

/**
 * Seeks in a file that has no index. `probe` finds the first unit that starts within a range of bytes and gives its
 * offset if that unit is not past the target. The result is `start` or such an offset, close to the last one.
 */
export async function bisect(
  start: number,
  end: number,
  probe: (from: number, to: number) => Promise<number | undefined>,
): Promise<number> {
  let low = start;
  for (let high = end; high - low > CLOSE_ENOUGH_BYTES; ) {
    const middle = Math.floor((low + high) / 2);
    const found = await probe(middle, high);
    if (found === undefined) high = middle;
    else low = found;
  }
  return low;
}

export async function firstOf<Item>(items: AsyncIterable<Item>, count: number): Promise<Item[]> {
  const first: Item[] = [];
  for await (const item of items) if (first.push(item) === count) break;
  return first;
}
