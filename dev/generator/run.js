import { runCommand } from '../import-source.js';

await runCommand('dev/generator/command.ts');
