// What is likely a mistake, but takes more analysis to see than `compile` should spend.
import { components } from '../collections/graph.js';
import type { SymbolId } from '../grammar/table.js';
import type { Diagnostic } from '../text/diagnostic.js';
import type { Analysis } from './analysis.js';
import { setOf } from './syntax.js';
import type { Production, TerminalSet } from './syntax.js';

export function analysisWarnings(analysis: Analysis): Diagnostic[] {
  const { syntax, table } = analysis;
  const cycles = components([syntax.start], (symbol) => syntax.rulesOf[symbol].flatMap(({ rhs }) => rhs));
  return [
    ...cycles.flatMap((symbols) => unmarkedMiddle(analysis, new Set(symbols)) ?? []),
    ...table.lexemes.flatMap((_, terminal) => neverWins(analysis, terminal) ?? []),
  ];
}

/**
 * As in a palindrome: one token can open a level of the recursion, close one, and stand at the centre, and
 * the parser does meet a fork on it. It must then follow every guess at the centre, which is quadratic.
 */
function unmarkedMiddle(analysis: Analysis, cycle: ReadonlySet<SymbolId>): Diagnostic | undefined {
  const { syntax, overlaps, table } = analysis;
  const recurs = (symbol: SymbolId): boolean => cycle.has(symbol);
  const centres: Production[] = [];
  const openings: { rule: Production; opening: readonly SymbolId[] }[] = [];
  const closings: (readonly SymbolId[])[] = [];
  for (const rule of [...cycle].flatMap((symbol) => syntax.rulesOf[symbol])) {
    const { lhs, rhs } = rule;
    const first = rhs.findIndex(recurs);
    if (first < 0) centres.push(rule);
    if (first > 0) openings.push({ rule, opening: rhs.slice(0, first) });
    if (first >= 0 && rhs[0] !== lhs) closings.push(rhs.slice(rhs.findLastIndex(recurs) + 1));
  }
  const isUndecided = (turning: TerminalSet): boolean =>
    analysis.forksAsWritten.all.some(
      ({ items, conflict }) =>
        items.some(({ rule }) => recurs(rule.lhs)) &&
        items.some(({ rule }) => !rule.rhs.some(recurs)) &&
        overlaps.canMeet(
          turning,
          items.reduce((on, { first }) => on | first, conflict),
        ),
    );
  const found = openings.find(({ opening }) => {
    const closers = closings
      .filter((closing) => startAlike(analysis, opening, closing))
      .reduce((all, closing) => all | syntax.firstOf(closing), 0n);
    const turning = syntax.firstOf(opening) & (closers | overlaps.tiesOf(closers));
    return (
      centres.some(({ rhs }) => overlaps.canMeet(turning, syntax.firstOf(rhs, 0, closers))) &&
      isUndecided(turning)
    );
  });
  if (!found) return undefined;
  const { lhs, place } = table.written[found.rule.written];
  return {
    code: 'unmarked-middle-recursion',
    severity: 'warning',
    message: `nothing marks the middle of the recursion in <${lhs}>, so parsing it may take quadratic time or more`,
    place,
    help: 'open and close it with different tokens, or put a token of its own in the middle',
  };
}

/** Whether two tokens are too few to tell two strings of symbols apart. They do tell `<a>` from `</a>`. */
function startAlike(analysis: Analysis, one: readonly SymbolId[], other: readonly SymbolId[]): boolean {
  const { syntax, overlaps, derivations } = analysis;
  if (!overlaps.canMeet(syntax.firstOf(one), syntax.firstOf(other))) return false;
  if (derivations.lengthOf(one) < 2 || derivations.lengthOf(other) < 2) return true;
  return overlaps.canMeet(secondTokens(analysis, one), secondTokens(analysis, other));
}

/** The terminals that can come second in what the symbols derive. */
function secondTokens({ syntax, derivations }: Analysis, symbols: readonly SymbolId[]): TerminalSet {
  let second = 0n;
  const strings = new Set([symbols]);
  for (const string of strings) {
    for (const [i, symbol] of string.entries()) {
      if (derivations.shortest[symbol] < 2) second |= syntax.firstOf(string, i + 1);
      for (const { rhs } of syntax.rulesOf[symbol]) strings.add(rhs);
      if (!syntax.nullable[symbol]) break;
    }
  }
  return second;
}

function neverWins(analysis: Analysis, terminal: SymbolId): Diagnostic | undefined {
  const { table, syntax, lexicon } = analysis;
  const { match, place } = table.lexemes[terminal];
  if (!match || syntax.uses[terminal].length === 0) return undefined;
  const spell = (other: SymbolId): string =>
    table.lexemes[other].anonymous ? analysis.nameOf(other) : `<${analysis.nameOf(other)}>`;
  const warning = { code: 'lexeme-never-wins', severity: 'warning', place } as const;
  if (lexicon.matchesNothing(match)) {
    return {
      ...warning,
      message: `${spell(terminal)} can never be read: it matches no text of one character or more`,
    };
  }
  const winners = beatenBy(analysis, terminal);
  if (!winners) return undefined;
  return {
    ...warning,
    message: `${spell(terminal)} can never be read: wherever it is expected, ${winners.map(spell).join(' or ')} takes the same text with a higher priority`,
    related: winners.flatMap((winner) => {
      const { place, priority } = table.lexemes[winner];
      return place ? { place, message: `${spell(winner)} has priority ${priority}` } : [];
    }),
    help: 'change the priorities, or subtract the one lexeme from the other',
  };
}

/** The lexemes of higher priority that take all the texts of a terminal wherever it is expected, if some do. */
function beatenBy(analysis: Analysis, terminal: SymbolId): SymbolId[] | undefined {
  const {
    table: { lexemes },
    lexicon,
    overlaps,
  } = analysis;
  // The race knows only a superset of a recursive lexeme, so such a one is never blamed.
  const isStronger = (other: SymbolId): boolean =>
    lexemes[other].priority > lexemes[terminal].priority && lexemes[other].match?.kind !== 'recursive';
  const rivals = [
    ...new Set(
      overlaps.shared.flatMap(({ matching }) =>
        matching.includes(terminal) ? matching.filter(isStronger) : [],
      ),
    ),
  ];
  if (rivals.length === 0) return undefined;

  const places = [...analysis.forks().shiftedTogether].filter((shifted) => shifted & setOf(terminal));
  const entrants = [terminal, ...rivals];
  const race = lexicon.race(
    entrants.map((entrant) => lexemes[entrant].match),
    ([first]) => first === 0,
  );
  const winners = new Set<SymbolId>();
  for (let step = race.next(); ; step = race.next()) {
    if (step.done) return step.value ? [...winners] : undefined;
    const [first, ...others] = step.value.matching.map((index) => entrants[index]);
    if (first !== terminal) continue;
    for (const shifted of places) {
      const winner = others.find((other) => shifted & setOf(other));
      if (winner === undefined) return undefined;
      winners.add(winner);
    }
  }
}
