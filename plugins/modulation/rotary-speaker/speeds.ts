/** The settings of the cabinet's switch, in turns per second. */
export const SPEEDS = {
  stop: { hornSpeed: 0, drumSpeed: 0 },
  slow: { hornSpeed: 0.85, drumSpeed: 0.7 },
  fast: { hornSpeed: 6.8, drumSpeed: 5.9 },
} as const;
