import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { FileFacts } from './feeder';
import { regainAccess } from './file-access';
import { Queue } from './queue';
import type { Sound, SourceEvent } from './sound';
import type { Track } from './track';
import type { ReplayGainMode, Turn } from './turn';

/** The feeder knows this many turns ahead, so that a page which the system has frozen holds nothing up. */
const TURNS_AHEAD = 64;
/** Later than this in a track, Previous goes back to its start. */
const RESTART_AFTER_SECONDS = 3;

/** In seconds from the track's start. */
export interface Loop {
  readonly from: number;
  readonly to: number;
}

type Draft = Omit<Turn, 'number'>;

const isSameDraft = (a: Draft | undefined, b: Draft): boolean =>
  a?.trackId === b.trackId && a.from === b.from && a.to === b.to && a.replayGain === b.replayGain;

/** The transport: which track plays, from where, and what the feeder should have ready after it. */
export class Player {
  readonly queue = new Queue();
  private readonly currentId = signal<number | undefined>(undefined);
  readonly current = computed(() => this.queue.tracks.value.find(({ id }) => id === this.currentId.value));
  /** From the track's start. */
  readonly seconds = signal(0);
  readonly loop = signal<Loop | undefined>(undefined);
  /** Of the current track's file, once the feeder has opened it. */
  readonly facts = signal<FileFacts | undefined>(undefined);
  private readonly wantsToPlay = signal(false);
  readonly isPlaying = computed(() => this.wantsToPlay.value && this.sound.isRunning.value);
  private replayGain: ReplayGainMode = 'off';
  /** What the feeder was told, from the turn that is heard on. */
  private planned: Turn[] = [];
  private readonly factsByTurn = new Map<number, FileFacts>();
  private lastTurn = 0;

  constructor(
    private readonly sound: Sound,
    private readonly onProblem: (track: Track, reason: string) => void,
  ) {
    sound.onSourceEvent = (event) => batch(() => this.receive(event));
    effect(() => sound.setSwitches({ isPlaying: this.wantsToPlay.value }));
    effect(() => {
      if (sound.feeder.value) untracked(() => this.cue(this.current.value, this.seconds.value));
    });
    effect(() => this.planAhead());
  }

  /** Plays a track from its start or, with none, goes on. */
  async play(track?: Track): Promise<void> {
    const current = this.current.peek();
    const chosen = track ?? (current?.source ? current : this.queue.neighbour(undefined, 1));
    if (!chosen?.source) return;
    const starting = this.sound.start();
    this.wantsToPlay.value = true;
    if (!(chosen.source instanceof Blob)) await regainAccess(chosen);
    const needsRetry = !this.queue.canPlay(chosen) || this.planned.length === 0;
    this.queue.setProblem(chosen.id, undefined);
    if (track || chosen !== current) this.select(chosen);
    else if (needsRetry) this.cue(chosen, this.seconds.peek());
    if (!(await starting)) this.pause();
  }

  pause(): void {
    this.wantsToPlay.value = false;
  }

  /** Makes a track the current one, playing or paused as before. */
  select(track: Track | undefined, seconds = 0): void {
    this.loop.value = undefined;
    this.cue(track, seconds);
    if (!track) this.pause();
  }

  seek(seconds: number): void {
    const loop = this.loop.peek();
    if (loop && (seconds < loop.from || seconds >= loop.to)) this.loop.value = undefined;
    this.cue(this.current.peek(), Math.max(0, seconds));
  }

  skip(direction: 1 | -1): void {
    const neighbour = this.queue.neighbour(this.currentId.peek(), direction);
    if (direction < 0 && (!neighbour || this.seconds.peek() > RESTART_AFTER_SECONDS)) this.seek(0);
    else if (neighbour) this.select(neighbour);
  }

  setLoop(loop: Loop | undefined): void {
    const seconds = this.seconds.peek();
    this.loop.value = loop;
    this.cue(this.current.peek(), loop && (seconds < loop.from || seconds >= loop.to) ? loop.from : seconds);
  }

  setReplayGain(mode: ReplayGainMode): void {
    if (mode === this.replayGain) return;
    this.replayGain = mode;
    this.cue(this.current.peek(), this.seconds.peek());
  }

  remove(id: number): void {
    const next = this.queue.neighbour(id, 1);
    if (id === this.currentId.peek()) this.select(next?.id === id ? undefined : next);
    this.queue.remove(id);
  }

  private cue(track: Track | undefined, seconds: number): void {
    batch(() => {
      if (track?.id !== this.currentId.peek()) this.facts.value = undefined;
      this.currentId.value = track?.id;
      this.seconds.value = seconds;
      this.planned = [];
      this.factsByTurn.clear();
      this.send(0, track?.source ? [this.draft(track, seconds), ...this.draftsAfter(track)] : []);
    });
  }

  private planAhead(): void {
    const current = this.current.value;
    const drafts = current ? this.draftsAfter(current) : [];
    if (this.planned.length === 0) return;
    // The feeder has skipped broken tracks by itself. Planning anew for them could cut into the one that follows.
    const ahead = this.planned.slice(1).filter(({ trackId }) => !this.queue.problems.value.has(trackId));
    const firstChange = drafts.findIndex((draft, index) => !isSameDraft(ahead[index], draft));
    const kept = firstChange < 0 ? drafts.length : firstChange;
    if (kept === drafts.length && kept === ahead.length) return;
    this.planned = this.planned.filter(({ number }) => number < (ahead[kept]?.number ?? Infinity));
    this.send(this.planned[this.planned.length - 1].number, drafts.slice(kept));
  }

  private draftsAfter(track: Track): Draft[] {
    const loop = this.loop.value;
    if (loop && this.queue.canPlay(track)) return Array(TURNS_AHEAD).fill(this.draft(track, loop.from));
    return this.queue.upcoming(track, TURNS_AHEAD).map((next) => this.draft(next, 0));
  }

  private draft({ id, source, from, to, gains }: Track, seconds: number): Draft {
    const loop = id === this.currentId.peek() ? this.loop.peek() : undefined;
    const part = { from: from + seconds, to: loop ? from + loop.to : to, isLoop: loop !== undefined };
    return { trackId: id, source: source as Turn['source'], replayGain: this.replayGain, gains, ...part };
  }

  private send(afterTurn: number, drafts: readonly Draft[]): void {
    const feeder = this.sound.feeder.peek();
    if (!feeder) return;
    const turns = drafts.map((draft) => ({ ...draft, number: ++this.lastTurn }));
    this.planned.push(...turns);
    feeder.plan(afterTurn, turns);
  }

  private receive(event: SourceEvent): void {
    const index = this.planned.findIndex(({ number }) => number === event.turn);
    const track = this.queue.tracks.peek().find(({ id }) => id === this.planned[index]?.trackId);
    if (!track) return;
    if (event.type === 'failed') {
      this.queue.setProblem(track.id, event.reason);
      this.onProblem(track, event.reason);
    } else if (event.type === 'opened') {
      this.factsByTurn.set(event.turn, event.facts);
    } else if (event.isOver) {
      this.pause();
      this.select(this.queue.neighbour(undefined, 1));
    } else {
      for (const { number } of this.planned.splice(0, index)) this.factsByTurn.delete(number);
      this.currentId.value = track.id;
      this.seconds.value = event.seconds - track.from;
      if (index > 0) this.planAhead();
    }
    this.facts.value = this.factsByTurn.get(this.planned[0]?.number) ?? this.facts.peek();
  }
}
