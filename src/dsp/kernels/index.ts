// AssemblyScript. Buffers are passed as addresses; see docs/architecture.md for the rules that kernels follow.

export * from './cascade';
export * from './dynamics';
export * from './mix';
export * from './pairs';
