import { batch, computed, signal } from '@preact/signals';
import { type FromWorklet, PLAIN_LISTENING, type Switches } from '@worklet/messages';
import type { Program } from '@/plugin';
import { DEFAULT_SETTINGS, type OutputSettings } from '@/storage/settings-record';
import type { FeederEvent } from './feeder';
import { Measurements } from './measurements';
import { openContext } from './open-context';
import type { Rig } from './rig';

export type SourceEvent = FeederEvent | Extract<FromWorklet, { type: 'position' }>;

/** A rig that crashes again within this time is not restarted, as that would only loop. */
const RESTART_GAP_MS = 5000;
const HELD_REASON = 'It is held back until you release it.';

/** The app's sound: it starts the rig when first needed, and rebuilds it with everything as it was. */
export class Sound {
  readonly rig = signal<Rig | undefined>(undefined);
  /** False until the browser lets the context run, and while the system has it suspended. */
  readonly isRunning = signal(false);
  readonly sampleRate = signal(48_000);
  readonly channelCount = signal(2);
  /** Of the chain and the safety limiter, without the device's. */
  readonly latencyFrames = signal(0);
  private readonly failures = signal<ReadonlyMap<number, string>>(new Map());
  private readonly heldIds = signal<readonly number[]>([]);
  /** Why an effect was taken out, by its id. */
  readonly faults = computed<ReadonlyMap<number, string>>(
    () => new Map([...this.failures.value, ...this.heldIds.value.map((id) => [id, HELD_REASON] as const)]),
  );
  readonly measurements = new Measurements();
  onSourceEvent: (event: SourceEvent) => void = () => {};
  onScriptMessage: (data: unknown) => void = () => {};
  /** A held effect is left out. While one is pending, what played before goes on, and nothing new starts. */
  holdOf: (id: number) => 'held' | 'pending' | undefined = () => undefined;

  private switches: Switches = { ...PLAIN_LISTENING, isPlaying: false, isLive: false, isLimited: true, volume: 1 };
  private settings: OutputSettings = DEFAULT_SETTINGS;
  private wanted: readonly Program[] = [];
  /** What is wanted, less what is held. */
  private programs: readonly Program[] = [];
  private readonly waitingForHolds: (() => void)[] = [];
  private starting: Promise<Rig | undefined> | undefined;
  private crashedAt = -Infinity;

  /** `programReady` resolves once `setPrograms` has been given the chain as it stands. */
  constructor(
    private readonly warn: (text: string) => void,
    private readonly programReady: () => Promise<void>,
  ) {
    document.addEventListener('visibilitychange', () => this.measurements.watch());
  }

  /** Call it straight from the user's gesture: some browsers start audio at no other time. */
  start(): Promise<Rig | undefined> {
    this.wake();
    this.starting ??= this.build().catch((error: Error) => {
      this.starting = undefined;
      this.warn(`The sound could not be started. ${error.message}`);
      return undefined;
    });
    return this.starting;
  }

  /** Chain A, then chain B. */
  setPrograms(programs: readonly Program[]): void {
    this.wanted = programs;
    this.applyPrograms();
  }

  /** Call it when `holdOf` has new answers. */
  applyPrograms(): void {
    if (this.isPending()) return;
    const heldIds = this.wanted.flat().flatMap(({ id }) => (this.holdOf(id) ? [id] : []));
    if (heldIds.join() !== this.heldIds.peek().join()) this.heldIds.value = heldIds;
    const programs = this.wanted.map((program) => program.filter(({ id }) => !heldIds.includes(id)));
    for (const resume of this.waitingForHolds.splice(0)) resume();

    const unchanged = new Set(this.programs.flat());
    const keptIds = new Set(
      programs
        .flat()
        .filter((slot) => unchanged.has(slot))
        .map(({ id }) => id),
    );
    const faults = [...this.failures.peek()].filter(([id]) => keptIds.has(id));
    if (faults.length < this.failures.peek().size) this.failures.value = new Map(faults);
    this.programs = programs;
    // An effect may make sound of its own.
    this.wake();
    this.sendPrograms();
  }

  setSwitches(changes: Partial<Switches>): void {
    this.switches = { ...this.switches, ...changes };
    this.rig.peek()?.send({ type: 'switches', switches: this.switches });
  }

  sendMidi(status: number, first: number, second: number): void {
    void this.start().then((rig) => rig?.send({ type: 'midi', status, first, second }));
  }

  async configure(settings: OutputSettings): Promise<void> {
    this.settings = settings;
    await this.restart();
  }

  restart(): Promise<void> {
    return this.stop(true);
  }

  private async stop(startsAgain: boolean): Promise<void> {
    const { starting } = this;
    if (!starting) return;
    const rig = await starting;
    if (this.starting !== starting) return;
    this.starting = undefined;
    this.rig.value = undefined;
    this.failures.value = new Map();
    if (!startsAgain) this.isRunning.value = false;
    this.measurements.connect(undefined);
    await Promise.all([rig?.close(), startsAgain && this.start()]);
  }

  private isPending(): boolean {
    return this.wanted.some((program) => program.some(({ id }) => this.holdOf(id) === 'pending'));
  }

  private async programsSettled(): Promise<void> {
    await this.programReady();
    if (this.isPending()) await new Promise<void>((resume) => this.waitingForHolds.push(resume));
  }

  private sendPrograms(): void {
    this.rig
      .peek()
      ?.setPrograms(this.programs)
      .catch((error: Error) => this.warn(`The chain could not be applied. ${error.message}`));
  }

  private wake(): void {
    const context = this.rig.peek()?.context;
    if (context && context.state !== 'running') void context.resume();
  }

  private async build(): Promise<Rig> {
    const [context, { Rig }] = await Promise.all([
      openContext(this.settings, this.warn),
      import('./rig'),
      this.programsSettled(),
    ]);
    const { programs } = this;
    const listener = { onMessage: this.receive.bind(this), onCrash: this.recover.bind(this) };
    const rig = await Rig.build(context, programs, this.switches, listener).catch(async (error) => {
      await context.close();
      throw error;
    });
    context.onstatechange = () => this.follow(rig);
    batch(() => {
      this.sampleRate.value = context.sampleRate;
      this.channelCount.value = rig.node.channelCount;
      this.rig.value = rig;
      this.follow(rig);
    });
    this.setSwitches({});
    if (this.programs !== programs) this.sendPrograms();
    this.wake();
    return rig;
  }

  private follow(rig: Rig): void {
    if (rig !== this.rig.peek()) return;
    const isRunning = rig.context.state === 'running';
    const wasStopped = this.isRunning.peek() && !isRunning && rig.context.currentTime > 0;
    if (wasStopped && (this.switches.isPlaying || this.switches.isLive)) {
      this.warn('The browser or the system has suspended the sound. Press Play to go on.');
    }
    this.isRunning.value = isRunning;
    this.measurements.connect(isRunning ? rig.send.bind(rig) : undefined);
  }

  private receive(message: FromWorklet | FeederEvent): void {
    switch (message.type) {
      case 'measured':
        this.measurements.receive(message.numbers, message.length);
        break;
      case 'latency':
        this.latencyFrames.value = message.frames;
        break;
      case 'fault':
        this.failures.value = new Map(this.failures.peek()).set(message.slotId, message.reason);
        break;
      case 'script':
        this.onScriptMessage(message.data);
        break;
      case 'idle':
        // Saves the battery. Play, or any edit, wakes it.
        if (!this.switches.isPlaying && !this.switches.isLive) void this.rig.peek()?.context.suspend();
        break;
      default:
        this.onSourceEvent(message);
    }
  }

  private recover(what: string): void {
    const isLooping = Date.now() - this.crashedAt < RESTART_GAP_MS;
    this.crashedAt = Date.now();
    this.warn(`The ${what} stopped${isLooping ? ' again. Press Play to try once more.' : ' and was restarted.'}`);
    void this.stop(!isLooping);
  }
}
