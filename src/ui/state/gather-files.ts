// Turns a drop, a picker or a launch into a flat list of files, with handles where the browser has them.

import { fileNameOf } from '@/audio/track';

export interface Incoming {
  /** From the folder that was opened, or else the file's name. */
  readonly path: string;
  readonly source: File | FileSystemFileHandle;
  readonly root?: FileSystemDirectoryHandle;
}

interface Pickers {
  showOpenFilePicker?(options: { multiple: boolean }): Promise<FileSystemHandle[]>;
  showDirectoryPicker?(): Promise<FileSystemHandle>;
}

type HandleItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

const AUDIO_NAME = /\.(wave?|aif[fc]?|flac|mp[34]|m4[ab]|aac|og[ga]|opus|web[ma]|mka|wma|ape|wv|ds[fd])$/i;

const naturally = new Intl.Collator(undefined, { numeric: true });
const isHidden = (name: string): boolean => name.startsWith('.') || name === '__MACOSX';

export const hasAudioName = ({ path }: Incoming): boolean => AUDIO_NAME.test(path);

/** Whether it was found inside a folder, rather than chosen itself. */
export const isFromFolder = ({ path }: Incoming): boolean => path !== fileNameOf(path);

const sorted = (files: readonly Incoming[]): Incoming[] =>
  files
    .filter(({ path }) => !path.split('/').slice(1).some(isHidden))
    .sort((a, b) => naturally.compare(a.path, b.path));

export function fromFiles(files: Iterable<File>): Incoming[] {
  const incoming = [...files].map((file) => ({ path: file.webkitRelativePath || file.name, source: file }));
  return incoming.some(isFromFolder) ? sorted(incoming) : incoming;
}

export async function fromHandles(handles: readonly FileSystemHandle[]): Promise<Incoming[]> {
  const walk = async (
    handle: FileSystemHandle,
    path: string,
    root?: FileSystemDirectoryHandle,
  ): Promise<Incoming[]> => {
    if (!(handle instanceof FileSystemDirectoryHandle)) return [{ path, source: handle as FileSystemFileHandle, root }];
    const children: Promise<Incoming[]>[] = [];
    for await (const [name, child] of handle)
      if (!isHidden(name)) children.push(walk(child, `${path}/${name}`, root ?? handle));
    return (await Promise.all(children)).flat();
  };
  return sorted((await Promise.all(handles.map((handle) => walk(handle, handle.name)))).flat());
}

async function fromEntry(entry: FileSystemEntry): Promise<Incoming[]> {
  if (entry.isFile) {
    const source = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), source }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const readBatch = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const found: Incoming[][] = [];
  for (let batch = await readBatch(); batch.length > 0; batch = await readBatch()) {
    found.push(...(await Promise.all(batch.map(fromEntry))));
  }
  return found.flat();
}

export async function fromDrop(drop: DataTransfer): Promise<Incoming[]> {
  // The drop is emptied when its event ends, so all three forms are taken before anything is awaited.
  const items: HandleItem[] = [...drop.items].filter(({ kind }) => kind === 'file');
  const files = [...drop.files];
  const entries = items.map((item) => item.webkitGetAsEntry());
  const handles = await Promise.all(items.map((item) => item.getAsFileSystemHandle?.().catch(() => null)));
  if (handles.every((handle) => !!handle)) return fromHandles(handles);
  if (entries.every((entry) => !!entry)) return sorted((await Promise.all(entries.map(fromEntry))).flat());
  return sorted(fromFiles(files));
}

/** Undefined if the browser has no picker that gives handles; empty if the user cancelled. */
export async function pickWithHandles(kind: 'files' | 'folder'): Promise<Incoming[] | undefined> {
  const pickers = window as Pickers;
  try {
    const picked = await (kind === 'files'
      ? pickers.showOpenFilePicker?.({ multiple: true })
      : pickers.showDirectoryPicker?.());
    return picked && (await fromHandles([picked].flat()));
  } catch (error) {
    return (error as Error).name === 'AbortError' ? [] : undefined;
  }
}
