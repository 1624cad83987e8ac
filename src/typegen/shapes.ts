// The lists that a rule's children can make, as tuple types. Every shape may allow too much, never too little.
import { printUnion, unite, type Union } from './code.js';

/** Beyond these, a union of tuples is of no help to a reader, and slow for the compiler. */
const MAX_TUPLES = 16;
const MAX_ITEMS = 64;

/** `[...items, ...rest[]]`; it has no rest if that is empty. */
interface Tuple {
  readonly items: readonly Union[];
  readonly rest: Union;
}

/** A union of tuples. */
export type Shape = readonly Tuple[];

export const EMPTY: Shape = [{ items: [], rest: [] }];

export function one(type: Union): Shape {
  return [{ items: [type], rest: [] }];
}

export function many(type: Union, mayBeEmpty: boolean): Shape {
  return [{ items: mayBeEmpty ? [] : [type], rest: type }];
}

export function mayBeEmpty(shape: Shape): boolean {
  return shape.some(({ items }) => items.length === 0);
}

/** The type of any element. */
export function elementOf(shape: Shape): Union {
  return unite(shape.flatMap(({ items, rest }) => [...items, rest]));
}

/** The type of the first element, or null for none. */
export function firstOf(shape: Shape): Union {
  return unite(shape.map(({ items, rest }) => items[0] ?? [...rest, 'null']));
}

/** One list after another. */
export function concat(shapes: readonly Shape[]): Shape {
  return shapes.reduce(
    (heads, tails) => either([heads.flatMap((head) => tails.map((tail) => join(head, tail)))]),
    EMPTY,
  );
}

function join(head: Tuple, tail: Tuple): Tuple {
  if (head.rest.length > 0) return { items: head.items, rest: unite([head.rest, elementOf([tail])]) };
  const items = [...head.items, ...tail.items];
  return { items: items.slice(0, MAX_ITEMS), rest: unite([...items.slice(MAX_ITEMS), tail.rest]) };
}

/** Any one of the lists. */
export function either(shapes: readonly Shape[]): Shape {
  const isSingle = ({ items, rest }: Tuple): boolean => items.length === 1 && rest.length === 0;
  const all = shapes.flat();
  const singles = all.filter(isSingle);
  const merged = [...(singles.length > 0 ? one(elementOf(singles)) : []), ...all.filter((t) => !isSingle(t))];
  const tuples = withStars([...new Map(merged.map((tuple) => [printTuple(tuple), tuple])).values()]);
  if (tuples.length <= MAX_TUPLES) return tuples;
  const fixed = tuples.reduce((least, { items }) => Math.min(least, items.length), MAX_ITEMS);
  return [
    {
      items: Array.from({ length: fixed }, (_, i) => unite(tuples.map(({ items }) => items[i]))),
      rest: unite(tuples.flatMap(({ items, rest }) => [...items.slice(fixed), rest])),
    },
  ];
}

/** `[] | [X, ...X[]]` is `X[]`. */
function withStars(tuples: Shape): Shape {
  const isList = ({ items, rest }: Tuple): boolean =>
    rest.length > 0 && items.length <= 1 && printUnion(items[0] ?? rest) === printUnion(rest);
  if (!mayBeEmpty(tuples) || !tuples.some(isList)) return tuples;
  return tuples
    .filter(({ items, rest }) => items.length + rest.length > 0)
    .map((tuple) => (isList(tuple) ? { items: [], rest: tuple.rest } : tuple));
}

export function printShape(shape: Shape): Union {
  return shape.map(printTuple);
}

function printTuple({ items, rest }: Tuple): string {
  const elements = items.map(printUnion);
  if (rest.length === 0) return `[${elements.join(', ')}]`;
  const list = rest.length === 1 ? `${rest[0]}[]` : `(${printUnion(rest)})[]`;
  return items.length === 0 ? list : `[${elements.join(', ')}, ...${list}]`;
}
