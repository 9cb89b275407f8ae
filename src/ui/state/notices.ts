import { signal } from '@preact/signals';

const INFO_MS = 4000;
const MOST_NOTICES = 4;

export interface NoticeAction {
  readonly label: string;
  run(): void;
}

export interface Notice {
  /** Plain news goes away by itself. Problems, and whatever offers an action, stay until they are dismissed. */
  readonly kind: 'info' | 'warning' | 'error';
  readonly text: string;
  readonly details?: readonly string[];
  /** Shown in a field, for copying by hand. */
  readonly copyText?: string;
  readonly actions?: readonly NoticeAction[];
}

export const notices = signal<readonly Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ text }) => text !== notice.text), notice].slice(-MOST_NOTICES);
  if (notice.kind === 'info' && !notice.actions && !notice.copyText) setTimeout(() => dismiss(notice), INFO_MS);
}

export const inform = (text: string): void => notify({ kind: 'info', text });

export const warn = (text: string, details?: readonly string[]): void => notify({ kind: 'warning', text, details });

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Makes a `catch` handler that says what failed, then why. */
export const reportAs =
  (whatFailed: string) =>
  (error: unknown): undefined => {
    notify({ kind: 'error', text: `${whatFailed} ${messageOf(error)}`.trim() });
  };
