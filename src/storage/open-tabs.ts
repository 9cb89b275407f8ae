// Every tab holds a share of one lock for as long as it lives, frozen or not, so the tabs can be counted.

const LOCK = 'tonepath-tab';

export function joinTabs(): void {
  navigator.locks?.request(LOCK, { mode: 'shared' }, () => new Promise(() => {})).catch(() => undefined);
}

export async function isOnlyTab(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.filter(({ name }) => name === LOCK).length === 1;
}
