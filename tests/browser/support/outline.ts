import { expect } from '@playwright/test';

/** Waits for the cards to stand like this: `Gain, Name(Polarity, Gain)`. A selected card has a star. */
export function expectOutline(page, expected) {
  const read = () =>
    page.evaluate(() => {
      const outline = (list) =>
        [...(list?.children ?? [])]
          .map(({ firstElementChild: card }) => {
            const inner = card.querySelector('.cards');
            return `${card.ariaLabel}${'selected' in card.dataset ? '*' : ''}${inner ? `(${outline(inner)})` : ''}`;
          })
          .join(', ');
      return outline(document.querySelector('.cards'));
    });
  return expect.poll(read).toBe(expected);
}
