// All that the page shows of a grammar and an input.
import { LimitError, ParseError, walk } from '../../index.js';
import type { Forest, Grammar, Tree } from '../../index.js';
import { quote } from '../../text/escape.js';
import type { Inspection, TreeRow } from '../protocol.js';
import type { State } from '../state.js';
import { compileState, LIMITS, MAX_PROBLEMS, problemOf } from './compiled.js';
import { drawAmbiguity } from './readings.js';

const INPUT_NAME = 'input';
const OPTIONS = { limits: LIMITS, fileName: INPUT_NAME };
const MAX_ROWS = 200_000;
const MAX_EXACT_DIGITS = 12;

type Findings = Partial<Inspection>;

export function inspect(state: State): Inspection {
  const { grammar, problems } = compileState(state);
  const nothing = { grammarProblems: problems, inputProblems: [], rows: [], ambiguities: [] };
  if (!grammar) return { compiled: false, ...nothing };
  try {
    return { compiled: true, ...nothing, ...parse(grammar, state.input) };
  } catch (error) {
    return { compiled: true, ...nothing, inputProblems: [problemOf(error, INPUT_NAME)] };
  }
}

function parse(grammar: Grammar, input: string): Findings {
  let forest: Forest;
  try {
    forest = grammar.forest(input, OPTIONS);
  } catch (error) {
    if (error instanceof ParseError) return repair(grammar, input, error);
    throw error;
  }
  const count = forest.count();
  const ambiguities = count > 1n ? forest.ambiguities() : [];
  return {
    ...rowsOf(forest.tree()),
    parses: countInWords(count),
    ambiguities: ambiguities.map((ambiguity) => drawAmbiguity(ambiguity, forest, grammar, input)),
  };
}

function repair(grammar: Grammar, input: string, first: ParseError): Findings {
  try {
    const { tree, errors } = grammar.recover(input, OPTIONS);
    const { rows, inputProblems } = rowsOf(tree);
    const problems = errors.slice(0, MAX_PROBLEMS).map((error) => problemOf(error, INPUT_NAME));
    return { rows, inputProblems: [...problems, ...inputProblems] };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { inputProblems: [first, error].map((each) => problemOf(each, INPUT_NAME)) };
  }
}

function rowsOf(root: Tree): Pick<Inspection, 'rows' | 'inputProblems'> {
  const rows: TreeRow[] = [];
  /** The rows of the nodes that have been entered and not left; -1 for one that has no row. */
  const path: number[] = [];
  let cut = false;
  walk(root, {
    enter(tree) {
      cut ||= rows.length === MAX_ROWS;
      const { type, start, end } = tree;
      const row = { type, start, end, depth: path.length, parent: path.at(-1) ?? -1, after: 0 };
      path.push(cut ? -1 : rows.length);
      if (cut) return false;
      if ('children' in tree) rows.push(row);
      else {
        const repair = tree.missing ? 'missing' : tree.skipped ? 'skipped' : undefined;
        rows.push({ ...row, text: quote(tree.text, 60), repair });
      }
      return true;
    },
    leave() {
      const index = path.pop()!;
      if (index >= 0) rows[index].after = rows.length;
    },
  });
  const message = `the tree is shown only as far as its first ${MAX_ROWS.toLocaleString('en')} nodes`;
  return { rows, inputProblems: cut ? [{ severity: 'warning', message }] : [] };
}

function countInWords(count: bigint): string {
  if (count === 1n) return '1 parse';
  const { length } = String(count);
  return `${length > MAX_EXACT_DIGITS ? `10^${length - 1} or more` : count.toLocaleString('en')} parses`;
}
