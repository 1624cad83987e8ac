import { LimitError } from 'earleo';

/** An operator may use itself, so a program need not end. */
const MAX_STEPS = 5_000_000;

export interface Operator {
  readonly builtIn?: (a: number, b: number) => number;
  body?: Term;
}

export type Term =
  | number
  | { readonly parameter: number }
  | { readonly operator: Operator; readonly operands: readonly Term[] }
  | { readonly test: Term; readonly branches: readonly [Term, Term] };

/** A term to evaluate. It is `ready` once the values that it needs are on the stack. */
interface Task {
  readonly term: Term;
  readonly args: readonly number[];
  readonly ready?: boolean;
}

/** The value of a term, at any depth. */
export function evaluate(whole: Term): number {
  const values: number[] = [];
  const tasks: Task[] = [{ term: whole, args: [] }];
  for (let steps = 0; tasks.length > 0; steps++) {
    if (steps > MAX_STEPS)
      throw new LimitError({ limit: 'steps', message: `an expression took more than ${MAX_STEPS} steps` });
    const { term, args, ready } = tasks.pop()!;
    if (typeof term === 'number') values.push(term);
    else if ('parameter' in term) values.push(args[term.parameter]);
    else if (!ready) {
      const needed = 'test' in term ? [term.test] : term.operands.toReversed();
      tasks.push({ term, args, ready: true }, ...needed.map((part) => ({ term: part, args })));
    } else if ('test' in term) tasks.push({ term: term.branches[values.pop() ? 0 : 1], args });
    else {
      const { builtIn, body } = term.operator;
      const operands = values.splice(-term.operands.length);
      if (builtIn) values.push(builtIn(operands[0], operands[1]));
      else tasks.push({ term: body!, args: operands });
    }
  }
  return values[0];
}
