import type { LibraryCalls } from './library.worker';
import libraryUrl from './library.worker.ts?thread';
import { lazyWorker } from './threads';

export const library = lazyWorker<LibraryCalls>(libraryUrl, 'library');
