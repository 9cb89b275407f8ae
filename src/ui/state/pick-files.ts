import { createRef } from 'preact';
import { sound } from './audio';
import { hasAudioName, type Incoming, pickWithHandles } from './gather-files';
import { reportAs } from './notices';
import { whenReady } from './start';

/** The page's own inputs, for browsers without pickers that give handles. */
export const fileInputs = { files: createRef<HTMLInputElement>(), folder: createRef<HTMLInputElement>() };

export async function takeFiles(gathering: readonly Incoming[] | Promise<readonly Incoming[]>): Promise<void> {
  const opening = Promise.all([gathering, import('./open-files'), whenReady])
    .then(([files, { openFiles }]) => openFiles(files))
    .catch(reportAs('The files cannot be opened.'));
  const files = await Promise.resolve(gathering).catch(() => []);
  // The engine loads while they are opened, and then starts with any chain that came along.
  if (files.some(hasAudioName)) void sound.start(opening);
  await opening;
}

export async function pickFiles(kind: 'files' | 'folder' = 'files'): Promise<void> {
  // The engine loads while the user chooses, and this is the gesture that some browsers need to let it sound.
  void sound.start();
  const picked = await pickWithHandles(kind);
  if (picked) await takeFiles(picked);
  else fileInputs[kind].current?.click();
}
