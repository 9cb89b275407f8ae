import { join } from 'node:path';

/** The built command, so `npm run build` comes first. */
export const COMMAND = join(import.meta.dirname, '../../build/tonepath.js');
