// The forest in terms of the rules as written: no binarising, no precedence levels, no spines.
import { referenceTo } from '../grammar/spelling.js';
import type { WrittenRule } from '../grammar/table.js';
import type { Dotted } from '../recognizer/dotted-rules.js';
import type { SetId } from '../recognizer/worklist.js';
import type { Reading } from '../text/ambiguity.js';
import type { Span } from '../text/span.js';
import type { Choices } from './choices.js';
import { Helpers } from './helpers.js';
import type { ItemNode, Nodes, Split, SymbolNode } from './nodes.js';
import { Odometer } from './odometer.js';

/** The match of the symbol after the dot of `dotted`. */
export interface Child {
  readonly dotted: Dotted;
  readonly match: Split['right'];
  readonly origin: SetId;
  readonly end: SetId;
}

/** One way to match a symbol, down to its children. */
export interface Derivation {
  /** A place in the rule that is applied. */
  readonly dotted: Dotted;
  readonly children: readonly Child[];
  /** Last first: the children, the nulled helpers, and each completed rule, those of helpers too. */
  readonly steps: readonly (Child | Dotted)[];
}

export class Derivations {
  readonly nodes: Nodes;
  readonly helpers: Helpers;

  constructor(readonly choices: Choices) {
    this.nodes = choices.nodes;
    this.helpers = Helpers.of(this.nodes.grammar.table);
  }

  /** Each derivation once. They can be exponentially many; each costs as much as it has children. */
  *of(node: SymbolNode): Generator<Derivation> {
    const odometer = new Odometer();
    do yield this.derive(node, odometer);
    while (odometer.advance());
  }

  first(node: SymbolNode): Derivation {
    return this.derive(node, new Odometer());
  }

  lastChild({ dotted, origin, end }: ItemNode, { left, right }: Split): Child {
    return { dotted: dotted - 1, match: right, origin: left?.end ?? origin, end };
  }

  writtenRule({ dotted }: Pick<Derivation, 'dotted'>): WrittenRule {
    const { grammar } = this.nodes;
    return grammar.table.written[grammar.rule(dotted).written];
  }

  nameOf({ dotted }: Child): string {
    const { grammar } = this.nodes;
    return this.helpers.nameOf(grammar.rule(dotted), grammar.dot(dotted));
  }

  /** What matches nothing stands where the next token starts. */
  spanOf({ origin, end }: { readonly origin: SetId; readonly end: SetId }): Span {
    const { chart } = this.nodes;
    const start = chart.startAfter(origin);
    return { start, end: Math.max(start, chart.endOf(end)) };
  }

  /** The rule of a derivation, as users get it. */
  describeRule(derivation: Derivation): Omit<Reading, 'children'> {
    return referenceTo(this.writtenRule(derivation));
  }

  private derive(node: SymbolNode, odometer: Odometer): Derivation {
    const { choices, helpers } = this;
    const { grammar, chart } = this.nodes;
    const steps: (Child | Dotted)[] = [];
    let applied = odometer.pick(choices.items(node));
    while (helpers.passesThrough(grammar.rule(applied.dotted))) {
      steps.push(applied.dotted);
      applied = odometer.pick(choices.items(choices.splits(applied)[0].right as SymbolNode));
    }
    steps.push(applied.dotted);

    const pending: (ItemNode | Child)[] = [applied];
    for (let next = pending.pop(); next && next.end >= chart.floor; next = pending.pop()) {
      if ('match' in next) {
        steps.push(next);
        continue;
      }
      if (next.end === chart.floor) break;
      const split = odometer.pick(choices.splitsByLength(next));
      const { left, right } = split;
      const { dotted, origin } = next;
      if (left) pending.push(left);
      else {
        for (let nulled = dotted - grammar.dot(dotted); nulled < dotted - 1; nulled++)
          pending.push({ dotted: nulled, match: 'nulled', origin, end: origin });
      }
      if (typeof right !== 'string' && helpers.isSpliced(right.symbol)) {
        const item = odometer.pick(choices.items(right));
        steps.push(item.dotted);
        pending.push(item);
      } else steps.push(this.lastChild(next, split));
    }
    const children = steps.filter(
      (step): step is Child => typeof step !== 'number' && !helpers.isSpliced(grammar.postdot[step.dotted]),
    );
    return { dotted: applied.dotted, children: children.reverse(), steps };
  }
}
