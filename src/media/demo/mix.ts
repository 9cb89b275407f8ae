import { dbToGain } from '@/dsp/decibels';
import { Random } from '@/dsp/random';
import type { Instrument } from './instruments';
import { hzOf, STEP_SECONDS } from './score';
import { framesIn, layer, type Sound, type Stereo, silence } from './synthesis';

/** Every second sixteenth comes late by this share of a step. */
const SWING = 0.12;
const LEAD_IN_SECONDS = 0.05;

export interface Placing {
  readonly db: number;
  /** From -1, left, to 1. */
  readonly pan?: number;
  /** The share that is sent to the room. */
  readonly room?: number;
  /** How far the timing may stray, as a player's does. */
  readonly looseSeconds?: number;
}

/** The desk that the parts play into. */
export class Mix {
  readonly dry: Stereo;
  readonly roomSend: Sound;
  private readonly random = new Random(7);
  private readonly sounds = new Map<Instrument, Map<string, Sound>>();

  constructor(seconds: number) {
    this.dry = [silence(seconds), silence(seconds)];
    this.roomSend = silence(seconds);
  }

  /** Notes recur, so each is synthesized once. */
  note(instrument: Instrument, pitch: number, steps: number): Sound {
    const known = this.sounds.get(instrument) ?? new Map<string, Sound>();
    const key = `${pitch}:${steps}`;
    const sound = known.get(key) ?? instrument(hzOf(pitch), steps * STEP_SECONDS);
    this.sounds.set(instrument, known.set(key, sound));
    return sound;
  }

  play(sound: Sound, step: number, { db, pan = 0, room = 0, looseSeconds = 0 }: Placing): void {
    const swung = step + (Math.floor(step) % 2) * SWING;
    const frame = framesIn(LEAD_IN_SECONDS + swung * STEP_SECONDS + looseSeconds * this.random.next());
    const level = dbToGain(db + 0.6 * this.random.next());
    const angle = ((pan + 1) * Math.PI) / 4;
    layer(this.dry[0], sound, level * Math.cos(angle), frame);
    layer(this.dry[1], sound, level * Math.sin(angle), frame);
    if (room > 0) layer(this.roomSend, sound, level * room, frame);
  }
}
