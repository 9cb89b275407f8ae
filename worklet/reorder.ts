/**
 * Of items that each want a new position, the heaviest set that is already in the right order.
 * Those can stay where they are while the others move around them.
 */
export function heaviestInOrder<Item>(
  items: readonly Item[],
  positionOf: (item: Item) => number,
  weightOf: (item: Item) => number,
): Set<Item> {
  const positions = items.map(positionOf);
  const weights: number[] = [];
  const previous: number[] = [];
  let best = -1;
  for (const [index, item] of items.entries()) {
    let before = -1;
    for (let other = 0; other < index; other++) {
      if (positions[other] < positions[index] && weights[other] > (weights[before] ?? 0)) before = other;
    }
    weights.push((weights[before] ?? 0) + weightOf(item));
    previous.push(before);
    if (weights[index] > (weights[best] ?? 0)) best = index;
  }

  const kept = new Set<Item>();
  for (let index = best; index >= 0; index = previous[index]) kept.add(items[index]);
  return kept;
}
