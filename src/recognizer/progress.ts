// What the chart says of the rules as written: which are in progress, and what was completed last.
import type { SymbolId, WrittenRule } from '../grammar/table.js';
import type { Span } from '../text/span.js';
import type { Chart } from './chart.js';
import { Detail } from './close.js';
import { Item } from './cores.js';
import { Postdot } from './dotted-rules.js';
import type { Dotted } from './dotted-rules.js';
import { watchedOrigin } from './events.js';
import { walkChain } from './leo.js';
import type { Search } from './locations.js';
import { Step } from './step-cache.js';
import { Entry } from './worklist.js';
import type { SetId } from './worklist.js';

/** A rule in progress. */
export interface Progress {
  /** The rule as written. A sequence has one item, such as `X+`. */
  readonly rule: Pick<WrittenRule, 'lhs' | 'rhs' | 'name'>;
  /** How many items of the rule have been matched: 0 for a prediction, and -1 if it is complete. */
  readonly dot: number;
  /** How many lexemes had been read when it began. */
  readonly origin: number;
}

/**
 * The items of a set, sorted by origin, rule and dot. Progress inside a group counts as progress up to it.
 * The rules of a symbol that can only match nothing are never in progress.
 */
export function progressAt(chart: Chart, set: SetId): Progress[] {
  const { cores } = chart.cache;
  const { grammar } = cores;
  const { table, postdot, lhs, predictions, nulling } = grammar;
  const items = set > chart.floor ? unabridgedItems(chart, set) : [];
  chart.expectationOf(set).symbols.forEach((expected, symbol) => {
    if (expected && !nulling[symbol]) for (const dotted of predictions[symbol]) items.push([dotted, set]);
  });

  const reports = new Map<string, Progress & { readonly written: number }>();
  const climbed = new Set<string>();
  const found: number[] = [];
  for (const [dotted, origin] of items) {
    const { node, written, rhs } = grammar.rule(dotted);
    const complete = postdot[dotted] === Postdot.End;
    if (node !== null) {
      const dot = complete ? -1 : table.symbols[rhs[0]].helper === 'spine' ? 0 : grammar.dot(dotted);
      const { lhs, name, rhs: items } = table.written[written];
      const report = { rule: { lhs, rhs: items, name }, dot, origin: chart.locationOf(origin), written };
      reports.set(`${written} ${dot} ${origin}`, report);
    } else if (!complete && origin < set && !climbed.has(`${lhs[dotted]} ${origin}`)) {
      climbed.add(`${lhs[dotted]} ${origin}`);
      const used = cores.waiters(chart.coreOf(origin), lhs[dotted], found);
      for (let at = 0; at < used; at += Item.Size) {
        items.push([found[at + Item.Dotted], chart.originOf(origin, found[at + Item.Slot])]);
      }
    }
  }
  return [...reports.values()]
    .sort((a, b) => a.origin - b.origin || a.written - b.written || (a.dot >>> 0) - (b.dot >>> 0))
    .map(({ rule, dot, origin }) => ({ rule, dot, origin }));
}

/** The span of the longest match among those of `symbols` that end latest, or null. It looks at no set twice. */
export function lastCompleted(chart: Chart, symbols: readonly SymbolId[]): Span | null {
  const searches = (chart.locations.searches ??= new Map<SymbolId, Search>());
  const earlier = searches.get(symbols[0]) ?? { location: chart.floorLocation, span: null };
  const span = latestMatch(chart, symbols, chart.location - earlier.location) ?? earlier.span;
  searches.set(symbols[0], { location: chart.location, span });
  return span && { ...span };
}

/** The same, in the last `count` sets alone. */
function latestMatch(chart: Chart, symbols: readonly SymbolId[], count: number): Span | null {
  for (let set = chart.last; count-- > 0; set = chart.before(set)) {
    const origins = symbols
      .map((symbol) => earliestOrigin(chart, set, symbol))
      .filter((origin) => origin !== 0);
    if (origins.length > 0) return { start: chart.startAfter(Math.min(...origins)), end: chart.endOf(set) };
  }
  return null;
}

function unabridgedItems(chart: Chart, set: SetId): [Dotted, SetId][] {
  chart.replay(set, Detail.Unabridged);
  const { words, length } = chart.cache.closer.worklist.entries;
  const items: [Dotted, SetId][] = [];
  for (let entry = 0; entry < length; entry += Entry.Size) {
    const code = words[entry + Entry.Code];
    if (code < chart.cache.cores.grammar.count) items.push([code, words[entry + Entry.Origin]]);
  }
  return items;
}

/** The origin of the longest match of a symbol that ends at `set`, or 0. */
function earliestOrigin(chart: Chart, set: SetId, symbol: SymbolId): SetId {
  const { cores, closer, tokens } = chart.cache;
  const { table, watched, count, lhs, rightRecursive } = cores.grammar;
  if (symbol < table.lexemes.length) {
    return tokens.terminalsOf(chart.stepField(set, Step.Token)).includes(symbol) ? chart.before(set) : 0;
  }
  if (watched[symbol]) return watchedOrigin(chart, set, symbol);

  chart.replay(set, Detail.Entries);
  const { words } = closer.worklist.entries;
  let earliest = Infinity;
  for (
    let entry = closer.worklist.latest(count + symbol);
    entry !== Entry.None;
    entry = words[entry + Entry.Twin]
  ) {
    earliest = Math.min(earliest, words[entry + Entry.Origin]);
  }
  for (const cause of rightRecursive[symbol] ? closer.leoCauses : []) {
    walkChain(
      cores,
      chart,
      words[cause + Entry.Origin],
      words[cause + Entry.Code] - count,
      (dotted, slot, at) => {
        if (lhs[dotted] === symbol) earliest = Math.min(earliest, chart.originOf(at, slot));
        return true;
      },
    );
  }
  return earliest === Infinity ? 0 : earliest;
}
