import type { Subject } from './subject';

export type Status = 'pass' | 'warning' | 'error';

export interface Finding {
  readonly status: Status;
  /** What is wrong or, for a pass, what was tried. */
  readonly reason: string;
}

export interface CheckName {
  readonly id: string;
  readonly title: string;
}

export interface Check extends CheckName {
  /** Whatever it throws counts as an error. */
  run(subject: Subject): Finding;
}

export interface Result extends CheckName, Finding {}

const MAX_LISTED = 4;

export const pass = (reason: string): Finding => ({ status: 'pass', reason });
export const warning = (reason: string): Finding => ({ status: 'warning', reason });
export const error = (reason: string): Finding => ({ status: 'error', reason });

export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function listed(problems: readonly string[]): string {
  const distinct = [...new Set(problems)];
  const more = distinct.length > MAX_LISTED ? [`And ${distinct.length - MAX_LISTED} more.`] : [];
  return [...distinct.slice(0, MAX_LISTED), ...more].join(' ');
}

/** The errors if there are any, or else the warnings, or else a pass. */
export function verdict(passed: string, errors: readonly string[], warnings: readonly string[] = []): Finding {
  if (errors.length > 0) return error(listed(errors));
  return warnings.length > 0 ? warning(listed(warnings)) : pass(passed);
}

export function toResult({ id, title }: CheckName, { status, reason }: Finding, isPromised: boolean): Result {
  return { id, title, status: status === 'error' && !isPromised ? 'warning' : status, reason };
}

export function runCheck(check: Check, subject: Subject): Result {
  let finding: Finding;
  try {
    finding = check.run(subject);
  } catch (thrown) {
    finding = error(messageOf(thrown));
  }
  return toResult(check, finding, subject.promises(check.id));
}

export function worstOf(findings: readonly Finding[]): Status {
  return (['error', 'warning'] as const).find((worst) => findings.some(({ status }) => status === worst)) ?? 'pass';
}
