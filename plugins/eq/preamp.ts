import { gain } from '@/plugin';

export const preamp = gain({
  key: 'p',
  label: 'Preamp',
  hint: 'Makes room for boosts',
  minDb: -40,
  maxDb: 24,
  defaultDb: 0,
});
