import { signal } from '@preact/signals';
import { CircleAlert, Info, TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { dialog } from '../state/layout';
import { dismiss, type Notice, notices } from '../state/notices';
import { Button, IconButton } from './button';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

const beforeDialog = signal<readonly Notice[] | undefined>(undefined);
dialog.subscribe((shown) => {
  beforeDialog.value = shown && notices.peek();
});

/** A dialog covers the page, so it shows the problems that come up while it is open. */
const isForDialog = (notice: Notice): boolean =>
  notice.kind !== 'info' && beforeDialog.value?.includes(notice) === false;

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

const boxOf = (notice: Notice): JSX.Element => <NoticeBox key={notice.text} notice={notice} />;

export function Notices(): JSX.Element {
  return (
    <div class="notices" role="status">
      {notices.value.filter((notice) => !isForDialog(notice)).map(boxOf)}
    </div>
  );
}

export function DialogNotices(): JSX.Element {
  return <div class="dialog-notices">{notices.value.filter(isForDialog).map(boxOf)}</div>;
}
