// Cycles and the repetition of what can be empty. Either gives some text endless parses.
import { append, components, reachable } from '../collections/graph.js';
import type { Problems } from '../notation/problems.js';
import type { Draft, DraftRule, DraftSymbol } from './draft.js';
import type { Repetition } from './repetition.js';

const MAX_NAMES_SHOWN = 8;

/** The symbols of a rule that can match all of its text, the others matching nothing. */
export function soleSymbols({ rhs }: DraftRule): DraftSymbol[] {
  const symbols = rhs.map(({ symbol }) => symbol);
  const solid = symbols.filter(({ nullable }) => !nullable);
  return solid.length === 0 ? symbols : solid.length === 1 ? solid : [];
}

/** The sets of symbols that can derive just each other, unless they are always empty. `nullable` must be up to date. */
export function findCycles(draft: Draft): DraftSymbol[][] {
  const successors = (symbol: DraftSymbol): DraftSymbol[] => symbol.rules.flatMap(soleSymbols);
  const cycles = components(draft.symbols, successors).filter(
    ([first, second]) => second !== undefined || successors(first).includes(first),
  );
  if (cycles.length === 0) return cycles;

  const users = new Map<DraftSymbol, DraftSymbol[]>();
  for (const { rules } of draft.symbols) {
    for (const { lhs, rhs } of rules) for (const { symbol } of rhs) append(users, symbol, lhs);
  }
  const withText = reachable(
    draft.symbols.filter(({ lexeme }) => lexeme),
    (symbol) => users.get(symbol) ?? [],
  );
  return cycles.filter(([first]) => !first.nullable || withText.has(first));
}

/** Reports each cycle, unless it has a member that is `excused`. */
export function refuseCycles(
  draft: Draft,
  problems: Problems,
  excused?: (symbol: DraftSymbol) => boolean,
): void {
  for (const cycle of findCycles(draft)) {
    if (excused && cycle.some(excused)) continue;
    // A spine that derives itself repeats something empty, which has been reported as that.
    if (cycle.length === 1 && cycle[0].helper === 'spine') continue;
    const members = new Set(cycle);
    const rules = cycle.flatMap(({ rules }) =>
      rules.filter((rule) => soleSymbols(rule).some((symbol) => members.has(symbol))),
    );
    const [first, second] = [...rules.filter(({ meaning }) => meaning.node !== null), ...rules];
    const others = [...new Set(cycle.map(({ name }) => name))].filter((name) => name !== first.lhs.name);
    const through = others.slice(0, MAX_NAMES_SHOWN).map((name) => `<${name}>`);
    if (others.length > through.length) through.push('…');
    const message = `<${first.lhs.name}> can derive just itself${others.length > 0 ? `, through ${through.join(', ')}` : ''}`;
    problems.error('cycle', `${message}, so its text would have endless parses`, draft.placeOf(first), {
      note: others.length > 0 ? ['the cycle goes on here', draft.placeOf(second)] : undefined,
      help:
        first.rhs.length > 1
          ? 'the other items of this alternative can all be empty: make one of them match something'
          : 'remove one alternative of the cycle',
    });
  }
}

/** Reports a repetition whose item or separator is nullable, and gives it back. */
export function refuseEmptyRepetition(repetition: Repetition, draft: Draft, problems: Problems): Repetition {
  const { item, separator, place } = repetition;
  const symbol = item.symbol.nullable ? item.symbol : separator!;
  const what = symbol.helper ? 'this item' : `<${symbol.name}>`;
  const [message, help] =
    symbol === item.symbol
      ? [
          `${what} can match nothing, so it could be repeated any number of times on no text`,
          'make it match at least one token; "*" already allows none',
        ]
      : [
          `the separator ${what} can match nothing`,
          'make it match at least one token, or write it as an optional part of the item',
        ];
  problems.error('nullable-repetition', message, place, {
    note: symbol.helper ? undefined : ['this alternative can be empty', draft.placeOf(symbol.nullable!)],
    help,
  });
  return repetition;
}
