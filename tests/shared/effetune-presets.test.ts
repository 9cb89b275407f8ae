import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allEffects } from '@/chain';
import { keptName } from '@/formats/effetune/kept';
import { fromLink, toLink } from '@/formats/link';
import { openChain } from '@/formats/open-chain';
import { toStored } from '@/formats/stored-chain';

const FOLDER = join(import.meta.dirname, '../../../shared/reference/presets');

test.skipIf(!existsSync(FOLDER))("EffeTune's stock presets open, lack only whole effects, and fit a link", async () => {
  const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('_preset'));
  expect(files.length).toBeGreaterThan(0);
  for (const fileName of files) {
    const { chain, warnings } = await openChain(readFileSync(join(FOLDER, fileName), 'utf8'), { fileName });
    const missing = new Set(allEffects(chain).flatMap((effect) => keptName(effect) ?? []));
    expect(warnings, fileName).toEqual(
      [...missing].map((name) => expect.stringContaining(`nothing like EffeTune's "${name}"`)),
    );
    expect(toStored(fromLink(toLink(chain, 'https://example.org/'))), fileName).toEqual(toStored(chain));
  }
});
