// The chains that come with the app. Only their names are on the first screen.

export const FACTORY_CHAINS = {
  'EQ and meter': 'A flat EQ over the live spectrum',
  Headphones: 'Eases hard left and right, for long days',
  'Speakers in a room': 'Moves headphone sound out of your head',
  'More bass': 'Deeper and fuller, without the boom',
  'Softer treble': 'Calms harsh cymbals and sharp S sounds',
  'Small speaker': 'Fuller sound from a laptop or a phone',
  'Late night': 'Loud parts down, quiet parts up',
  'Even volume': 'Every track equally loud',
  'On the road': 'Keeps detail above the noise of a ride',
  'Clear speech': 'For podcasts and audiobooks',
  Karaoke: 'Takes out a voice in the stereo centre',
  'Concert hall': 'A good seat in a large hall',
  'Valve amplifier': 'Warm harmonics and rounded peaks',
  'Vinyl record': 'Crackle, wow and a soft top',
  'Worn cassette': 'Hiss, flutter and saturated tape',
  'Old radio': 'A small, humming set from the fifties',
  'All the meters': 'See everything, and change nothing',
} as const;

export type FactoryChainName = keyof typeof FACTORY_CHAINS;
