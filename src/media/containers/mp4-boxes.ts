import { ascii, BufferedReader, type ByteSource, readBigEndian, viewOf } from '../bytes';

interface BoxHeader {
  readonly type: string;
  readonly offset: number;
  readonly bodyStart: number;
  readonly end: number;
}

function readBoxHeader(bytes: Uint8Array, offset: number, parentEnd: number): BoxHeader | undefined {
  const shortSize = readBigEndian(bytes, 0, 4);
  const headerBytes = shortSize === 1 ? 16 : 8;
  const size = shortSize === 1 ? readBigEndian(bytes, 8, 8) : shortSize || parentEnd - offset;
  if (!(size >= headerBytes)) return undefined;
  return { type: ascii(bytes, 4, 4), offset, bodyStart: offset + headerBytes, end: offset + size };
}

export async function* topLevelBoxes(file: ByteSource, start: number): AsyncGenerator<BoxHeader> {
  const reader = new BufferedReader(file, 4096);
  for (let at = start; at + 8 <= file.size; ) {
    const header = readBoxHeader(await reader.read(at, 16), at, file.size);
    if (!header) return;
    yield header;
    at = header.end;
  }
}

/** The body of a box, in memory. Reading past its end throws a `RangeError`. */
export class Box {
  private readonly view: DataView;

  constructor(
    readonly type: string,
    readonly bytes: Uint8Array,
  ) {
    this.view = viewOf(bytes);
  }

  /** Version 1 of a box has 64 bits for its times and lengths. */
  get isWide(): boolean {
    return this.bytes[0] === 1;
  }

  uint32(at: number): number {
    return this.view.getUint32(at);
  }

  /** 32 or 64 bits, signed. */
  integer(at: number, isWide: boolean): number {
    return isWide ? Number(this.view.getBigInt64(at)) : this.view.getInt32(at);
  }

  /** The boxes that follow the first `skippedBytes`. */
  children(skippedBytes = 0): Box[] {
    const { bytes } = this;
    const boxes: Box[] = [];
    for (let at = skippedBytes; at + 8 <= bytes.length; ) {
      const header = readBoxHeader(bytes.subarray(at), at, bytes.length);
      if (!header) break;
      boxes.push(new Box(header.type, bytes.subarray(header.bodyStart, header.end)));
      at = header.end;
    }
    return boxes;
  }

  all(type: string): Box[] {
    return this.children().filter((box) => box.type === type);
  }

  /** A descendant, by a path such as "mdia/hdlr". */
  find(path: string): Box | undefined {
    return path.split('/').reduce<Box | undefined>((box, type) => box?.all(type)[0], this);
  }

  get(path: string): Box {
    const box = this.find(path);
    if (!box) throw new RangeError(`No ${path}.`);
    return box;
  }
}
