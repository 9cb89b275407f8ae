import { runCommand } from '../import-source.js';

await runCommand('dev/reference/snapshot-file.ts');
