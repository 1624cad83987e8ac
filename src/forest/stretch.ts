import type { Dotted } from '../recognizer/dotted-rules.js';
import type { SetId } from '../recognizer/worklist.js';
import type { Child, Derivation, Derivations } from './derivations.js';
import type { ItemNode, SymbolNode } from './nodes.js';
import { Odometer } from './odometer.js';

/** The items of a sequence up to some place. Null is none, or what a stream has forgotten. */
type Prefix = ItemNode | SymbolNode | null;

/** Leads from a prefix to one that is longer by `child`, or to another node for the same items. */
interface Step {
  readonly to: Prefix;
  readonly child: Child | null;
  readonly dotted: Dotted;
}

/**
 * The shortest end of a sequence that can be cut into items in two ways. It is found by going back from the
 * ambiguous node until two ways meet, so the length of the sequence does not matter.
 */
export class Stretch {
  readonly origin: SetId;
  private readonly stepsFrom = new Map<Prefix, Step[]>();
  private readonly meeting: Prefix;

  /** `goal` is a node of a sequence, and has several alternatives. */
  constructor(
    private readonly derivations: Derivations,
    private readonly goal: ItemNode | SymbolNode,
  ) {
    const start = Math.max(goal.origin, derivations.nodes.chart.floor);
    const endOf = (prefix: Prefix): SetId => prefix?.end ?? start;
    const frontier = [goal];
    let meeting: Prefix | undefined;
    while (frontier.length > 0) {
      const latest = frontier.reduce((best, { end }, i) => (end > frontier[best].end ? i : best), 0);
      const [node] = frontier.splice(latest, 1);
      if (meeting !== undefined && node.end < endOf(meeting)) break;
      for (const [shorter, step] of this.stepsTo(node)) {
        const prefix = endOf(shorter) > start ? shorter : null;
        if (this.stepsFrom.get(prefix)?.push(step)) {
          if (meeting === undefined || endOf(prefix) > endOf(meeting)) meeting = prefix;
        } else {
          this.stepsFrom.set(prefix, [step]);
          if (prefix) frontier.push(prefix);
        }
      }
    }
    this.meeting = meeting ?? null;
    this.origin = endOf(this.meeting);
  }

  /** Each way through the stretch. */
  *ways(): Generator<Derivation> {
    const odometer = new Odometer();
    do {
      const children: Child[] = [];
      let step: Step | undefined;
      do {
        step = odometer.pick(this.stepsFrom.get(step ? step.to : this.meeting)!);
        if (step.child) children.push(step.child);
      } while (step.to !== this.goal);
      yield { dotted: step.dotted, children, steps: children.toReversed() };
    } while (odometer.advance());
  }

  private *stepsTo(to: ItemNode | SymbolNode): Generator<[Prefix, Step]> {
    const { derivations } = this;
    if ('symbol' in to) {
      for (const item of derivations.choices.items(to))
        yield [item, { to, child: null, dotted: item.dotted }];
      return;
    }
    const { dotted } = to;
    for (const split of derivations.choices.splitsByLength(to)) {
      const { left, right } = split;
      if (typeof right !== 'string' && derivations.helpers.isSpine(right.symbol)) {
        yield [right, { to, child: null, dotted }];
      } else yield [left, { to, child: derivations.lastChild(to, split), dotted }];
    }
  }
}
