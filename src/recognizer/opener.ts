import type { SymbolId } from '../grammar/table.js';
import type { Related } from '../text/diagnostic.js';
import type { Reader } from './reader.js';
import { kernelOf, literalOf } from './wanted.js';
import type { SetId } from './worklist.js';

const BRACKETS = '()[]{}<>';
/** How many tokens back a bracket in mid-rule is looked for. Beyond that, the rule's start stands for it. */
const MAX_DISTANCE = 2000;

/**
 * A note on what `closer` would close after `set`, if it is a closer: a bracket, a repeat of its rule's first
 * token, or a keyword that ends a rule which began with a literal and has something between the two.
 */
export function openerOf({ chart, text }: Reader, set: SetId, closer: SymbolId): Related | undefined {
  const { grammar } = chart.cache.cores;
  const { table } = grammar;
  const spelling = (symbol: SymbolId): string =>
    (symbol < table.lexemes.length && literalOf(table, symbol)) || '';
  const closing = spelling(closer);
  const bracket = BRACKETS.indexOf(closing.at(-1)!);

  const waiting = kernelOf(chart, set).filter(({ dotted }) => grammar.postdot[dotted] === closer);
  for (const { dotted, origin } of waiting.sort((a, b) => b.origin - a.origin)) {
    const { rhs } = grammar.rule(dotted);
    const dot = grammar.dot(dotted);
    const isLast = dot > 1 && dot === rhs.length - 1;
    const index =
      bracket % 2 === 1
        ? rhs.slice(0, dot).findLastIndex((symbol) => spelling(symbol).includes(BRACKETS[bracket - 1]))
        : isLast && spelling(rhs[0]) && (rhs[0] === closer || /^\p{L}/u.test(closing))
          ? 0
          : -1;
    // A stream has forgotten what lies before its floor.
    if (index < 0 || origin < chart.floor) continue;

    const afterOpener = dotted - dot + index + 1;
    let start = chart.startAfter(origin);
    let length = spelling(rhs[0]).length;
    for (
      let at = set, left = MAX_DISTANCE;
      index > 0 && at > origin && left > 0;
      at = chart.before(at), left--
    ) {
      if (!kernelOf(chart, at).some((item) => item.dotted === afterOpener && item.origin === origin))
        continue;
      start = chart.startAfter(chart.before(at));
      length = chart.endOf(at) - start;
      break;
    }
    const message = `${table.symbols[closer].name} would close what is opened here`;
    return { message, place: text.place(start, start + length) };
  }
  return undefined;
}
