/** The most frames that the engine, a processor or a kernel handles in one call. */
export const BLOCK_FRAMES = 128;
export const MAX_CHANNELS = 8;
export const MIN_SAMPLE_RATE = 8000;
export const MAX_SAMPLE_RATE = 384_000;

/** Planar audio: one array for each channel. */
export type Channels = readonly Float32Array[];
