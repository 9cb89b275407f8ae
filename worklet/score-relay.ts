import { ALL_NOTES_OFF, CONTROL_CHANGE, MIDI_CHANNELS, type MidiSink, MidiState, SYSTEM_RESET } from '@/plugin';
import type { Chunk } from './messages';

/** Passes on the messages of a MIDI file as its chunks play. No note outlasts a pause, a seek or the track. */
export class ScoreRelay {
  /** Of this turn's messages alone, to take up again after a pause. */
  private readonly state = new MidiState();
  private turn = 0;
  private isRunning = false;
  private next = 0;

  constructor(private readonly sink: MidiSink) {}

  /** `count` frames of the chunk, from `offset`, play at the frame `at` of the block. */
  play({ turn, midi }: Chunk, offset: number, count: number, at: number): void {
    const { sink, state } = this;
    if (turn !== this.turn) {
      this.stop(at);
      state.reset();
      this.turn = turn;
    }
    if (!midi) return;
    if (!this.isRunning) {
      sink.add(at, SYSTEM_RESET, 0, 0);
      state.replay(sink, at);
      this.isRunning = true;
    }
    let next = offset === 0 ? 0 : this.next;
    for (; next < midi.length && midi[next] < offset + count; next += 4) {
      sink.add(at + midi[next] - offset, midi[next + 1], midi[next + 2], midi[next + 3]);
      state.take(midi[next + 1], midi[next + 2], midi[next + 3]);
    }
    this.next = next;
  }

  stop(at: number): void {
    if (!this.isRunning) return;
    this.isRunning = false;
    for (let channel = 0; channel < MIDI_CHANNELS; channel++)
      this.sink.add(at, CONTROL_CHANGE | channel, ALL_NOTES_OFF, 0);
    this.sink.add(at, SYSTEM_RESET, 0, 0);
  }
}
