import { type Check, type Result, runCheck } from './check';
import { editClicks, parameterClicks } from './checks/clicks';
import { contract, helpTexts } from './checks/contract';
import { cost } from './checks/cost';
import { denormals } from './checks/denormals';
import { latency } from './checks/latency';
import { badValues, roundTrip } from './checks/parameters';
import { blockSizes, independence, measurements, reset, switching } from './checks/repeatability';
import { channelCounts, extremes, outerRates, sampleRates } from './checks/robustness';
import type { Subject } from './subject';

/** Every check that needs no DOM. */
export const CHECKS: readonly Check[] = [
  contract,
  helpTexts,
  roundTrip,
  badValues,
  switching,
  extremes,
  channelCounts,
  sampleRates,
  outerRates,
  blockSizes,
  reset,
  independence,
  measurements,
  latency,
  parameterClicks,
  editClicks,
  denormals,
  cost,
];

export function validate(subject: Subject): Result[] {
  return CHECKS.map((check) => runCheck(check, subject));
}
