import './qr-code.css';
import { FileDown } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { toLink } from '@/formats/link';
import { Button } from '../controls/button';
import { Dialog } from '../controls/dialog';
import { chain } from '../state/chain';
import { messageOf } from '../state/notices';
import { saveChainFile } from '../state/presets';
import { AUDIO_STAYS_BEHIND, usesAudioFiles } from '../state/share';

/** What the largest code holds, at the lowest level of error correction. */
const MAX_QR_CHARACTERS = 2953;
/** The blank margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

type Drawing = { readonly size: number; readonly path: string } | { readonly refusal: string };

function draw(): Drawing {
  try {
    const link = toLink(chain.peek(), location.href);
    if (link.length > MAX_QR_CHARACTERS) {
      return {
        refusal: `The link is too long for a QR code: it has ${link.length} characters, and a code holds ${MAX_QR_CHARACTERS}.`,
      };
    }
    const { size, data } = encode(link, { ecc: 'L', boostEcc: true, border: QUIET_ZONE });
    return {
      size,
      path: data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
    };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}

export default function QrCodeDialog(): JSX.Element {
  const drawing = useMemo(draw, []);
  const problem = 'refusal' in drawing ? drawing.refusal : usesAudioFiles() && AUDIO_STAYS_BEHIND;
  return (
    <Dialog title="Scan to open this chain">
      {'path' in drawing && (
        <>
          <svg
            class="qr-code"
            role="img"
            aria-label="QR code of the link"
            viewBox={`0 0 ${drawing.size} ${drawing.size}`}
          >
            <path d={drawing.path} />
          </svg>
          <p class="muted qr-caption">Point a phone’s camera at the code. It holds the chain, not your music.</p>
        </>
      )}
      {problem && <p class="warning">{problem}</p>}
      {problem && (
        <Button icon={FileDown} onClick={saveChainFile}>
          Save as a file
        </Button>
      )}
    </Dialog>
  );
}
