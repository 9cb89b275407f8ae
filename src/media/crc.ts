type Checksum = (bytes: Uint8Array, initial?: number) => number;

/** A checksum that takes the highest bit first, starts at zero and is not inverted. */
function checksum(bits: number, polynomial: number): Checksum {
  const spare = 32 - bits;
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 24;
    for (let i = 0; i < 8; i++) crc = crc < 0 ? (crc << 1) ^ (polynomial << spare) : crc << 1;
    return crc;
  });
  return (bytes, initial = 0) => {
    let crc = initial << spare;
    for (let i = 0; i < bytes.length; i++) crc = (crc << 8) ^ table[(crc >>> 24) ^ bytes[i]];
    return crc >>> spare;
  };
}

export const flacHeaderCrc = checksum(8, 0x07);
export const flacFrameCrc = checksum(16, 0x8005);
export const oggCrc = checksum(32, 0x04c1_1db7);
