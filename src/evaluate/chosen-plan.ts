import type { Child, Derivation } from '../forest/derivations.js';
import type { Forks } from '../forest/forks.js';
import type { Guide } from '../forest/guide.js';
import type { ItemNode, Nodes, Split, SymbolNode } from '../forest/nodes.js';
import { Step } from '../recognizer/step-cache.js';
import { Planner } from './planner.js';
import type { Plan } from './planner.js';
import { Op } from './programs.js';
import type { ProgramId } from './programs.js';
import type { RecipeBook } from './recipes.js';

/**
 * The plan for adjacent matches, anywhere in the input. `choose` is asked top down and right to left, about
 * the matches that span a fork. The others need no forest.
 */
export function planChosen(
  book: RecipeBook,
  nodes: Nodes,
  forks: Forks,
  matches: readonly Child[],
  choose: (node: SymbolNode, child: Child) => Derivation,
): Plan {
  const { programs } = book;
  const { chart, grammar, budget } = nodes;
  const planner = new Planner(chart, book, budget, OnlyWay);
  planner.guide = new OnlyWay(nodes);
  const plan: ProgramId[] = [];
  const emit = (instructions: readonly number[]): void => void plan.push(programs.of(instructions));

  const pending: Derivation['steps'][number][] = [...matches];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if (typeof step === 'number') {
      emit(programs.reduce(step));
      continue;
    }
    const { dotted, match, origin, end } = step;
    if (match === 'nulled') {
      emit(grammar.dot(dotted) === 0 ? programs.nulledPrefix(dotted + 1) : programs.nulled(dotted));
    } else if (match === 'token') {
      emit(programs.token(dotted, chart.stepField(end, Step.Token), chart.stepField(end, Step.SetSize)));
    } else {
      emit(programs.attach(dotted));
      if (forks.within(origin, end))
        for (const inner of choose(match, step).steps.toReversed()) pending.push(inner);
      else
        for (const program of planner.planMatch(match).programs.subarray(0, planner.length))
          plan.push(program);
    }
  }
  planner.release();

  // The text before the matches is passed as hidden tokens. The grammar keeps programs, so they come in few sizes.
  const distance = matches[0].origin - chart.floor;
  for (let size = 1; size <= distance; size *= 2) if (distance & size) emit([Op.Skip, 0, size]);
  return { programs: plan, length: plan.length };
}

/** Leads through a match that has one derivation, and leaves the nodes to their owner. */
class OnlyWay implements Guide {
  constructor(readonly nodes: Nodes) {}

  stopsAt(): boolean {
    return false;
  }

  chooseSplit(node: ItemNode): Split {
    return this.nodes.splits(node)[0];
  }

  chooseItem(node: SymbolNode): ItemNode {
    return this.nodes.items(node)[0];
  }

  leave(): void {}
}
