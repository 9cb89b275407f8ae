import { type ByteSource, type Bytes, littleEndian, readBytes } from '../bytes';
import { chunksOf, riffChunk } from './chunks';

const MAX_TAG_BYTES = 2 ** 25;
const UTF8_CODE_PAGE = 65_001;

/**
 * A WAV file with the tags of this one and nothing else. The tag reader gives up on RF64 and on lists of odd size,
 * and takes UTF-8 for Latin-1 unless a CSET chunk says otherwise.
 */
export async function tagsOnlyWav(file: ByteSource, start: number): Promise<Blob> {
  const chunks: Bytes[] = [];
  for await (const { id, start: bodyStart, size } of chunksOf(file, start, true)) {
    if (!/^(LIST|CSET|id3 |ID3 )$/.test(id) || size > MAX_TAG_BYTES) continue;
    const body = await readBytes(file, bodyStart, size);
    if (id === 'LIST' && holdsUtf8(body)) chunks.push(riffChunk('CSET', littleEndian(UTF8_CODE_PAGE, 8)));
    chunks.push(riffChunk(id, body, new Uint8Array(size % 2)));
  }
  return new Blob([riffChunk('RIFF', 'WAVE', ...chunks)]);
}

/** The list's sizes are not text, so it is enough that some character beyond ASCII is valid. */
const holdsUtf8 = (bytes: Bytes): boolean => /[^\p{ASCII}\ufffd]/u.test(new TextDecoder().decode(bytes));
