// The LALR(1) automaton: the LR(0) states, with lookaheads passed along their edges until none grows.
import { append } from '../collections/graph.js';
import type { SymbolId } from '../grammar/table.js';
import { pastLimit, type Bounds } from '../notation/limits.js';
import { include, setOf } from './syntax.js';
import type { Item, Production, Syntax, TerminalSet } from './syntax.js';

/** An automaton can be exponential in the size of its grammar. */
const MAX_STATES = 100_000;

/** The `written` of the added rule that derives the start symbol. */
export const START_RULE = -1;

/** Made once for each place in each rule. */
export interface LrItem extends Item {
  readonly id: number;
  /** The item after the next symbol; null at the end of the rule. */
  readonly next: LrItem | null;
  /** What can open the rest of the rule, and whether that rest can be empty. */
  readonly first: TerminalSet;
  readonly canEnd: boolean;
}

/** A shift or a reduction, and the terminals on which a state takes it. */
export interface Move {
  readonly item: LrItem;
  readonly on: TerminalSet;
}

interface State {
  readonly kernel: readonly LrItem[];
  /** Parallel to `kernel`. */
  readonly lookaheads: TerminalSet[];
  readonly successors: Map<SymbolId, State>;
}

export class LalrAutomaton {
  private readonly states = new Map<string, State>();
  /** By symbol: the first item of each of its rules. */
  private readonly predictions: LrItem[][];
  private itemCount = 0;

  /** `onStep` may throw, to give up. */
  constructor(
    private readonly syntax: Syntax,
    private readonly bounds: Bounds,
    private readonly onStep: () => void,
  ) {
    this.predictions = syntax.rulesOf.map((rules) => rules.map((rule) => this.firstItem(rule)));
    const initial = this.stateOf([
      this.firstItem({ lhs: syntax.symbolCount, rhs: [syntax.start], written: START_RULE }),
    ]);
    initial.lookaheads[0] = syntax.end;
    // A set is iterated in the order of insertion, so one that is added to on the way is a queue.
    const changed = new Set([initial]);
    for (const state of changed) {
      changed.delete(state);
      this.advance(state, changed);
    }
  }

  /** The moves of each state. Closures are worked out anew, since together they dwarf the kernels. */
  *moves(): Generator<Move[]> {
    for (const state of this.states.values()) {
      const moves: Move[] = [];
      this.visitClosure(state, (item, lookahead) => {
        const symbol = item.rule.rhs[item.dot];
        if (!item.next) moves.push({ item, on: lookahead });
        else if (this.syntax.isTerminal(symbol)) moves.push({ item, on: setOf(symbol) });
      });
      yield moves;
    }
  }

  /** Makes the successors of a state, and hands its lookaheads on to them. */
  private advance(state: State, changed: Set<State>): void {
    if (state.successors.size === 0) {
      const kernels = new Map<SymbolId, LrItem[]>();
      this.visitClosure(state, ({ rule, dot, next }) => next && append(kernels, rule.rhs[dot], next));
      for (const [symbol, kernel] of kernels) state.successors.set(symbol, this.stateOf(kernel));
    }
    this.visitClosure(state, ({ rule, dot, next }, lookahead) => {
      if (!next) return;
      const successor = state.successors.get(rule.rhs[dot])!;
      if (include(successor.lookaheads, successor.kernel.indexOf(next), lookahead)) changed.add(successor);
    });
  }

  private visitClosure(
    { kernel, lookaheads }: State,
    visit: (item: LrItem, lookahead: TerminalSet) => void,
  ): void {
    this.onStep();
    const predicted = new Map<SymbolId, TerminalSet>();
    const changed = new Set<SymbolId>();
    const predict = ({ rule, dot, next }: LrItem, lookahead: TerminalSet): void => {
      const symbol = rule.rhs[dot];
      if (!next || this.syntax.isTerminal(symbol)) return;
      const known = predicted.get(symbol);
      const all = (known ?? 0n) | (next.canEnd ? next.first | lookahead : next.first);
      if (all === known) return;
      predicted.set(symbol, all);
      changed.add(symbol);
    };
    kernel.forEach((item, i) => predict(item, lookaheads[i]));
    for (const symbol of changed) {
      changed.delete(symbol);
      for (const item of this.predictions[symbol]) predict(item, predicted.get(symbol)!);
    }
    kernel.forEach((item, i) => visit(item, lookaheads[i]));
    for (const [symbol, lookahead] of predicted)
      for (const item of this.predictions[symbol]) visit(item, lookahead);
  }

  private stateOf(kernel: LrItem[]): State {
    const key = kernel
      .sort((a, b) => a.id - b.id)
      .map(({ id }) => id)
      .join();
    let state = this.states.get(key);
    if (state) return state;
    const maxStates = this.bounds.scaled(MAX_STATES);
    if (this.states.size >= maxStates)
      throw pastLimit(
        'size',
        `the grammar is too large to analyse: its LR automaton has over ${maxStates} states`,
      );
    this.states.set(key, (state = { kernel, lookaheads: kernel.map(() => 0n), successors: new Map() }));
    return state;
  }

  private firstItem(rule: Production): LrItem {
    const { first, nullable } = this.syntax;
    let item: LrItem = {
      id: this.itemCount++,
      rule,
      dot: rule.rhs.length,
      next: null,
      first: 0n,
      canEnd: true,
    };
    for (let dot = rule.rhs.length - 1; dot >= 0; dot--) {
      const symbol = rule.rhs[dot];
      item = {
        id: this.itemCount++,
        rule,
        dot,
        next: item,
        first: nullable[symbol] ? first[symbol] | item.first : first[symbol],
        canEnd: nullable[symbol] && item.canEnd,
      };
    }
    return item;
  }
}
