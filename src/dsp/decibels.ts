/** For loops: `Math.exp(NEPERS_PER_DB * db)` is quicker than a power of ten. */
export const NEPERS_PER_DB = Math.LN10 / 20;

export const dbToGain = (db: number): number => 10 ** (db / 20);
export const gainToDb = (gain: number): number => 20 * Math.log10(gain);
export const powerToDb = (power: number): number => 10 * Math.log10(power);
