const MAX_STEPS = 200;

/** A value with its undo and redo steps. */
export interface History<Value> {
  readonly past: readonly Value[];
  readonly present: Value;
  readonly future: readonly Value[];
}

export const startHistory = <Value>(present: Value): History<Value> => ({ past: [], present, future: [] });

/** Makes `present` a new step or, if it `continues` a gesture, folds it into the last one. */
export function record<Value>(history: History<Value>, present: Value, continues = false): History<Value> {
  if (present === history.present) return history;
  return { past: continues ? history.past : [...history.past, history.present].slice(-MAX_STEPS), present, future: [] };
}

export function undo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}
