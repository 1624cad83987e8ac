import type { SymbolId } from '../grammar/table.js';
import type { Lexed } from '../lexer/scanner.js';
import type { Chart } from './chart.js';
import { Notice } from './cores.js';
import { Step } from './step-cache.js';
import type { SetId } from './worklist.js';

/** Something that happened in a parse, as `onEvent` hears of it. */
export interface ParseEvent<Name extends string = string> {
  /** The name that the grammar gives the event. A pause without one goes by the name of its lexeme. */
  readonly name: Name;
  /** What happened. `before` and `after` are the pauses of a lexeme. */
  readonly kind:
    'completed' | 'nulled' | 'predicted' | 'before' | 'after' | 'discard' | 'rejected' | 'exhausted';
  /** The symbol, lexeme or discard; the start symbol for `rejected` and `exhausted`. */
  readonly symbol: string;
  /** Where the lexer stood: at the start of the lexeme for `before`, else at the end of what it last took. */
  readonly offset: number;
  /** The span of the lexeme, of the discarded text, or of the longest match of the completed symbol. */
  readonly start?: number;
  readonly end?: number;
  /** For a discard: how many lexemes have been read. */
  readonly location?: number;
}

/** The origin of the longest match of a watched symbol that ends at `set`, or 0. */
export function watchedOrigin(chart: Chart, set: SetId, symbol: SymbolId): SetId {
  const { words, sequences } = chart.cache.cores;
  const notices = chart.stepField(set, Step.Completions);
  let earliest = 0;
  for (let at = notices, end = sequences.endOf(notices); at < end; at += Notice.Size) {
    if (words[at + Notice.Symbol] !== symbol) continue;
    const origin = chart.originOf(set, words[at + Notice.Slot]);
    if (earliest === 0 || origin < earliest) earliest = origin;
  }
  return earliest;
}

/** Adds the events of the last set: `completed`, then `nulled`, then `predicted`. */
export function addSetEvents(events: ParseEvent[], chart: Chart, offset: number): void {
  const { table } = chart.cache.cores.grammar;
  const first = events.length;
  if (chart.stepField(chart.last, Step.Completions) !== chart.cache.cores.noNotices) {
    for (const { name, kind, symbol } of table.events) {
      const origin = kind === 'completed' ? watchedOrigin(chart, chart.last, symbol) : 0;
      if (origin === 0) continue;
      const start = chart.startAfter(origin);
      addOnce(events, first, { name, kind, symbol: table.symbols[symbol].name, offset, start, end: offset });
    }
  }
  for (const { name, kind, symbol } of chart.expectationOf(chart.last).events) {
    addOnce(events, first, { name, kind, symbol: table.symbols[symbol].name, offset });
  }
}

/** Adds the pauses of one kind among the lexemes found. */
export function addPauses(events: ParseEvent[], chart: Chart, lexed: Lexed, kind: 'before' | 'after'): void {
  const { lexemes, symbols } = chart.cache.cores.grammar.table;
  const { start, end } = lexed;
  for (const terminal of lexed.terminals) {
    if (lexemes[terminal].pause !== kind) continue;
    const symbol = symbols[terminal].name;
    const name = lexemes[terminal].event?.name ?? symbol;
    events.push({ name, kind, symbol, offset: kind === 'before' ? start : end, start, end });
  }
}

export function addDiscardEvents(
  events: ParseEvent[],
  { location }: Chart,
  { discards, start, end }: Lexed,
): void {
  for (const { name: symbol, event } of discards) {
    if (event) events.push({ name: event.name, kind: 'discard', symbol, offset: end, start, end, location });
  }
}

/** A streamed grammar has two copies of some symbols, and a declaration must still fire only once. */
function addOnce(events: ParseEvent[], first: number, event: ParseEvent): void {
  for (let i = first; i < events.length; i++) {
    if (events[i].symbol === event.symbol && events[i].kind === event.kind) return;
  }
  events.push(event);
}
