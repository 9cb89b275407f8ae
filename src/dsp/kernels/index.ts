// AssemblyScript. Buffers are passed as addresses; see docs/architecture.md for the rules that kernels follow.

export * from './cascade';
export * from './delay';
export * from './dynamic-gain';
export * from './dynamics';
export * from './echo-comb';
export * from './fft';
export * from './mix';
export * from './modulation';
export * from './noise';
export * from './pairs';
export * from './resample';
export * from './reverb';
export * from './shaper';
export * from './spectral';
export * from './true-peak';
