// Everything that an effect's description and processor need, besides the building blocks in `@/dsp`.

export type { Channels, Ramp } from '@/dsp';
export * from '@/params';
export * from './audio-file-param';
export * from './midi';
export * from './plugin-base';
export * from './preparation';
export * from './processor';
export * from './program';
export * from './voice';
