import { Glide } from '@/dsp';
import {
  ALL_NOTES_OFF,
  ALL_SOUND_OFF,
  CONTROL_CHANGE,
  MOD_WHEEL,
  NOTE_OFF,
  NOTE_ON,
  PITCH_BEND,
  type ProcessorHost,
  type Ramps,
} from '@/plugin';
import { SourceProcessor } from '../source';
import type { params } from './plugin';

/** A controller has only 128 steps, which would be heard as such. */
const RAMP_SECONDS = 0.025;

export class MidiControlProcessor extends SourceProcessor {
  private readonly glide: Glide;
  private hasMoved = false;
  private heldCount = 0;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    super(host);
    this.glide = new Glide(host.arena, ramps.rest.value, RAMP_SECONDS * host.sampleRate);
  }

  protected fill(frames: number): void {
    const { midi } = this.host;
    if (!this.hasMoved && this.ramps.rest.moving) this.glide.aim(this.ramps.rest.target);
    let done = 0;
    for (let event = 0; event <= midi.count; event++) {
      const end = event < midi.count ? Math.min(frames, midi.frames[event]) : frames;
      if (end > done) this.glide.advance(end - done);
      for (let i = done; i < end; i++) this.control[i] = this.glide.samples[i - done];
      done = Math.max(done, end);
      if (event < midi.count) this.receive(midi.statuses[event], midi.firsts[event], midi.seconds[event]);
    }
  }

  private receive(status: number, first: number, second: number): void {
    const { kind, channel, controller } = this.ramps;
    const type = status & 0xf0;
    if (channel !== 0 && (status & 0x0f) !== channel - 1) return;
    if (kind === 'bend' && type === PITCH_BEND) {
      this.glide.aim(((second << 7) | first) / 0x4000);
    } else if (kind === 'notes') {
      if (type === CONTROL_CHANGE && (first === ALL_NOTES_OFF || first === ALL_SOUND_OFF)) this.heldCount = 0;
      else if (type === NOTE_ON || type === NOTE_OFF)
        this.heldCount = Math.max(0, this.heldCount + (type === NOTE_ON && second > 0 ? 1 : -1));
      else return;
      this.glide.aim(Math.min(1, this.heldCount));
    } else if (kind !== 'bend' && type === CONTROL_CHANGE && first === (kind === 'wheel' ? MOD_WHEEL : controller)) {
      this.glide.aim(second / 127);
    } else {
      return;
    }
    this.hasMoved = true;
  }
}
