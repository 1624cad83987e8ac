// Which lexemes can match one and the same text. Two of equal priority that do are both read: they tie.
import type { RuleTable, SymbolId } from '../grammar/table.js';
import type { Finish, Lexicon } from './lexicon.js';
import { membersOf, setOf } from './syntax.js';
import type { Syntax, TerminalSet } from './syntax.js';

export class Overlaps {
  /** By terminal: the others that may tie with it. It errs only by holding too many. */
  readonly tiesByTerminal: TerminalSet[];
  /** A shortest text for each distinct set of two or more terminals that match together. */
  readonly shared: Finish[] = [];
  private readonly tiesBySet = new Map<TerminalSet, TerminalSet>();

  constructor(
    private readonly table: RuleTable,
    syntax: Syntax,
    lexicon: Lexicon,
  ) {
    this.tiesByTerminal = table.lexemes.map(() => 0n);
    const matches = table.lexemes.map(({ match }, terminal) =>
      syntax.uses[terminal].length > 0 ? match : null,
    );
    const unsettled = new Map<string, readonly SymbolId[]>();
    const race = lexicon.race(matches, (running) => {
      if (running.length > 1) unsettled.set(running.join(), running);
      return running.length > 1;
    });
    const seen = new Set<string>();
    let step = race.next();
    for (; !step.done; step = race.next()) {
      const { matching } = step.value;
      if (matching.length < 2 || seen.has(matching.join())) continue;
      seen.add(matching.join());
      this.shared.push(step.value);
      this.noteTies(matching);
    }
    // The race was cut short: any lexemes that ever ran together might have finished together.
    if (!step.value) for (const running of unsettled.values()) this.noteTies(running);
  }

  /** The terminals that may tie with one of the set. */
  tiesOf(set: TerminalSet): TerminalSet {
    let ties = this.tiesBySet.get(set);
    if (ties === undefined) {
      ties = membersOf(set).reduce((all, terminal) => all | (this.tiesByTerminal[terminal] ?? 0n), 0n);
      this.tiesBySet.set(set, ties);
    }
    return ties;
  }

  /** Whether one piece of text can be read both as a terminal of one set and as one of the other. */
  canMeet(one: TerminalSet, other: TerminalSet): boolean {
    return (one & other) !== 0n || (this.tiesOf(one) & other) !== 0n;
  }

  /** A text that both match, if one is known for certain. */
  textOf(one: SymbolId, other: SymbolId): string | undefined {
    if ([one, other].some((terminal) => this.table.lexemes[terminal].match?.kind === 'recursive'))
      return undefined;
    return this.shared.find(({ matching }) => matching.includes(one) && matching.includes(other))?.text;
  }

  private noteTies(terminals: readonly SymbolId[]): void {
    const { lexemes } = this.table;
    for (const one of terminals) {
      for (const other of terminals) {
        if (one !== other && lexemes[one].priority === lexemes[other].priority)
          this.tiesByTerminal[one] |= setOf(other);
      }
    }
  }
}
