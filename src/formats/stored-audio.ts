// Recordings inside a JSON file: each channel is little-endian 32-bit floats, in Base64.

import * as v from 'valibot';
import type { JsonObject } from '@/params';
import type { Asset } from '@/plugin';

/** Few enough to pass as arguments, and a multiple of three, so that the pieces need no padding. */
const BYTES_A_PIECE = 3 * 2 ** 12;
const MAX_RATE = 10 ** 7;

const AUDIO = v.object({
  sampleRate: v.pipe(v.number(), v.minValue(1), v.maxValue(MAX_RATE)),
  channels: v.pipe(v.array(v.string()), v.nonEmpty()),
});

function toBase64({ buffer, byteOffset, byteLength }: Float32Array): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_A_PIECE) {
    text += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_A_PIECE)));
  }
  return text;
}

function fromBase64(text: string): Float32Array {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return new Float32Array(bytes.buffer);
}

export const toStoredAudio = ({ sampleRate, channels }: Asset): JsonObject => ({
  sampleRate,
  channels: channels.map(toBase64),
});

/** Undefined if it is damaged. */
export function fromStoredAudio(stored: unknown): Asset | undefined {
  try {
    const { sampleRate, channels: texts } = v.parse(AUDIO, stored);
    const channels = texts.map(fromBase64);
    return channels.every(({ length }) => length === channels[0].length) ? { sampleRate, channels } : undefined;
  } catch {
    return undefined;
  }
}
