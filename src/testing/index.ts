export * from './cookbook';
export * from './measure';
export * from './render';
export * from './signals';
