import { computed, signal } from '@preact/signals';
import { fileNameOf, type Track } from './track';

export type Repeat = 'off' | 'all' | 'one';

/** The tracks, and the order in which they play. */
export class Queue {
  readonly tracks = signal<readonly Track[]>([]);
  readonly repeat = signal<Repeat>('off');
  /** Why a track cannot be played, by its id. */
  readonly problems = signal<ReadonlyMap<number, string>>(new Map());
  /** Each track's place in the shuffled order, as any number that sorts. Undefined while shuffle is off. */
  private readonly ranks = signal<Map<number, number> | undefined>(undefined);
  readonly isShuffled = computed(() => this.ranks.value !== undefined);
  readonly order = computed(() => {
    const ranks = this.ranks.value;
    if (!ranks) return this.tracks.value;
    for (const { id } of this.tracks.value) if (!ranks.has(id)) ranks.set(id, this.random());
    return this.tracks.value.toSorted((a, b) => (ranks.get(a.id) ?? 0) - (ranks.get(b.id) ?? 0));
  });

  constructor(private readonly random: () => number = Math.random) {}

  /** `first` leads the new order, so that every other track is still to come. */
  shuffle(isOn: boolean, first?: Track): void {
    this.ranks.value = isOn ? new Map(first ? [[first.id, -1]] : []) : undefined;
  }

  /**
   * Appends tracks. A file that the queue lost in a reload goes back to its old place instead.
   * Returns the tracks that were appended, and those that were found again.
   */
  add(incoming: readonly Track[]): { added: Track[]; found: Track[] } {
    const byPath = new Map(incoming.map((track) => [track.path, track]));
    const byName = new Map(incoming.map((track) => [fileNameOf(track.path), track]));
    const lostPaths = new Set(this.tracks.peek().flatMap(({ source, path }) => (source ? [] : [path])));
    const usedPaths = new Set<string>();
    const found: Track[] = [];
    const kept = this.tracks.peek().map((track) => {
      const namesake = byName.get(fileNameOf(track.path));
      // Albums share names such as "01.flac", so a bare name counts only where one side has no folder.
      const isBare =
        namesake && !lostPaths.has(namesake.path) && !(namesake.path.includes('/') && track.path.includes('/'));
      const match = track.source ? undefined : (byPath.get(track.path) ?? (isBare ? namesake : undefined));
      if (!match) return track;
      usedPaths.add(match.path);
      found.push({ ...track, source: match.source, root: match.root });
      return found[found.length - 1];
    });
    const added = incoming.filter(({ path }) => !usedPaths.has(path));
    this.tracks.value = [...kept, ...added];
    return { added, found };
  }

  remove(id: number): void {
    this.tracks.value = this.tracks.peek().filter((track) => track.id !== id);
  }

  /** `index` is where the track ends up. */
  move(id: number, index: number): void {
    const track = this.tracks.peek().find((track) => track.id === id);
    const others = this.tracks.peek().filter((other) => other !== track);
    if (track) this.tracks.value = others.toSpliced(Math.max(0, index), 0, track);
  }

  setProblem(id: number, reason: string | undefined): void {
    if (this.problems.peek().get(id) === reason) return;
    const problems = new Map(this.problems.peek());
    if (reason === undefined) problems.delete(id);
    else problems.set(id, reason);
    this.problems.value = problems;
  }

  canPlay({ id, source }: Track): boolean {
    return source !== undefined && !this.problems.value.has(id);
  }

  /** The nearest track that can be played, after this one or before it. Without a track, the first. */
  neighbour(id: number | undefined, direction: 1 | -1): Track | undefined {
    const order = this.order.value;
    const start = order.findIndex((track) => track.id === id);
    for (let distance = 1; distance <= order.length; distance++) {
      const index = start + direction * distance;
      const track = this.repeat.value === 'off' ? order[index] : order.at(index % order.length);
      if (!track || this.canPlay(track)) return track;
    }
    return undefined;
  }

  /** What plays after a track if nobody steps in, up to `count` tracks. */
  upcoming(after: Track, count: number): Track[] {
    if (this.repeat.value === 'one' && this.canPlay(after)) return Array(count).fill(after);
    const tracks: Track[] = [];
    for (let next = this.neighbour(after.id, 1); next && tracks.length < count; next = this.neighbour(next.id, 1)) {
      tracks.push(next);
    }
    return tracks;
  }
}
