import { pathToFileURL } from 'node:url';
import { withBundle } from './bundle.js';

await withBundle('main.js', async (path) => (await import(pathToFileURL(path))).main());
