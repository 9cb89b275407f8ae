import { assetIdsOf } from '@/formats/asset-ids';
import { toLink } from '@/formats/link';
import { chain } from './chain';
import { openDialog } from './layout';
import { dismiss, type Notice, type NoticeAction, notify, reportAs } from './notices';
import { saveChainFile } from './presets';

const OFFER_MS = 8000;
export const AUDIO_STAYS_BEHIND = 'A link cannot carry the chain’s impulse responses or samples, but a file can.';
const SAVE_FILE: NoticeAction = { label: 'Save as a file', run: () => saveChainFile() };

export const usesAudioFiles = (): boolean => assetIdsOf([chain.peek()]).length > 0;

export const showQrCode = (): Promise<void> => openDialog(import('../dialogs/qr-code'));

function makeLink(): string | undefined {
  try {
    return toLink(chain.peek(), location.href);
  } catch (error) {
    notify({ kind: 'error', text: `There is no link. ${(error as Error).message}`, actions: [SAVE_FILE] });
    return undefined;
  }
}

/** Opens the system's share sheet. */
function send(url: string): void {
  navigator.share({ title: chain.peek().name || 'A Tonepath chain', url }).catch((error) => {
    // That is how a closed sheet is reported.
    if (error.name !== 'AbortError') reportAs('The link could not be sent.')(error);
  });
}

export async function copyLink(): Promise<void> {
  const link = makeLink();
  if (!link) return;
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  const lacksAudio = usesAudioFiles();
  const outcome = isCopied ? 'Link copied.' : 'The browser did not allow copying, so here is the link.';
  const notice: Notice = {
    kind: lacksAudio ? 'warning' : 'info',
    text: `${outcome} ${lacksAudio ? AUDIO_STAYS_BEHIND : 'It holds the chain, not your music.'}`,
    copyText: link,
    actions: [
      { label: 'QR code', run: showQrCode },
      ...('share' in navigator ? [{ label: 'Send…', run: () => send(link) }] : []),
      ...(lacksAudio ? [SAVE_FILE] : []),
    ],
  };
  offer(notice, Boolean(isCopied) && !lacksAudio);
}

/** The offer ends with the next edit, which makes its link stale. A passing one also ends when it is left alone. */
function offer(notice: Notice, isPassing: boolean): void {
  const linked = chain.peek();
  const stop = chain.subscribe((now) => now !== linked && end());
  const end = (): void => {
    dismiss(notice);
    stop();
  };
  const endSoon = (): void => {
    setTimeout(() => (document.querySelector('.notice:hover, .notice:focus-within') ? endSoon() : end()), OFFER_MS);
  };
  notify(notice);
  if (isPassing) endSoon();
}
