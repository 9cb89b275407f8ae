import { batch, signal } from '@preact/signals';
import { type FromWorklet, PLAIN_LISTENING, type Switches } from '@worklet/messages';
import { sameJson } from '@/params/json';
import type { Program } from '@/plugin';
import { DEFAULT_SETTINGS, type OutputSettings, outputOf } from '@/storage/settings-record';
import type { FeederEvent } from './feeder';
import { FeederThread } from './feeder-thread';
import { Measurements } from './measurements';
import { openContext } from './open-context';
import type { ProgramUpdate } from './program-sync';
import { Rig } from './rig';

export type SourceEvent = FeederEvent | Extract<FromWorklet, { type: 'position' }>;

/** A rig that crashes again within this time is not restarted, as that would only loop. */
const RESTART_GAP_MS = 5000;

/** The app's sound: it starts the rig when first needed, and rebuilds it with everything as it was. */
export class Sound {
  readonly rig = signal<Rig | undefined>(undefined);
  /** It is there before the rig, so that a file is opened while the worklet loads. */
  readonly feeder = signal<FeederThread | undefined>(undefined);
  /** False until the browser lets the context run, and while the system has it suspended. */
  readonly isRunning = signal(false);
  readonly sampleRate = signal(48_000);
  readonly channelCount = signal(2);
  /** Of the chain and the safety limiter, without the device's. */
  readonly latencyFrames = signal(0);
  /** Why the engine took an effect out, by its id. */
  readonly faults = signal<ReadonlyMap<number, string>>(new Map());
  readonly measurements = new Measurements();
  onSourceEvent: (event: SourceEvent) => void = () => {};
  onScriptMessage: (data: unknown) => void = () => {};

  private switches: Switches = { ...PLAIN_LISTENING, isPlaying: false, isLive: false, isLimited: true, volume: 1 };
  private settings = outputOf(DEFAULT_SETTINGS);
  private programs: readonly Program[] = [];
  private starting: Promise<Rig | undefined> | undefined;
  private crashedAt = -Infinity;
  /** Whether it was we who suspended the context. */
  private isResting = false;

  /** `whenProgramsSet` resolves once `setPrograms` has been given the chains as they stand. */
  constructor(
    private readonly warn: (text: string) => void,
    private readonly whenProgramsSet: () => Promise<void>,
  ) {
    document.addEventListener('visibilitychange', () => this.measurements.watch());
  }

  /**
   * Call it straight from the user's gesture: some browsers start audio at no other time.
   * A new rig loads at once, but takes its chains only `after` whatever may still change them.
   */
  start(after?: Promise<unknown>): Promise<Rig | undefined> {
    this.wake();
    this.starting ??= this.build(after).catch((error: Error) => {
      this.starting = undefined;
      this.warn(`The sound could not be started. ${error.message}`);
      return undefined;
    });
    return this.starting;
  }

  /** Resolves once no start is under way. */
  async whenStarted(): Promise<void> {
    await this.starting;
  }

  /** Chain A, then chain B. */
  setPrograms(programs: readonly Program[]): void {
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
    if (sameJson(settings, this.settings)) return;
    this.settings = settings;
    await this.stop(true);
  }

  /** Has the rig take the programs again, which gives preparations that failed another try. */
  sendPrograms(): void {
    this.rig
      .peek()
      ?.setPrograms(this.programs)
      .catch((error: Error) => this.warn(`The chain could not be applied. ${error.message}`));
  }

  private async stop(startsAgain: boolean): Promise<void> {
    const { starting } = this;
    if (!starting) return;
    const rig = await starting;
    if (this.starting !== starting) return;
    this.starting = undefined;
    this.rig.value = undefined;
    this.feeder.value = undefined;
    this.faults.value = new Map();
    if (!startsAgain) this.isRunning.value = false;
    this.measurements.connect(undefined);
    await Promise.all([rig?.close(), startsAgain && this.start()]);
  }

  private wake(): void {
    const context = this.rig.peek()?.context;
    // A context that we have just told to suspend still says that it is running.
    if (context && (context.state !== 'running' || this.isResting)) void context.resume();
  }

  private async build(after?: Promise<unknown>): Promise<Rig> {
    const context = await openContext(this.settings, this.warn);
    const format = { sampleRate: context.sampleRate, channelCount: context.destination.channelCount };
    const feeder = new FeederThread(format, (event) => this.onSourceEvent(event));
    this.feeder.value = feeder;
    const rig = await Rig.build(context, feeder, {
      firstPrograms: async () => {
        await after;
        await this.whenProgramsSet();
        return this.programs;
      },
      switches: () => this.switches,
      onUpdate: (update) => this.forgetFaults(update),
      onMessage: (message) => this.receive(message),
      onCrash: (what) => this.recover(what),
    }).catch(async (error) => {
      this.feeder.value = undefined;
      feeder.stop();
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
    this.sendPrograms();
    this.wake();
    return rig;
  }

  private follow(rig: Rig): void {
    if (rig !== this.rig.peek()) return;
    const isRunning = rig.context.state === 'running';
    const wasStopped = this.isRunning.peek() && !isRunning && rig.context.currentTime > 0;
    if (isRunning) this.isResting = false;
    if (wasStopped && !this.isResting && (this.switches.isPlaying || this.switches.isLive)) {
      this.warn('The browser or the system has suspended the sound. Press Play to go on.');
    }
    this.isRunning.value = isRunning;
    this.measurements.connect(isRunning ? rig.send.bind(rig) : undefined);
  }

  /** The engine gives an effect another try when it has changed. */
  private forgetFaults({ orders, changed }: ProgramUpdate): void {
    const stands = (id: number): boolean => orders.flat().includes(id) && !changed.some((slot) => slot.id === id);
    const faults = [...this.faults.peek()].filter(([id]) => stands(id));
    if (faults.length < this.faults.peek().size) this.faults.value = new Map(faults);
  }

  /** Saves the battery. Play, or any edit, wakes it. */
  private rest(): void {
    if (this.switches.isPlaying || this.switches.isLive) return;
    this.isResting = true;
    void this.rig.peek()?.context.suspend();
  }

  private receive(message: FromWorklet): void {
    switch (message.type) {
      case 'measured':
        this.measurements.receive(message.numbers, message.length);
        break;
      case 'latency':
        this.latencyFrames.value = message.frames;
        break;
      case 'fault':
        this.faults.value = new Map(this.faults.peek()).set(message.slotId, message.reason);
        break;
      case 'script':
        this.onScriptMessage(message.data);
        break;
      case 'idle':
        this.rest();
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
