import { planChosen } from '../evaluate/chosen-plan.js';
import { Machine, NO_ACTIONS } from '../evaluate/machine.js';
import type { BoundActions } from '../evaluate/machine.js';
import { Planner } from '../evaluate/planner.js';
import type { Plan } from '../evaluate/planner.js';
import { Output } from '../evaluate/programs.js';
import { RecipeBook } from '../evaluate/recipes.js';
import type { Tree, TreeNode } from '../evaluate/tree.js';
import { countParses } from '../forest/count.js';
import type { Child } from '../forest/derivations.js';
import { Enumerator } from '../forest/enumerator.js';
import { Forks } from '../forest/forks.js';
import { Nodes } from '../forest/nodes.js';
import { DEFAULT_AMBIGUITIES, Report } from '../forest/report.js';
import { Survey } from '../forest/survey.js';
import { Budget } from '../recognizer/budget.js';
import { Reader } from '../recognizer/reader.js';
import type { Ambiguity, Reading } from '../text/ambiguity.js';
import { EarleoError } from '../text/errors.js';
import type { Engine } from './engine.js';
import type { Chooser, Forest, ForestNode } from './forest-types.js';
import { ForestView } from './forest-view.js';
import { checkRange } from './misuse.js';
import type { TreeOptions } from './types.js';

/** The forest of a copy of a chart, so that the parse may go on or be taken back. */
export class ForestSnapshot implements Forest {
  readonly #engine: Engine;
  readonly #reader: Reader;
  readonly #options: TreeOptions;
  readonly #treeOutput: Output;
  #count: bigint | undefined;
  #report: Report | null | undefined;
  #forks: Forks | undefined;
  #lazyView: ForestView | undefined;

  /** What `reader` has read must be a whole parse. */
  constructor(engine: Engine, reader: Reader, options: TreeOptions, treeOutput: Output) {
    this.#engine = engine;
    this.#reader = copyOf(reader, options);
    this.#options = options;
    this.#treeOutput = treeOutput;
  }

  get root(): ForestNode {
    return this.#view.nodeOf(this.#view.whole);
  }

  count(): bigint {
    return (this.#count ??= countParses(new Nodes(this.#reader.chart, this.#budgetForOneCall())));
  }

  values(): IterableIterator<unknown> {
    return this.#parses(Output.Value, this.#engine.bind(this.#options.actions));
  }

  trees(): IterableIterator<TreeNode> {
    return this.#parses(this.#treeOutput, NO_ACTIONS) as IterableIterator<TreeNode>;
  }

  ambiguities(limit: number = DEFAULT_AMBIGUITIES): Ambiguity[] {
    if (limit !== Infinity) checkRange('the limit', limit, 0, Number.MAX_SAFE_INTEGER);
    if (this.#report === undefined) this.#report = this.#survey();
    return this.#report?.ambiguities(limit) ?? [];
  }

  value(choose?: Chooser): unknown {
    const actions = this.#engine.bind(this.#options.actions);
    const [machine, plan] = this.#chosen(Output.Value, actions, [this.#view.whole], choose);
    return machine.evaluate(plan);
  }

  tree(choose?: Chooser): TreeNode {
    const [machine, plan] = this.#chosen(this.#treeOutput, NO_ACTIONS, [this.#view.whole], choose);
    return machine.evaluate(plan) as TreeNode;
  }

  treeOf(reading: Reading, choose?: Chooser): TreeNode {
    const { derivations } = this.#view;
    const derivation = this.#view.derivationOf(reading);
    const { children } = derivation;
    const [machine, plan] = this.#chosen(Output.Tree, NO_ACTIONS, children, choose);
    return {
      type: derivations.writtenRule(derivation).name,
      ...derivations.spanOf({ origin: children[0].origin, end: children.at(-1)!.end }),
      children: machine.run(plan, 0, null) as Tree[],
    };
  }

  get #view(): ForestView {
    return (this.#lazyView ??= new ForestView(this.#lastingNodes(), this.#reader.text));
  }

  *#parses(output: Output, actions: BoundActions): Generator<unknown> {
    const reader = this.#reader;
    const book = RecipeBook.of(reader.chart.cache, output);
    const enumerator = new Enumerator(this.#lastingNodes());
    do {
      const plan = new Planner(reader.chart, book, enumerator.nodes.budget, Enumerator);
      plan.guide = enumerator;
      const value = new Machine(reader, book.programs, actions, this.#options.state).evaluate(
        plan.planInput(),
      );
      plan.release();
      yield value;
    } while (enumerator.advance());
  }

  #survey(): Report | null {
    const { chart, text } = this.#reader;
    const book = RecipeBook.of(chart.cache, Output.Tree);
    const plan = new Planner(chart, book, this.#budgetForOneCall(), Survey).planInput();
    plan.release();
    if (!plan.guide) return null;
    return new Report(plan.guide.sites, this.#lastingNodes(), text, (reading, derivation) =>
      this.#view.adopt(reading, derivation),
    );
  }

  #chosen(
    output: Output,
    actions: BoundActions,
    matches: readonly Child[],
    choose?: Chooser,
  ): [Machine, Plan] {
    if (choose !== undefined && typeof choose !== 'function')
      throw new EarleoError('bad-option', 'a chooser must be a function from a node to one of its readings');
    const reader = this.#reader;
    const view = this.#view;
    const book = RecipeBook.of(reader.chart.cache, output);
    const plan = planChosen(
      book,
      view.nodes,
      (this.#forks ??= new Forks(reader.chart)),
      matches,
      (node, child) => view.choose(node, child, choose),
    );
    return [new Machine(reader, book.programs, actions, this.#options.state), plan];
  }

  #budgetForOneCall(): Budget {
    return new Budget(this.#options.limits, this.#reader);
  }

  /** The caller decides how long these are in use, so only the limit on work applies, which bounds their memory. */
  #lastingNodes(): Nodes {
    return new Nodes(this.#reader.chart, new Budget({ work: this.#options.limits?.work }, this.#reader));
  }
}

function copyOf(reader: Reader, { fileName = 'input' }: TreeOptions): Reader {
  const copy = new Reader(reader.automaton, fileName, undefined);
  copy.chart.copy(reader.chart);
  copy.chart.markEnd(reader.offset);
  copy.text.skipTo(reader.text.start);
  copy.text.append(reader.text.whole());
  copy.offset = reader.offset;
  copy.dfa = reader.dfa;
  copy.supplied = reader.supplied?.slice() ?? null;
  return copy;
}
