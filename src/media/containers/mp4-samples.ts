import type { Box } from './mp4-boxes';

/** Returns false once the file holds no more. */
export type AddPacket = (offset: number, size: number, duration: number) => boolean;

/** The packets that a sample table (stbl) lists. */
export function addListedPackets(samples: Box, add: AddPacket): void {
  const sizes = samples.get('stsz');
  const durations = samples.get('stts');
  const chunkRuns = samples.get('stsc');
  const chunks = samples.find('co64') ?? samples.get('stco');
  const count = sizes.uint32(8);
  let packet = 0;
  let chunkRun = 0;
  let durationRun = -1;
  let leftInDurationRun = 0;
  for (let chunk = 0; chunk < chunks.uint32(4); chunk++) {
    while (chunkRun + 1 < chunkRuns.uint32(4) && chunkRuns.uint32(20 + 12 * chunkRun) <= chunk + 1) chunkRun++;
    let offset = chunks.type === 'co64' ? chunks.integer(8 + 8 * chunk, true) : chunks.uint32(8 + 4 * chunk);
    for (const end = Math.min(count, packet + chunkRuns.uint32(12 + 12 * chunkRun)); packet < end; packet++) {
      while (leftInDurationRun === 0) leftInDurationRun = durations.uint32(8 + 8 * ++durationRun);
      leftInDurationRun--;
      const size = sizes.uint32(4) || sizes.uint32(12 + 4 * packet);
      if (!add(offset, size, durations.uint32(12 + 8 * durationRun))) return;
      offset += size;
    }
  }
}

/** Reads the fields of a box that are there only if their flag is set, in order. */
function optionalFields(box: Box, start: number): (flag: number, bytes?: number) => number | undefined {
  const flags = box.uint32(0);
  let at = start;
  return (flag, bytes = 4) => {
    if ((flags & flag) === 0) return undefined;
    at += bytes;
    return box.integer(at - bytes, bytes === 8);
  };
}

/** The packets of one track in a fragment (moof), as streaming sites and recorders write them. */
export function addFragmentPackets(movie: Box, trackId: number, fragment: Box, offset: number, add: AddPacket): void {
  const trackDefaults = movie
    .get('mvex')
    .all('trex')
    .find((box) => box.uint32(4) === trackId);
  for (const track of fragment.all('traf')) {
    const header = track.get('tfhd');
    if (header.uint32(4) !== trackId) continue;
    const headerField = optionalFields(header, 8);
    const base = headerField(0x1, 8) ?? offset;
    headerField(0x2);
    const defaultDuration = headerField(0x8) ?? trackDefaults?.uint32(12) ?? 0;
    const defaultSize = headerField(0x10) ?? trackDefaults?.uint32(16) ?? 0;

    let at = base;
    for (const run of track.all('trun')) {
      const field = optionalFields(run, 8);
      at = base + (field(0x1) ?? at - base);
      field(0x4);
      for (let left = run.uint32(4); left > 0; left--) {
        const duration = field(0x100) ?? defaultDuration;
        const size = field(0x200) ?? defaultSize;
        field(0x400);
        field(0x800);
        if (!add(at, size, duration)) return;
        at += size;
      }
    }
  }
}
