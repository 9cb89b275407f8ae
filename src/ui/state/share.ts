import { allEffects } from '@/chain';
import { toLink } from '@/formats/link';
import { PRESET_EXTENSION, toPresetFile } from '@/formats/preset-file';
import { assetIdOf } from '@/plugin/preparation';
import { chain } from './chain';
import { notify, reportAs } from './notices';
import { findPlugin } from './plugins';

const usesAudioFiles = (): boolean =>
  allEffects(chain.peek()).some(({ type, params }) => {
    const plugin = findPlugin(type);
    const work = plugin?.preparation?.inputOf(plugin.params.read(params) as never);
    return work && assetIdOf(JSON.stringify(work)) !== undefined;
  });

export async function copyLink(): Promise<void> {
  try {
    const link = toLink(chain.peek(), location.href);
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    if (!isCopied)
      notify({ kind: 'info', text: 'The browser did not allow copying. Here is the link:', copyText: link });
    else if (!usesAudioFiles()) notify({ kind: 'info', text: 'Link copied. It holds the chain, not your music.' });
    else
      notify({ kind: 'warning', text: 'Link copied. It cannot carry the impulse response, so send that file along.' });
  } catch (error) {
    reportAs('There is no link.')(error);
  }
}

export function download(name: string, contents: BlobPart): void {
  const href = URL.createObjectURL(new Blob([contents]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the address only once the user has chosen where to save.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const savePresetFile = (): void =>
  download(`${chain.peek().name || 'Chain'}${PRESET_EXTENSION}`, toPresetFile(chain.peek()));
