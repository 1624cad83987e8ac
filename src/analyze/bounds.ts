import { EarleoError } from '../text/errors.js';

/** Refuses an option that is no amount. Infinity is one. */
export function checkBound(name: string, value: number): void {
  if (typeof value === 'number' && value >= 0) return;
  throw new EarleoError('bad-option', `${name} must be a number that is not negative`);
}
