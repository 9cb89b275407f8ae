import { gainToDb } from '@/dsp';
import { hundredths, rounded } from '../rounding';

/** Both gains are 1 in the middle, and each falls to 0 over one half. `percent` is EffeTune's mix. */
export const plateauGains = (percent: number): { dry: number; wet: number } => ({
  dry: Math.min(1, 2 - percent / 50),
  wet: Math.min(1, percent / 50),
});

/** The equal-power mix and the output level that give these two gains. */
export const mixAndOutput = (dry: number, wet: number): { mix: number; output: number } => ({
  mix: rounded((200 / Math.PI) * Math.atan2(wet, dry)),
  output: hundredths(Math.max(-200, gainToDb(Math.hypot(dry, wet)))),
});
