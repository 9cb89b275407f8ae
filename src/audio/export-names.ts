import { fileNameOf, type Track } from './track';

const MAX_STEM_CHARACTERS = 80;

/** A name for a track's export, without extension, that every file system takes. */
export function exportStem(track: Track): string {
  const { path, title, trackNumber, from, to } = track;
  const fileStem = fileNameOf(path).replace(/\.\w{2,4}$/, '');
  const isPart = from > 0 || to !== undefined;
  const stem = isPart ? `${trackNumber?.toString().padStart(2, '0') ?? ''} ${title ?? fileStem}` : fileStem;
  const safe = stem.replace(/[\\/:*?"<>|\p{Cc}\p{Cf}]/gu, '_').replace(/^[\s.]+/, '');
  return `${[...safe].slice(0, MAX_STEM_CHARACTERS).join('').trim() || 'Track'} (Tonepath)`;
}

/** Makes a file under a name that is still free, so that an export never replaces anything. */
export async function createUnusedFile(
  folder: FileSystemDirectoryHandle,
  stem: string,
  extension: string,
): Promise<FileSystemFileHandle> {
  const taken = new Set<string>();
  for await (const name of folder.keys()) taken.add(name.normalize().toLowerCase());
  for (let count = 1; ; count++) {
    const name = `${stem}${count > 1 ? ` ${count}` : ''}.${extension}`;
    if (!taken.has(name.normalize().toLowerCase())) return folder.getFileHandle(name, { create: true });
  }
}
