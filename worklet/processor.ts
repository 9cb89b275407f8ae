import { Arena, BLOCK_FRAMES, type Channels, Glide, multiplyAdd } from '@/dsp';
import { MEASUREMENT_CAPACITY } from '@/plugin';
import { Deck } from './deck';
import { LoadMeter } from './load-meter';
import {
  type FromWorklet,
  LOAD_ID,
  OUTPUT_ID,
  PROCESSOR_NAME,
  type ProcessorSetup,
  type Switches,
  type ToWorklet,
} from './messages';
import { OutputStage } from './output-stage';
import { ProgramMirror } from './program-mirror';
import { page, registry } from './registry';
import { ScoreRelay } from './score-relay';
import { SourceQueue } from './source-queue';

const POSITION_SECONDS = 0.1;
const LIVE_RAMP_SECONDS = 0.05;
const IDLE_SECONDS = 10;
/** -120 dBFS. */
const SILENCE = 1e-6;

/** Source, chain and output stage, joined to Web Audio and to the ports. */
class TonepathProcessor extends AudioWorkletProcessor {
  private readonly deck: Deck;
  private readonly mirror: ProgramMirror;
  private readonly output: OutputStage;
  private readonly source: SourceQueue;
  private readonly liveShare: Glide;
  private readonly liveBlock: Float32Array;
  private feed: MessagePort | undefined;
  private watchedIds: readonly number[] = [];
  /** Changed in place, since it is sent ten times a second. */
  private readonly position = { type: 'position' as const, turn: 0, seconds: 0, isOver: false };
  private latencyFrames = -1;
  private idleFrames = 0;
  private readonly load = new LoadMeter();
  private isTimed = false;

  constructor({ processorOptions: { channelCount, programs, switches } }: { processorOptions: ProcessorSetup }) {
    super();
    const arena = new Arena();
    this.mirror = new ProgramMirror(programs);
    this.deck = new Deck({
      sampleRate,
      channelCount,
      programs,
      listening: switches,
      findPlugin: (key) => registry.get(key),
      onFault: (slotId, reason) => this.send({ type: 'fault', slotId, reason }),
    });
    this.source = new SourceQueue(
      sampleRate,
      (chunk) => this.feed?.postMessage(chunk, [chunk.samples.buffer]),
      new ScoreRelay(this.deck.midi),
    );
    this.output = new OutputStage(arena, sampleRate, channelCount, switches);
    this.liveShare = new Glide(arena, 0, LIVE_RAMP_SECONDS * sampleRate);
    this.liveBlock = arena.block();
    this.setSwitches(switches);
    page.send = (message) => this.send(message);
    this.port.onmessage = ({ data }) => this.receive(data);
  }

  process(inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    const { channels } = this.deck;
    if (this.isTimed) this.load.start();
    this.source.read(channels, BLOCK_FRAMES);
    this.addLive(inputs[0]);
    this.deck.process(BLOCK_FRAMES);
    this.output.process(channels, BLOCK_FRAMES);
    for (let c = 0; c < channels.length; c++) outputs[0][c].set(channels[c]);
    if (this.isTimed) this.load.stop(BLOCK_FRAMES);
    this.report();
    this.noticeIdling();
    return true;
  }

  private addLive(input: Channels): void {
    const { liveShare, liveBlock } = this;
    liveShare.advance(BLOCK_FRAMES);
    if (liveShare.holds(0)) return;
    for (let c = 0; c < input.length; c++) {
      liveBlock.set(input[c]);
      multiplyAdd(this.deck.channels[c], liveBlock, liveShare.samples, BLOCK_FRAMES);
    }
  }

  private report(): void {
    const { source, position } = this;
    const hasMoved = Math.abs(source.seconds - position.seconds) >= POSITION_SECONDS;
    if (hasMoved || source.turn !== position.turn || source.isOver !== position.isOver) {
      position.turn = source.turn;
      position.seconds = source.seconds;
      position.isOver = source.isOver;
      this.send(position);
    }
    if (this.deck.latencyFrames !== this.latencyFrames) {
      this.latencyFrames = this.deck.latencyFrames;
      this.send({ type: 'latency', frames: this.latencyFrames + this.output.latencyFrames });
    }
  }

  private noticeIdling(): void {
    const isIdle = !this.source.isPlaying && this.liveShare.holds(0) && isSilent(this.deck.channels);
    this.idleFrames = isIdle ? this.idleFrames + BLOCK_FRAMES : 0;
    if (this.idleFrames < IDLE_SECONDS * sampleRate) return;
    this.idleFrames = 0;
    this.send({ type: 'idle' });
  }

  private receive(message: ToWorklet): void {
    switch (message.type) {
      case 'feed':
        this.feed = message.port;
        this.feed.onmessage = ({ data }) => this.source.take(data);
        break;
      case 'switches':
        this.setSwitches(message.switches);
        break;
      case 'program':
        this.deck.setPrograms(this.mirror.update(message.orders, message.changed));
        break;
      case 'midi':
        this.idleFrames = 0;
        this.deck.midi.add(0, message.status, message.first, message.second);
        break;
      case 'watch':
        this.watchedIds = message.ids;
        this.isTimed = message.ids.includes(LOAD_ID);
        this.deck.watch(message.ids);
        break;
      case 'resetMeasurements':
        this.deck.resetMeasurements(message.id);
        break;
      case 'measure':
        this.measure(message.numbers);
        break;
    }
  }

  private setSwitches(switches: Switches): void {
    this.source.isPlaying = switches.isPlaying;
    this.liveShare.aim(Number(switches.isLive));
    this.deck.listen(switches);
    this.output.set(switches);
  }

  private measure(numbers: Float32Array<ArrayBuffer>): void {
    let length = 0;
    for (const id of this.watchedIds) {
      const out = numbers.subarray(length + 2);
      if (out.length < MEASUREMENT_CAPACITY) break;
      const count = this.measureOne(id, out);
      if (count === 0) continue;
      numbers[length] = id;
      numbers[length + 1] = count;
      length += 2 + count;
    }
    this.port.postMessage({ type: 'measured', numbers, length } satisfies FromWorklet, [numbers.buffer]);
  }

  private measureOne(id: number, out: Float32Array): number {
    if (id === OUTPUT_ID) return this.output.probe.drain(out);
    return id === LOAD_ID ? this.load.drain(out) : this.deck.measure(id, out);
  }

  private send(message: FromWorklet): void {
    this.port.postMessage(message);
  }
}

function isSilent(channels: Channels): boolean {
  for (let c = 0; c < channels.length; c++) {
    for (let i = 0; i < BLOCK_FRAMES; i++) if (Math.abs(channels[c][i]) > SILENCE) return false;
  }
  return true;
}

registerProcessor(PROCESSOR_NAME, TonepathProcessor);
