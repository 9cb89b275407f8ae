// npm runs this for `npm pack` and for an install from git, which both need the build.

import { execSync } from 'node:child_process';

// After `npm ci`, starting and testing build by themselves.
if (process.env.npm_command !== 'ci') execSync('npm run build', { stdio: ['ignore', 2, 2] });
