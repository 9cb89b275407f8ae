import { type ByteSource, readBytes } from './bytes';
import { type Container, containerOf, id3Bytes } from './sniff';

/** Looks past the ID3 tags that taggers put in front of any format. An MP3 can start with anything, so it is the rest. */
export async function findContainer(file: ByteSource): Promise<{ container: Container; start: number }> {
  for (let start = 0; ; ) {
    const head = await readBytes(file, start, 12);
    const tagBytes = id3Bytes(head);
    if (tagBytes === 0) return { container: containerOf(head) ?? 'mp3', start };
    start += tagBytes;
  }
}
