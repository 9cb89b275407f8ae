import { Glide } from '@/dsp';
import {
  CONTROL_CHANGE,
  type MidiSink,
  MidiState,
  MOD_WHEEL,
  NOTE_ON,
  PITCH_BEND,
  type ProcessorHost,
  type Ramps,
  SYSTEM_RESET,
} from '@/plugin';
import { SourceProcessor } from '../source';
import type { params } from './plugin';

/** A controller has only 128 steps, which would be heard as such. */
const RAMP_SECONDS = 0.025;
const UNMOVED = -1;

export class MidiControlProcessor extends SourceProcessor implements MidiSink {
  private readonly glide: Glide;
  /** Of the channels that it listens to. */
  private readonly state = new MidiState();
  /** From 0 to 1, once a message has come. */
  private position = UNMOVED;
  /** How many of the engine's messages it has taken. */
  private heardCount = 0;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    super(host);
    this.catchUp();
    const start = this.position === UNMOVED ? ramps.rest.value : this.position;
    this.glide = new Glide(host.arena, start, RAMP_SECONDS * host.sampleRate);
  }

  add(_frame: number, status: number, first: number, second: number): void {
    const { kind, channel, controller } = this.ramps;
    if (status !== SYSTEM_RESET && channel !== 0 && (status & 0x0f) !== channel - 1) return;
    const type = status & 0xf0;
    this.state.take(status, first, second);
    if (status === SYSTEM_RESET) {
      this.position = UNMOVED;
    } else if (kind === 'notes') {
      if (type === NOTE_ON || this.position > 0) this.position = this.state.isAnyKeyDown ? 1 : 0;
    } else if (kind === 'bend') {
      if (type === PITCH_BEND) this.position = ((second << 7) | first) / 0x4000;
    } else if (type === CONTROL_CHANGE && first === (kind === 'wheel' ? MOD_WHEEL : controller)) {
      this.position = second / 127;
    }
  }

  protected fill(frames: number): void {
    const { glide, control } = this;
    const { midi } = this.host;
    if (this.heardCount !== midi.pastCount) this.catchUp();
    this.heardCount += midi.count;
    let done = 0;
    for (let event = 0; event <= midi.count; event++) {
      const end = event < midi.count ? Math.min(frames, midi.frames[event]) : frames;
      const target = this.position === UNMOVED ? this.ramps.rest.target : this.position;
      if (end > done) {
        if (target !== glide.target) glide.aim(target);
        glide.advance(end - done);
        for (let i = done; i < end; i++) control[i] = glide.samples[i - done];
        done = end;
      }
      if (event < midi.count) this.add(done, midi.statuses[event], midi.firsts[event], midi.seconds[event]);
    }
  }

  /** One that is new, or was out of the chain for a moment, takes up the keys and controllers as they are now. */
  private catchUp(): void {
    const { past, pastCount } = this.host.midi;
    this.add(0, SYSTEM_RESET, 0, 0);
    past.replay(this, 0);
    this.heardCount = pastCount;
  }
}
