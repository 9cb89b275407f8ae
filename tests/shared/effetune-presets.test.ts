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
/** 30 characters. */
const ADDRESS = 'https://example.org/tonepath1/';

test.skipIf(!existsSync(FOLDER))("EffeTune's stock presets open whole, and their links are short", async () => {
  const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('_preset'));
  expect(files.length).toBeGreaterThan(0);
  const lengths: number[] = [];
  for (const fileName of files) {
    const { chain, warnings } = await openChain(readFileSync(join(FOLDER, fileName), 'utf8'), { fileName });
    expect([...warnings, ...unsupportedParts(chain, lookupIn(plugins))], fileName).toEqual([]);
    const link = toLink(chain, ADDRESS);
    expect(toStored(fromLink(link)), fileName).toEqual(toStored(chain));
    lengths.push(link.length);
  }
  expect(lengths.sort((a, b) => a - b)[lengths.length >> 1]).toBeLessThanOrEqual(320);
});
