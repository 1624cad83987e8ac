// The texts that lexemes and discards match, found by walking the lexer's own derivatives.
import { components } from '../collections/graph.js';
import type { Match, RuleTable, SymbolId } from '../grammar/table.js';
import { patternsOf } from '../lexer/matches.js';
import { charSet, choice, repeat } from '../notation/characters.js';
import { Alphabet } from '../patterns/alphabet.js';
import type { Pattern } from '../patterns/pattern.js';
import { EMPTY, NOTHING, Terms } from '../patterns/terms.js';
import type { Term } from '../patterns/terms.js';
import { characterClasses } from './characters.js';
import type { CharClass } from './characters.js';
import { Derivations } from './derivations.js';
import type { Random } from './random.js';
import { Syntax } from './syntax.js';

/** The most states that one walk visits. Subtraction and counted repetition can make very many. */
const MAX_STATES = 20_000;
/** About the most characters that a random text has beyond what it needs. */
const RANDOM_LENGTH = 6;
const ANY_CHARACTER = charSet('[^]');

/** A text, and the entrants of a race that match all of it. */
export interface Finish {
  readonly text: string;
  readonly matching: readonly number[];
}

interface Runner {
  readonly entrant: number;
  readonly term: Term;
}

export class Lexicon {
  private readonly terms: Terms;
  private readonly classes: readonly CharClass[];
  private readonly supersets = new Map<RuleTable, Pattern>();
  private readonly derivations = new Map<RuleTable, Derivations>();
  private readonly shortestTexts = new Map<Term, string | null | undefined>();

  constructor({ lexemes, discards }: RuleTable) {
    const matches = [...lexemes, ...discards].flatMap(({ match }) => match ?? []);
    const alphabet = new Alphabet([...matches.flatMap(patternsOf), ANY_CHARACTER]);
    this.terms = new Terms(alphabet);
    this.classes = characterClasses(alphabet, matches);
  }

  /** Whether it is certain that a match has no text but the empty one, which never counts. */
  matchesNothing(match: Match): boolean {
    return this.shortestText(this.termOf(match)) === null;
  }

  /** A shortest text of a match, or undefined if none is found. A recursive match has many, and `random` picks. */
  plainText(match: Match, random: Random): string | undefined {
    if (match.kind === 'recursive')
      return this.derivedText(match.table, 0, random) || this.randomText(match, random);
    return this.shortestText(this.termOf(match)) ?? undefined;
  }

  /** A short random text of a match, or undefined if this try fails. */
  randomText(match: Match, random: Random): string | undefined {
    if (match.kind === 'recursive')
      return this.derivedText(match.table, random.upTo(2 * RANDOM_LENGTH), random) || undefined;
    let term = this.termOf(match);
    let text = '';
    const length = 1 + random.upTo(RANDOM_LENGTH - 1);
    for (let i = 0; i < (term.nullable ? length : 2 * length) && term !== EMPTY; i++) {
      const viable = this.classes.filter(({ members }) => this.terms.derive(term, members[0]) !== NOTHING);
      if (viable.length === 0) break;
      const { members } = random.pick(viable, ({ weight }) => weight);
      text += String.fromCodePoint(random.pick(members));
      term = this.terms.derive(term, members[0]);
    }
    const rest = term.nullable ? '' : this.shortestText(term);
    return (typeof rest === 'string' && text + rest) || undefined;
  }

  /**
   * Runs matches side by side over all texts, shortest first, while `goesOn` holds of those still running.
   * Texts that no match tells apart are visited once. A recursive match runs as a regular superset of itself.
   * Returns whether it saw every text.
   */
  race(
    matches: readonly (Match | null)[],
    goesOn: (running: readonly number[]) => boolean,
  ): Generator<Finish, boolean> {
    return this.walk(
      matches.flatMap((match, entrant) => (match ? { entrant, term: this.termOf(match) } : [])),
      goesOn,
    );
  }

  private *walk(
    all: readonly Runner[],
    goesOn: (running: readonly number[]) => boolean,
  ): Generator<Finish, boolean> {
    const seen = new Set<string>();
    const queue = [{ text: '', runners: all }];
    for (const from of queue) {
      if (seen.size > MAX_STATES) return false;
      for (const { members } of this.classes) {
        const runners: Runner[] = [];
        for (const { entrant, term } of from.runners) {
          const rest = this.terms.derive(term, members[0]);
          if (rest !== NOTHING) runners.push({ entrant, term: rest });
        }
        const key = runners.map(({ entrant, term }) => `${entrant}:${term.id}`).join();
        if (runners.length === 0 || seen.has(key)) continue;
        seen.add(key);
        const text = from.text + String.fromCodePoint(members[0]);
        const matching = runners.filter(({ term }) => term.nullable).map(({ entrant }) => entrant);
        if (matching.length > 0) yield { text, matching };
        if (goesOn(runners.map(({ entrant }) => entrant))) queue.push({ text, runners });
      }
    }
    return true;
  }

  /** Not the empty text. Null if there is none, and undefined if the walk gave up. */
  private shortestText(term: Term): string | null | undefined {
    if (!this.shortestTexts.has(term)) {
      const step = this.walk([{ entrant: 0, term }], () => true).next();
      this.shortestTexts.set(term, step.done ? (step.value ? null : undefined) : step.value.text);
    }
    return this.shortestTexts.get(term);
  }

  private termOf(match: Match): Term {
    if (match.kind !== 'recursive') return this.terms.of(match);
    if (!this.supersets.has(match.table)) this.supersets.set(match.table, regularSuperset(match.table));
    return this.terms.of(this.supersets.get(match.table)!);
  }

  private derivedText(table: RuleTable, spare: number, random: Random): string {
    const matchOf = (terminal: SymbolId): Match => table.lexemes[terminal].match!;
    let derivations = this.derivations.get(table);
    if (!derivations) {
      derivations = new Derivations(Syntax.of(table), (terminal) => !this.matchesNothing(matchOf(terminal)));
      this.derivations.set(table, derivations);
    }
    if (derivations.shortest[table.start] > MAX_STATES) return '';
    const spell = (match: Match): string | undefined =>
      spare > 0 ? this.randomText(match, random) : this.plainText(match, random);
    return derivations
      .derive([table.start], spare, random)
      .map((terminal) => spell(matchOf(terminal)))
      .join('');
  }
}

/** The rules of a recursive lexeme, with any text at all in place of each recursive use of a symbol. */
function regularSuperset(table: RuleTable): Pattern {
  const { rulesOf } = Syntax.of(table);
  const patterns = table.lexemes.map(({ match }) => match as Pattern);
  const anyText = repeat(ANY_CHARACTER, 0, null);
  for (const symbols of components([table.start], (symbol) => rulesOf[symbol].flatMap(({ rhs }) => rhs))) {
    if (symbols[0] < table.lexemes.length) continue;
    const made = symbols.map((symbol) =>
      choice(
        rulesOf[symbol].map(({ rhs }) => ({
          kind: 'sequence',
          items: rhs.map((part) => patterns[part] ?? anyText),
        })),
      ),
    );
    symbols.forEach((symbol, i) => (patterns[symbol] = made[i]));
  }
  return patterns[table.start];
}
