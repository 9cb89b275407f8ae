export interface Gapless {
  readonly delay: number;
  readonly length: number;
}

/** Finds the iTunSMPB comment in the bytes of a tag. Its fields are: zero, delay, padding and length, in hex. */
export function findItunesGapless(tag: Uint8Array): Gapless | undefined {
  const text = new TextDecoder('latin1').decode(tag).replaceAll('\0', '');
  const fields = /iTunSMPB.{0,24}?[\da-f]{8} ([\da-f]{8}) [\da-f]{8} ([\da-f]{16})/is.exec(text);
  const [delay, length] = fields?.slice(1).map((field) => Number.parseInt(field, 16)) ?? [];
  return length > 0 ? { delay, length } : undefined;
}
