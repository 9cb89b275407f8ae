import { join } from 'node:path';
import { loadConfigFromFile, runnerImport } from 'vite';

const ROOT = join(import.meta.dirname, '..');

/** Lets a Node script load a TypeScript module as the app's build would. `path` is from the root of the project. */
async function importSource(path) {
  const { config } = await loadConfigFromFile(
    { command: 'serve', mode: 'development' },
    join(ROOT, 'vite.cli.config.ts'),
  );
  const { plugins, resolve } = config;
  const { module } = await runnerImport(join(ROOT, path), { root: ROOT, logLevel: 'silent', plugins, resolve });
  return module;
}

/** Runs the `main` of a module as a command: what it returns is printed, and so is the message of what it throws. */
export async function runCommand(path) {
  try {
    const { main } = await importSource(path);
    console.log(await main(process.argv.slice(2)));
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
