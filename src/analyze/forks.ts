// Where an LALR(1) parser would have two moves for one piece of text. Two parses of an input must part
// somewhere, and the first such place is a fork: so a grammar without forks is unambiguous.
import type { SymbolId } from '../grammar/table.js';
import type { Bounds } from '../notation/limits.js';
import { LalrAutomaton } from './lalr.js';
import type { LrItem, Move } from './lalr.js';
import type { Overlaps } from './overlaps.js';
import { include, membersOf, setOf } from './syntax.js';
import type { Syntax, TerminalSet } from './syntax.js';

export interface Fork {
  readonly items: readonly [LrItem, LrItem];
  /** The terminals on which both moves are possible. Empty if only tied lexemes make this a fork. */
  conflict: TerminalSet;
}

export class Forks {
  /** One for each pair of items, however many states hold both. */
  readonly all: Fork[] = [];
  /** By terminal: those that tie with it at a fork. */
  readonly ties: TerminalSet[];
  /** The distinct sets of terminals that one state shifts. Each is certainly expected together. */
  readonly shiftedTogether = new Set<TerminalSet>();
  private readonly byItems = new Map<LrItem, Map<LrItem, Fork>>();

  /** `onStep` may throw, to give up. */
  constructor(
    readonly syntax: Syntax,
    private readonly overlaps: Overlaps,
    readonly bounds: Bounds,
    onStep: () => void = () => {},
  ) {
    this.ties = Array<TerminalSet>(syntax.terminalCount).fill(0n);
    for (const moves of new LalrAutomaton(syntax, bounds, onStep).moves()) {
      const shifts = moves.filter(({ item }) => item.next);
      const shifted = shifts.reduce((all, { on }) => all | on, 0n);
      this.shiftedTogether.add(shifted);

      const reductions = moves.filter(({ item }) => !item.next);
      reductions.forEach((reduction, i) => {
        onStep();
        this.compare(reduction, reduction.on, reductions.slice(0, i).concat(shifts));
      });
      // Shifts of one terminal are one move.
      shifts.forEach((shift, i) => {
        if (overlaps.tiesOf(shift.on) & shifted) this.compare(shift, 0n, shifts.slice(0, i));
      });
    }
  }

  /** Each pair of terminals that tie at a fork, once. */
  get tiedPairs(): [SymbolId, SymbolId][] {
    return this.ties.flatMap((others, one) =>
      membersOf(others)
        .filter((other) => other > one)
        .map((other): [SymbolId, SymbolId] => [one, other]),
    );
  }

  private compare(move: Move, conflictsOn: TerminalSet, others: readonly Move[]): void {
    const { overlaps } = this;
    const tying = overlaps.tiesOf(move.on);
    const rivalling = conflictsOn | tying;
    for (const { item, on } of others) {
      if (!(on & rivalling)) continue;
      this.forkOf(move.item, item).conflict |= on & conflictsOn;
      for (const terminal of membersOf(on & tying)) {
        const partners = overlaps.tiesByTerminal[terminal] & move.on;
        if (!include(this.ties, terminal, partners)) continue;
        for (const partner of membersOf(partners)) this.ties[partner] |= setOf(terminal);
      }
    }
  }

  private forkOf(one: LrItem, other: LrItem): Fork {
    const items = one.rule.written <= other.rule.written ? ([one, other] as const) : ([other, one] as const);
    const [low, high] = one.id < other.id ? [one, other] : [other, one];
    let partners = this.byItems.get(low);
    if (!partners) this.byItems.set(low, (partners = new Map<LrItem, Fork>()));
    let fork = partners.get(high);
    if (!fork) {
      partners.set(high, (fork = { items, conflict: 0n }));
      this.all.push(fork);
    }
    return fork;
  }
}
