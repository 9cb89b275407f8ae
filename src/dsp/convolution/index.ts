export { Convolution } from './convolution';
export { type PartitionedFilters, partitionFilters } from './partition';
export { type ConvolutionPath, parallelPaths } from './wiring';
