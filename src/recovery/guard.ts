import type { Action } from '../evaluate/actions.js';
import { ParseError } from '../text/errors.js';
import type { Repair } from '../text/errors.js';

/**
 * Actions are written for good input. One that throws on a match with a missing token, or with a failed action
 * inside, gives null: that mistake has its error. Elsewhere a `ParseError` joins `errors`, and all else is rethrown.
 */
export function guardActions(
  actions: readonly Action[],
  repairs: readonly Repair[],
  errors: ParseError[],
): Action[] {
  const holes = repairs.filter(({ missing }) => missing.length > 0).map(({ end }) => end);
  // Matches are evaluated in the order of their ends, so only the latest hole and failure can lie inside one.
  let passed = 0;
  let failedAt = -1;
  return actions.map(
    (action) =>
      function (this: unknown, values, context) {
        try {
          return action.call(this, values, context);
        } catch (error) {
          while (holes[passed] <= context.end) passed++;
          if (Math.max(failedAt, holes[passed - 1] ?? -1) < context.start) {
            if (!(error instanceof ParseError)) throw error;
            errors.push(error);
          }
          failedAt = context.start;
          return null;
        }
      },
  );
}
