// The chains that come with the app. Only their names are on the first screen.

export const FACTORY_CHAINS = {
  'EQ and meter': 'A flat EQ over the live spectrum, ready to shape',
  'Late night': 'Evens out the level, so that nothing wakes the house',
  'Clear speech': 'For podcasts and audiobooks',
} as const;

export type FactoryChainName = keyof typeof FACTORY_CHAINS;
