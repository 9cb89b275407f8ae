import { createRef } from 'preact';
import { sound } from './audio';
import { type Incoming, pickWithHandles } from './gather-files';
import { reportAs } from './notices';
import { whenReady } from './start';

/** The page's own inputs, for browsers without pickers that give handles. */
export const fileInputs = { files: createRef<HTMLInputElement>(), folder: createRef<HTMLInputElement>() };

export async function takeFiles(gathering: readonly Incoming[] | Promise<readonly Incoming[]>): Promise<void> {
  try {
    const [files, { openFiles }] = await Promise.all([gathering, import('./open-files')]);
    await whenReady;
    await openFiles(files);
  } catch (error) {
    reportAs('The files cannot be opened.')(error);
  }
}

export async function pickFiles(kind: 'files' | 'folder' = 'files'): Promise<void> {
  // The engine loads while the user chooses, and this is the gesture that some browsers need to let it sound.
  void sound.start();
  const picked = await pickWithHandles(kind);
  if (picked) await takeFiles(picked);
  else fileInputs[kind].current?.click();
}
