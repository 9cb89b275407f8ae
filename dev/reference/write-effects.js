import { runCommand } from '../import-source.js';

await runCommand('dev/reference/effects-page.ts');
