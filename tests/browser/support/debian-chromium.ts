// Debian's Chromium for a machine that has none, unpacked into a cache folder: it needs no root and installs nothing.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '../../../node_modules/.cache/chromium');
const LAUNCHER = join(FOLDER, 'chromium');

// The libraries and fonts that the machine lacks lie beside the browser.
const LAUNCHER_TEXT = `#!/bin/sh
root=$(dirname "$0")
libraries=$(uname -m)-linux-gnu
export LD_LIBRARY_PATH="$root/usr/lib/$libraries:$root/usr/lib/$libraries/pulseaudio:$root/lib/$libraries"
[ -e /etc/fonts/fonts.conf ] || export FONTCONFIG_PATH="$root/etc/fonts" XDG_DATA_HOME="$root/usr/share"
exec "$root/usr/lib/chromium/chromium" "$@"
`;

export const isDebian = (): boolean =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** The path of a program that starts it. Only the first call downloads. */
export function fetchDebianChromium(): string {
  if (existsSync(LAUNCHER)) return LAUNCHER;
  console.log("There is no browser on this machine. Fetching Debian's Chromium for the tests.");
  const downloads = join(FOLDER, 'downloads');
  mkdirSync(join(downloads, 'partial'), { recursive: true });
  mkdirSync(join(downloads, 'lists/partial'), { recursive: true });
  const options = [`Dir::State::lists=${downloads}/lists`, `Dir::Cache::archives=${downloads}`];
  const apt = (...words: string[]): Buffer =>
    execFileSync('apt-get', ['-qq', ...options.flatMap((option) => ['-o', option]), ...words], { stdio: 'pipe' });
  apt('update');
  apt('install', '--download-only', '--no-install-recommends', 'chromium');
  for (const name of readdirSync(downloads))
    if (name.endsWith('.deb')) execFileSync('dpkg-deb', ['--extract', join(downloads, name), FOLDER]);
  rmSync(downloads, { recursive: true });
  writeFileSync(LAUNCHER, LAUNCHER_TEXT, { mode: 0o755 });
  return LAUNCHER;
}
