export * from './compile';
export * from './document';
export * from './edits';
export * from './history';
export * from './modulation';
export * from './prepare-program';
export * from './solo';
