import { CircleAlert, Info, TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button, IconButton } from '../controls/button';
import { dismiss, type Notice, notices } from '../state/notices';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

function NoticeBox({ notice }: { readonly notice: Notice }): JSX.Element {
  const { kind, text, details, copyText, actions } = notice;
  const Icon = ICONS[kind];
  return (
    <div class="notice" data-kind={kind} role={kind === 'info' ? undefined : 'alert'}>
      <Icon size={17} />
      <div class="stack">
        <p>{text}</p>
        {details && (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and keys must reach that.
          <ul class="muted" tabIndex={0}>
            {details.map((detail) => (
              <li key={detail}>{detail}</li>
            ))}
          </ul>
        )}
        {copyText && (
          <input
            class="text-field"
            aria-label="Link"
            readOnly
            value={copyText}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        )}
        {actions && (
          <div class="row">
            {actions.map(({ label, run }) => (
              <Button key={label} onClick={() => [dismiss(notice), run()]}>
                {label}
              </Button>
            ))}
          </div>
        )}
      </div>
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
    </div>
  );
}

export function Notices(): JSX.Element {
  return (
    <div class="notices" role="status">
      {notices.value.map((notice) => (
        <NoticeBox key={notice.text} notice={notice} />
      ))}
    </div>
  );
}
