import { reachable } from '../collections/graph.js';

/** A set of code points, as a regular expression that matches exactly one under the `u` flag. */
export interface CharSet {
  readonly kind: 'set';
  readonly source: string;
  /** Adds the `i` flag, which is simple case folding. */
  readonly ignoreCase: boolean;
}

/** A regular language over code points. Patterns may share parts, but never contain themselves. */
export type Pattern =
  | CharSet
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'sequence'; readonly items: readonly Pattern[] }
  | { readonly kind: 'choice'; readonly items: readonly Pattern[] }
  | { readonly kind: 'repeat'; readonly item: Pattern; readonly min: number; readonly max: number | null }
  | { readonly kind: 'except'; readonly item: Pattern; readonly without: Pattern };

/** The patterns directly inside one. */
export function partsOfPattern(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'set' || pattern.kind === 'text') return [];
  return 'items' in pattern
    ? pattern.items
    : pattern.kind === 'except'
      ? [pattern.item, pattern.without]
      : [pattern.item];
}

/** Whether a pattern has a repetition without an upper bound anywhere in it. */
export function isEndless(pattern: Pattern): boolean {
  return [...reachable([pattern], partsOfPattern)].some(
    (part) => part.kind === 'repeat' && part.max === null,
  );
}
