export type Container = 'wav' | 'aiff' | 'flac' | 'ogg' | 'mp4' | 'matroska' | 'mp3' | 'adts' | 'midi';

const SIGNATURES: readonly (readonly [Container, RegExp])[] = [
  ['wav', /^(RIF[FX]|RF64|BW64)....WAVE/s],
  ['aiff', /^FORM....AIF[FC]/s],
  ['flac', /^fLaC/],
  ['midi', /^MThd/],
  ['ogg', /^OggS/],
  ['mp4', /^\0...(ftyp|moov)/s],
  ['matroska', /^.E\xdf\xa3/s],
  ['adts', /^\xff[\xf0\xf1\xf8\xf9]/],
  // FF FE would be Layer I, but is far more often the mark of UTF-16 text.
  ['mp3', /^\xff[\xe2-\xe5\xf2-\xf5\xfa-\xfd]/],
];

/** Tells the container from a file's first 12 bytes. */
export function containerOf(head: Uint8Array): Container | undefined {
  const text = String.fromCharCode(...head.subarray(0, 12));
  return SIGNATURES.find(([, signature]) => signature.test(text))?.[0];
}

/** The size of the ID3v2 tag that these bytes start with, or 0. */
export function id3Bytes(head: Uint8Array): number {
  if (head.length < 10 || String.fromCharCode(...head.subarray(0, 3)) !== 'ID3' || head[3] > 4) return 0;
  const footerBytes = head[5] & 0x10 ? 10 : 0;
  return 10 + ((head[6] << 21) | (head[7] << 14) | (head[8] << 7) | head[9]) + footerBytes;
}

/** Whether a file that starts with these bytes, 12 or more, is audio. */
export function isAudio(head: Uint8Array): boolean {
  return id3Bytes(head) > 0 || containerOf(head) !== undefined;
}
