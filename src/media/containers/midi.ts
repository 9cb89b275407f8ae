// A Standard MIDI File, as a track of silence that carries its messages.

import { type MidiEvent, type MidiHeader, parseMidi } from 'midi-file';
import {
  ALL_NOTES_OFF,
  CHANNEL_PRESSURE,
  CONTROL_CHANGE,
  KEY_PRESSURE,
  NOTE_OFF,
  NOTE_ON,
  PITCH_BEND,
} from '@/dsp/midi-codes';
import type { Piece, Track } from '../audio-file';
import { ascii, type ByteSource, joinBytes, readBytes, viewOf } from '../bytes';
import type { TimedMessage } from '../score';

const SAMPLE_RATE = 48_000;
const PIECE_FRAMES = 16_384;
/** Lets the last notes die away. */
const ROOM_SECONDS = 2;
/** Some files mark their end hours after the last note. */
const LONGEST_REST_SECONDS = 60;
const MOST_HOURS = 6;
const MOST_MEGABYTES = 8;
const DEFAULT_MICROSECONDS_PER_BEAT = 500_000;
const CHUNK_HEADER_BYTES = 8;

const damaged = (why: string, cause?: unknown): Error => new Error(`The MIDI file is damaged: ${why}.`, { cause });

/** The library trusts every length in a file. It would read past the end, or go back and never stop. */
class CheckedBytes extends Uint8Array {
  override slice(start: number, end: number): CheckedBytes {
    if (end < start || end > this.length) throw new RangeError('A length leads out of its chunk.');
    return super.slice(start, end);
  }
}

/** The header and the tracks. Chunks of other kinds are passed over, as the standard asks. */
function chunksOf(bytes: Uint8Array): Uint8Array[] {
  const view = viewOf(bytes);
  if (bytes.length < 14 || view.getUint32(4) < 6) throw damaged('its header is incomplete');
  const trackCount = view.getUint16(10);
  if (trackCount === 0) throw damaged('it has no tracks');
  const chunks: Uint8Array[] = [];
  for (let at = 0; chunks.length <= trackCount; ) {
    const end = at + CHUNK_HEADER_BYTES > bytes.length ? Infinity : at + CHUNK_HEADER_BYTES + view.getUint32(at + 4);
    if (end > bytes.length) {
      throw damaged(
        at === 0 ? 'its header is incomplete' : `track ${chunks.length} of ${trackCount} is missing or cut short`,
      );
    }
    if (at === 0 || ascii(bytes, at, 4) === 'MTrk') chunks.push(bytes.subarray(at, end));
    at = end;
  }
  return chunks;
}

function parse(...chunks: readonly Uint8Array[]): ReturnType<typeof parseMidi> {
  return parseMidi(new CheckedBytes(joinBytes(chunks)));
}

function bytesOf(event: MidiEvent): [status: number, first: number, second: number] | undefined {
  switch (event.type) {
    case 'noteOn':
      return [NOTE_ON | event.channel, event.noteNumber, event.velocity];
    case 'noteOff':
      return [NOTE_OFF | event.channel, event.noteNumber, event.velocity];
    case 'noteAftertouch':
      return [KEY_PRESSURE | event.channel, event.noteNumber, event.amount];
    case 'controller':
      return [CONTROL_CHANGE | event.channel, event.controllerType, event.value];
    case 'channelAftertouch':
      return [CHANNEL_PRESSURE | event.channel, event.amount, 0];
    case 'pitchBend':
      return [PITCH_BEND | event.channel, (event.value + 8192) % 128, Math.floor((event.value + 8192) / 128)];
    default:
      return undefined;
  }
}

function isSound(event: MidiEvent): boolean {
  if (event.type === 'setTempo' && !(event.microsecondsPerBeat > 0)) return false;
  const [, first, second] = bytesOf(event) ?? [0, 0, 0];
  return event.deltaTime >= 0 && first < 128 && second < 128;
}

function eventsOf(header: Uint8Array, track: Uint8Array, position: number): { tick: number; event: MidiEvent }[] {
  try {
    const [events] = parse(header, track).tracks;
    if (!events.every(isSound)) throw new RangeError('A value is out of range.');
    let tick = 0;
    return events.map((event) => {
      tick += event.deltaTime;
      return { tick, event };
    });
  } catch (error) {
    throw damaged(`track ${position + 1} holds an event that makes no sense`, error);
  }
}

function secondsPerTick({ ticksPerBeat, framesPerSecond, ticksPerFrame = 0 }: MidiHeader, tempo: number): number {
  if (framesPerSecond === undefined) return tempo / 1e6 / (ticksPerBeat ?? 0);
  // In SMPTE time, 29 stands for the 29.97 frames of NTSC, and the tempo does not count.
  return 1 / ((framesPerSecond === 29 ? 30_000 / 1001 : framesPerSecond) * ticksPerFrame);
}

function readScore(bytes: Uint8Array): { score: TimedMessage[]; seconds: number } {
  const [headerChunk, ...tracks] = chunksOf(bytes);
  const { header } = parse(headerChunk);
  if (header.format > 1)
    throw new Error(`It is a MIDI file of format ${header.format}. Only formats 0 and 1 can be played.`);
  let rate = secondsPerTick(header, DEFAULT_MICROSECONDS_PER_BEAT);
  if (!Number.isFinite(rate)) throw damaged('its time division is zero');

  const score: TimedMessage[] = [];
  let tempoChange = { tick: 0, seconds: 0 };
  let seconds = 0;
  const events = tracks.flatMap((track, position) => eventsOf(headerChunk, track, position));
  for (const { tick, event } of events.sort((a, b) => a.tick - b.tick)) {
    seconds = tempoChange.seconds + (tick - tempoChange.tick) * rate;
    const message = bytesOf(event);
    if (message) score.push({ seconds, status: message[0], first: message[1], second: message[2] });
    if (event.type !== 'setTempo') continue;
    tempoChange = { tick, seconds };
    rate = secondsPerTick(header, event.microsecondsPerBeat);
  }
  seconds = Math.min(seconds, (score.at(-1)?.seconds ?? 0) + LONGEST_REST_SECONDS);
  if (seconds > MOST_HOURS * 3600) throw damaged(`it would last over ${MOST_HOURS} hours`);
  // A file may never end a note, or never lift the pedal.
  for (const channel of new Set(score.map(({ status }) => status & 0x0f))) {
    score.push({ seconds, status: CONTROL_CHANGE | channel, first: ALL_NOTES_OFF, second: 0 });
  }
  return { score, seconds };
}

export async function openTrack(file: ByteSource, start: number): Promise<Track> {
  if (file.size > MOST_MEGABYTES * 2 ** 20) throw new Error(`A MIDI file can be ${MOST_MEGABYTES} MB at most.`);
  const { score, seconds } = readScore(await readBytes(file, start, file.size - start));
  const frames = Math.round((seconds + ROOM_SECONDS) * SAMPLE_RATE);
  const hasNotes = score.some(({ status }) => (status & 0xf0) === NOTE_ON);
  return {
    formatName: 'MIDI',
    sampleRate: SAMPLE_RATE,
    channelCount: 2,
    frames,
    score,
    warnings: hasNotes ? [] : ['The MIDI file has no notes.'],
    async *decode(fromFrame): AsyncGenerator<Piece> {
      for (let frame = fromFrame; frame < frames; frame += PIECE_FRAMES) {
        yield { frame, channels: [new Float32Array(PIECE_FRAMES), new Float32Array(PIECE_FRAMES)] };
      }
    },
  };
}
