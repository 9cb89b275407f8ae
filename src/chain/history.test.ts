import fc from 'fast-check';
import { expect, test } from 'vitest';
import { record, redo, startHistory, undo } from '.';

test('a gesture is one step', () => {
  const dragged = record(record(record(startHistory(0), 1), 2, true), 3, true);
  expect(dragged).toEqual({ past: [0], present: 3, future: [] });
});

test('recording the same value keeps the redo steps', () => {
  const undone = undo(record(startHistory(0), 1));
  expect(record(undone, 0)).toBe(undone);
});

test('only the last 200 steps are kept', () => {
  let history = startHistory(0);
  for (let step = 1; step <= 250; step++) history = record(history, step);
  expect([history.past.length, history.past[0]]).toEqual([200, 50]);
});

test('it behaves as a list with a cursor', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('edit', 'undo', 'redo'), { size: 'medium' }), (actions) => {
      let [history, values, cursor] = [startHistory(-1), [-1], 0];
      for (const [value, action] of actions.entries()) {
        history = action === 'edit' ? record(history, value) : { undo, redo }[action](history);
        if (action === 'edit') values = [...values.slice(0, cursor + 1), value];
        cursor = Math.max(0, Math.min(values.length - 1, cursor + (action === 'undo' ? -1 : 1)));
        expect(history.present).toBe(values[cursor]);
      }
    }),
  );
});
