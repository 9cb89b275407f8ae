export * from './constrain';
export * from './json';
export * from './kinds';
export * from './notes';
export * from './quantities';
export * from './shapes';
export * from './table';
export * from './text';
export type * from './types';
