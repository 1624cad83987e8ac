import type { RuleTable } from '../grammar/table.js';
import { Column, Dfa, Outcome, Transition } from '../lexer/dfa.js';
import type { RecursiveRun } from '../lexer/dfa.js';
import { Tokens } from '../lexer/tokens.js';
import { Chart } from './chart.js';
import { DottedRules } from './dotted-rules.js';
import { StepCache } from './step-cache.js';

/** How much a grammar may remember. These change its speed, and never a result. Sizes are in 32-bit words. */
export interface CacheSizes {
  /** The most questions that a cached step may ask; -1 caches nothing. */
  readonly questions: number;
  readonly steps: number;
  /** The part of `steps` that uncached steps may take. */
  readonly waste: number;
  readonly dfa: number;
}

export const DEFAULT_CACHE_SIZES: CacheSizes = {
  questions: 64,
  steps: 8 << 20,
  waste: 1 << 16,
  dfa: 4 << 20,
};

/** What a grammar has learnt from the parses so far. */
export interface Memory {
  readonly steps: StepCache;
  readonly dfa: Dfa;
}

/** A rule table, made ready to run. */
export class Automaton {
  readonly grammar: DottedRules;
  private memory: Memory | null = null;
  private readonly recursive = new Map<RuleTable, Automaton>();

  constructor(
    readonly table: RuleTable,
    private readonly sizes: CacheSizes = DEFAULT_CACHE_SIZES,
  ) {
    this.grammar = new DottedRules(table);
  }

  /** The memory for a new parse, which keeps it to the end: its chart is written in terms of it. */
  recall(): Memory {
    this.trim();
    if (this.memory) return this.memory;
    const tokens = new Tokens(this.table.lexemes.length);
    const steps = new StepCache(this.grammar, tokens, this.sizes.questions);
    const dfa = new Dfa(this.table, tokens, (table) => this.matchRecursive(table), this.sizes.dfa);
    return (this.memory = { steps, dfa });
  }

  /** Lets go of a memory that has outgrown its cap. The parses that use it go on undisturbed. */
  trim(): void {
    const steps = this.memory?.steps;
    if (steps && (steps.waste > this.sizes.waste || steps.size > this.sizes.steps)) this.memory = null;
  }

  private matchRecursive(table: RuleTable): RecursiveRun {
    let automaton = this.recursive.get(table);
    if (!automaton) this.recursive.set(table, (automaton = new Automaton(table, this.sizes)));
    return new CharacterRun(automaton.recall());
  }
}

/** Runs a character-level grammar, each code point a token. */
class CharacterRun implements RecursiveRun {
  work = 0;
  private readonly chart: Chart;

  constructor(private readonly memory: Memory) {
    this.chart = new Chart(memory.steps, this);
  }

  get matches(): boolean {
    return this.chart.expectationOf(this.chart.last).mayEnd;
  }

  get canGoOn(): boolean {
    return this.chart.expectationOf(this.chart.last).terminals.length > 0;
  }

  feed(codePoint: number): boolean {
    const { chart } = this;
    const { dfa } = this.memory;
    const row = dfa.follow(dfa.startRow(chart.expectationOf(chart.last)), codePoint);
    const token = row === Transition.Dead ? Outcome.Other : dfa.rows[row + Column.Outcome];
    this.work = 1;
    if (token >= 0) chart.read(token, 0, 0);
    return token >= 0;
  }

  spend(work: number): void {
    this.work += work;
  }

  release(): void {
    this.chart.release();
  }
}
