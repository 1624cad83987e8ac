// Who competes for the text at one place, and who wins among those that match the longest stretch.
import type { Discard, Match, RuleTable, SymbolId } from '../grammar/table.js';

/** What the recognizer can take next. */
export interface Acceptable {
  /** Small and dense; equal ids mean equal contents. */
  readonly id: number;
  /** Ascending. */
  readonly terminals: readonly SymbolId[];
  /** Whether the input may end here. */
  readonly mayEnd: boolean;
  /** The scopes whose rules wait here for a symbol of another scope. */
  readonly hosts: readonly number[];
  /** What is left once text has been skipped, if that is less: a part without discards cannot go on. */
  readonly afterGap?: Acceptable;
}

export interface Candidate {
  readonly id: number;
  readonly match: Match;
  /** An `unexpected` one, a reserved word or a lexeme under LTM, can only cause a rejection. */
  readonly role: 'expected' | 'unexpected' | 'discard';
  /** A terminal, or an index into the table's discards. */
  readonly index: number;
  /** Set on a discard where there is an `afterGap`. */
  readonly narrows?: true;
}

/** The lexemes to read; else the discards that skip the text; if both are empty, the text is rejected. */
export interface Verdict {
  readonly terminals: readonly SymbolId[];
  readonly discards: readonly Discard[];
}

export class Candidates {
  private readonly discards: readonly Candidate[];
  private readonly narrowing: readonly Candidate[];
  /** By terminal; null for a virtual one. */
  private readonly expected: readonly (Candidate | null)[];
  private readonly unexpected: readonly Candidate[];
  /** By terminal. */
  private readonly reserved: readonly (Candidate | undefined)[];

  constructor(private readonly table: RuleTable) {
    let id = 0;
    const lexemes = (role: Candidate['role']): (Candidate | null)[] =>
      table.lexemes.map(({ match }, index) => match && { id: id++, match, role, index });
    this.expected = lexemes('expected');
    this.unexpected = lexemes('unexpected').filter(
      (candidate): candidate is Candidate => candidate !== null && !table.lexemes[candidate.index].latm,
    );
    this.reserved = table.lexemes.map(
      ({ reserved: match }, index) => match && { id: id++, match, role: 'unexpected', index },
    );
    this.discards = table.discards.map(({ match }, index) => ({ id: id++, match, role: 'discard', index }));
    this.narrowing = this.discards.map((discard) => ({ ...discard, id: id++, narrows: true }));
  }

  /** Every lexeme that can match text, as if it were expected. */
  get lexemes(): Candidate[] {
    return this.expected.filter((candidate) => candidate !== null);
  }

  /** Those, and the reserved words. */
  get lexemesAndReserved(): Candidate[] {
    return this.lexemes.concat(this.reserved.filter((candidate) => candidate !== undefined));
  }

  /** Everything that competes where `terminals` are acceptable, in the order of their ids. */
  at({ terminals, mayEnd, hosts, afterGap }: Acceptable): Candidate[] {
    const { lexemes, discards } = this.table;
    const scopes = new Set(hosts);
    if (mayEnd) scopes.add(0);
    const expected: Candidate[] = [];
    const reserved: Candidate[] = [];
    for (const terminal of terminals) {
      scopes.add(lexemes[terminal].scope);
      if (this.expected[terminal]) expected.push(this.expected[terminal]);
      if (this.reserved[terminal]) reserved.push(this.reserved[terminal]);
    }
    return expected.concat(
      this.unexpected.filter(({ index }) => scopes.has(lexemes[index].scope) && !terminals.includes(index)),
      reserved,
      (afterGap ? this.narrowing : this.discards).filter(({ index }) => scopes.has(discards[index].scope)),
    );
  }

  /** Decides among the candidates that match one and the same stretch. */
  judge(matching: readonly Candidate[]): Verdict {
    const { lexemes, discards } = this.table;
    const expected = matching.filter(({ role }) => role === 'expected').map(({ index }) => index);
    const best = expected.reduce((most, terminal) => Math.max(most, lexemes[terminal].priority), -Infinity);
    const terminals = expected
      .filter((terminal) => lexemes[terminal].priority === best)
      .sort((a, b) => a - b);
    const skipping = terminals.length > 0 ? [] : matching.filter(({ role }) => role === 'discard');
    return { terminals, discards: skipping.map(({ index }) => discards[index]) };
  }
}
