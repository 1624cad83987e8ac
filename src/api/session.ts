import { Machine, NO_ACTIONS } from '../evaluate/machine.js';
import type { BoundActions } from '../evaluate/machine.js';
import { Planner } from '../evaluate/planner.js';
import { Output } from '../evaluate/programs.js';
import { RecipeBook } from '../evaluate/recipes.js';
import { FirstParse } from '../forest/first-parse.js';
import { ambiguityError } from '../forest/report.js';
import { Survey } from '../forest/survey.js';
import { FIRST_SET } from '../recognizer/chart.js';
import { Driver } from '../recognizer/driver.js';
import type { Handlers } from '../recognizer/driver.js';
import { Reader } from '../recognizer/reader.js';
import { syntaxError } from '../recognizer/syntax-error.js';
import { decode } from '../text/decode.js';
import type { Engine } from './engine.js';
import type { Forest } from './forest-types.js';
import { ForestSnapshot } from './forest.js';
import { checkOptions, wrongMoment } from './misuse.js';
import type { Input, ParseOptions, TreeOptions } from './types.js';

/** One parse, from text to value. */
export class Session {
  readonly reader: Reader;
  readonly driver: Driver;
  state: unknown;

  constructor(
    readonly engine: Engine,
    readonly options: ParseOptions,
  ) {
    checkOptions(options);
    this.state = options.state;
    this.reader = new Reader(engine.automaton, options.fileName ?? 'input', options.limits);
    this.driver = new Driver(this.reader, this.handlers());
  }

  /** Takes a whole input, without reading it. */
  load(input: Input): void {
    this.reader.text.append(decode(input, this.options));
    this.reader.ended = true;
  }

  /** Reads a whole input. Returns whether it is a parse; if not, the reader stands at the error. */
  recognize(input: Input): boolean {
    this.load(input);
    return this.driver.run(true);
  }

  /** Reads a whole input, or throws its `ParseError`. */
  require(input: Input): void {
    if (!this.recognize(input)) throw syntaxError(this.reader);
  }

  /** The value or tree of what has been read, which must be accepted. */
  evaluate(output: Output, actions: BoundActions = NO_ACTIONS): unknown {
    const { reader } = this;
    const book = RecipeBook.of(reader.chart.cache, output);
    const plan = this.planner(book).planInput();
    if (plan.guide instanceof Survey && plan.guide.sites.length > 0)
      throw ambiguityError(plan.guide, reader.text);
    const value = new Machine(reader, book.programs, actions, this.state).evaluate(plan);
    plan.release();
    return value;
  }

  /** The forest of what has been read, which must be accepted. */
  forest(): Forest {
    if (this.reader.chart.floor !== FIRST_SET)
      throw wrongMoment('forest() needs the whole input, and the stream has forgotten some of it');
    const options: TreeOptions = { ...this.options, state: this.state };
    return new ForestSnapshot(this.engine, this.reader, options, treeOutput(options.lossless));
  }

  planner(book: RecipeBook): Planner<FirstParse | Survey> {
    const { chart, budget, offset } = this.reader;
    chart.markEnd(offset);
    return new Planner<FirstParse | Survey>(
      chart,
      book,
      budget,
      this.options.ambiguity === 'first' ? FirstParse : Survey,
    );
  }

  /** Ends a parse of a whole input. */
  close(): void {
    this.engine.automaton.trim();
    this.reader.chart.release();
  }

  protected handlers(): Handlers | null {
    return null;
  }
}

export function treeOutput(lossless: boolean | undefined): Output {
  return lossless ? Output.LosslessTree : Output.Tree;
}
