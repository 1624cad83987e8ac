import type { Child, Derivation } from '../forest/derivations.js';
import type { SymbolNode } from '../forest/nodes.js';
import type { Chart } from '../recognizer/chart.js';
import { Step } from '../recognizer/step-cache.js';
import type { Plan } from './planner.js';
import { Op } from './programs.js';
import type { ProgramId, Programs } from './programs.js';

/** The plan for adjacent matches, anywhere in the input. `choose` is asked top down, right to left. */
export function planChosen(
  chart: Chart,
  programs: Programs,
  matches: readonly Child[],
  choose: (node: SymbolNode, child: Child) => Derivation,
): Plan {
  const { grammar } = programs;
  const plan: ProgramId[] = [];
  const emit = (instructions: number[]): void => void plan.push(programs.of(instructions));
  const pending: Derivation['steps'][number][] = [...matches];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if (typeof step === 'number') {
      emit(programs.reduce(step));
      continue;
    }
    const { dotted, match, end } = step;
    if (match === 'nulled') {
      emit(grammar.dot(dotted) === 0 ? programs.nulledPrefix(dotted + 1) : programs.nulled(dotted));
    } else if (match === 'token') {
      emit(programs.token(dotted, chart.stepField(end, Step.Token), chart.stepField(end, Step.SetSize)));
    } else {
      emit(programs.attach(dotted));
      const { steps } = choose(match, step);
      for (let i = steps.length - 1; i >= 0; i--) pending.push(steps[i]);
    }
  }
  // The text before the matches is passed as if it were one hidden token.
  const distance = matches[0].origin - chart.floor;
  if (distance > 0) emit([Op.Skip, 0, distance]);
  return { programs: plan, length: plan.length };
}
