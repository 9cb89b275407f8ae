import type { AudioFile } from './audio-file';

/** All of a short file at once, such as an impulse response. */
export async function readWhole(audio: AudioFile): Promise<Float32Array[]> {
  const whole = Array.from({ length: audio.channelCount }, () => new Float32Array(audio.frames));
  let at = 0;
  for await (const channels of audio.read(0)) {
    for (const [c, channel] of channels.entries()) whole[c].set(channel, at);
    at += channels[0].length;
  }
  return whole;
}
