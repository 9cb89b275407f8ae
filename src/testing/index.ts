export * from './cookbook';
export * from './measure';
export * from './render';
export * from './render-ramped';
export * from './signals';
