import type { Channels } from '@/dsp';
import {
  ALL_NOTES_OFF,
  ALL_SOUND_OFF,
  CONTROL_CHANGE,
  KEY_PRESSURE,
  type MidiState,
  NOTE_OFF,
  NOTE_ON,
  SUSTAIN_PEDAL,
} from '@/plugin';
import { FADING, HELD, IDLE, type Player, SUSTAINED } from './player';

const PEDAL_DOWN = 64;

const isLessNeeded = (a: Player, b: Player): boolean => (a.stage === b.stage ? a.age > b.age : a.stage < b.stage);

/** The notes of one track: which player takes a new one, and when each ends. */
export class PlayerPool {
  isSounding = false;
  private readonly players: readonly Player[];

  constructor(
    private readonly polyphony: number,
    private readonly state: MidiState,
    newPlayer: () => Player,
  ) {
    // The spare ones let a note start on time while the one that it displaces fades out.
    this.players = Array.from({ length: 2 * polyphony + 2 }, newPlayer);
  }

  start(channel: number, key: number, velocity: number): void {
    const { players } = this;
    let count = 0;
    let victim: Player | undefined;
    for (let i = 0; i < players.length; i++) {
      const player = players[i];
      if (player.stage <= FADING) continue;
      if (player.channel === channel && player.key === key) player.release();
      if (!victim || isLessNeeded(player, victim)) victim = player;
      count++;
    }
    if (count >= this.polyphony) victim?.fadeOut();

    let free = players[0];
    for (let i = 1; i < players.length && free.stage !== IDLE; i++)
      if (isLessNeeded(players[i], free)) free = players[i];
    free.start(channel, key, velocity, this.state);
    this.isSounding = true;
  }

  /** Any message but the start of a note. The state has taken it already. */
  take(kind: number, channel: number, first: number, second: number): void {
    const { players, state } = this;
    if (!this.isSounding) return;
    const isPedalDown = state.controller(channel, SUSTAIN_PEDAL, 0) >= PEDAL_DOWN;
    for (let i = 0; i < players.length; i++) {
      const player = players[i];
      if (player.stage === IDLE || player.channel !== channel) continue;
      if (kind === NOTE_OFF || kind === NOTE_ON) {
        if (player.key === first && player.stage === HELD) player.stage = SUSTAINED;
      } else if (kind === KEY_PRESSURE) {
        if (player.key === first) player.press(second, state);
      } else if (kind === CONTROL_CHANGE && first === ALL_SOUND_OFF) {
        player.fadeOut();
      } else if (kind === CONTROL_CHANGE && first >= ALL_NOTES_OFF) {
        player.release();
      } else {
        player.follow(state);
      }
      if (player.stage === SUSTAINED && !isPedalDown) player.release();
    }
  }

  abandon(): void {
    for (let i = 0; i < this.players.length; i++) this.players[i].abandon();
  }

  addTo(mix: Channels, scratch: Channels, frames: number): void {
    const { players } = this;
    this.isSounding = false;
    for (let i = 0; i < players.length; i++) {
      if (players[i].stage !== IDLE) players[i].addTo(mix, scratch, frames);
      if (players[i].stage !== IDLE) this.isSounding = true;
    }
  }
}
