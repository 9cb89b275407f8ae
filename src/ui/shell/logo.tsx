import type { JSX } from 'preact';

/** A wave on its way to a point. public/icon.svg has the same shape. */
export function Logo({ size }: { readonly size: number }): JSX.Element {
  return (
    <svg class="logo" width={size} height={size} viewBox="0 0 32 32" aria-hidden="true">
      <path
        d="M3 19c3.5 0 3.5-12 7-12s3.5 18 7 18 3-9 6.5-9"
        fill="none"
        stroke="currentColor"
        stroke-width="3"
        stroke-linecap="round"
      />
      <circle cx="27" cy="16" r="3.5" fill="currentColor" />
    </svg>
  );
}
