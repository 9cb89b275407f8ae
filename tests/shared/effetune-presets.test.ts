import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import plugins from 'virtual:plugins';
import { expect, test } from 'vitest';
import { unsupportedParts } from '@/chain';
import { fromLink, toLink } from '@/formats/link';
import { openChain } from '@/formats/open-chain';
import { toStored } from '@/formats/stored-chain';
import { lookupIn } from '@/plugin';

const FOLDER = join(import.meta.dirname, '../../../shared/reference/presets');

test.skipIf(!existsSync(FOLDER))("EffeTune's stock presets open whole, and fit a link", async () => {
  const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('_preset'));
  expect(files.length).toBeGreaterThan(0);
  for (const fileName of files) {
    const { chain, warnings } = await openChain(readFileSync(join(FOLDER, fileName), 'utf8'), { fileName });
    expect([...warnings, ...unsupportedParts(chain, lookupIn(plugins))], fileName).toEqual([]);
    expect(toStored(fromLink(toLink(chain, 'https://example.org/'))), fileName).toEqual(toStored(chain));
  }
});
