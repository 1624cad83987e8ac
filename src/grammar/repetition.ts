// Rewrites a repetition to plain rules, whose number is logarithmic in its counts.
import type { Place } from '../text/span.js';
import { partOf, shown, SPLICE, type Draft, type DraftSymbol, type Item, type Meaning } from './draft.js';

/** Up to this count, items are written out one by one, which keeps the rules deterministic. */
const MAX_UNROLLED = 32;

/** `lhs ::= item{min,max}` */
export interface Repetition {
  readonly lhs: DraftSymbol;
  readonly meaning: Meaning;
  readonly item: Item;
  readonly min: number;
  readonly max: number | null;
  /** Only where `min` is at most 1 and there is no `max`. */
  readonly separator?: DraftSymbol;
  readonly proper?: boolean;
  readonly place?: Place;
}

export function writeRepetition(
  draft: Draft,
  { lhs, meaning, item, min, max, separator, proper }: Repetition,
): void {
  const part = partOf(meaning);
  const helper = (...alternatives: Item[][]): Item => {
    const symbol = draft.symbol(lhs.name, 'group');
    for (const rhs of alternatives) draft.rule(symbol, rhs, part);
    return shown(symbol);
  };

  const exactly = (unit: Item, count: number): Item[] => {
    if (count <= MAX_UNROLLED) return Array<Item>(count).fill(unit);
    return [...exactly(helper([unit, unit]), Math.floor(count / 2)), ...exactly(unit, count % 2)];
  };

  // Each number of items has one derivation: an odd bound is so many pairs and perhaps one more.
  const atMost = (unit: Item, count: number): Item[] => {
    if (count === 0) return [];
    if (count <= MAX_UNROLLED || count % 2 === 0) return [helper([unit, ...atMost(unit, count - 1)], [])];
    return [...atMost(helper([unit, unit]), (count - 1) / 2), ...atMost(unit, 1)];
  };

  if (max !== null) return draft.rule(lhs, [...exactly(item, min), ...atMost(item, max - min)], meaning);

  const spine = shown(draft.symbol(lhs.name, 'spine'));
  const between = separator ? [{ symbol: separator, hidden: true }] : [];
  const step = partOf(meaning, SPLICE, meaning.rank);
  draft.rule(spine.symbol, [item], step);
  draft.rule(spine.symbol, [spine, ...between, item], step);
  draft.rule(lhs, [...exactly(item, Math.max(min - 1, 0)), spine], meaning);
  if (separator && !proper) draft.rule(lhs, [spine, ...between], meaning);
  if (min === 0) draft.rule(lhs, [], meaning);
}
