import { signal } from '@preact/signals';

const NAMES = ['text', 'muted', 'line', 'well', 'accent', 'second', 'warning', 'danger'] as const;

/** The theme's colours, each as `#rrggbb`. `second` is for a second curve, such as the right channel's. */
export type Palette = Readonly<Record<(typeof NAMES)[number], string>> & { readonly font: string };

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  // The build shortens #ffffff to #fff.
  const colors = NAMES.map((name) => [
    name,
    style.getPropertyValue(`--${name}`).replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3'),
  ]);
  return { ...Object.fromEntries(colors), font: `11px ${style.fontFamily}` };
}

const current = signal<Palette | undefined>(undefined);

/** A component that calls this is rendered again when the theme changes. */
export function usePalette(): Palette {
  if (!current.peek()) {
    current.value = readPalette();
    const observer = new MutationObserver(() => {
      current.value = readPalette();
    });
    observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  }
  return current.value as Palette;
}

export function translucent(color: string, opacity: number): string {
  const alpha = Math.round(255 * opacity).toString(16);
  return `${color}${alpha.padStart(2, '0')}`;
}
