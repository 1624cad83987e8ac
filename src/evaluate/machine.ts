import { SpareBuffer } from '../collections/spare-buffer.js';
import type { RuleId, SymbolId } from '../grammar/table.js';
import type { Reader } from '../recognizer/reader.js';
import { Cell, Step } from '../recognizer/step-cache.js';
import type { SetId } from '../recognizer/worklist.js';
import { Context } from './actions.js';
import type { Action, Actions } from './actions.js';
import { bless, describe } from './descriptors.js';
import { gapTokens } from './gaps.js';
import type { Plan } from './planner.js';
import { Instruction, Op, Output } from './programs.js';
import type { Programs } from './programs.js';
import { missingToken } from './tree.js';
import type { Tree, TreeNode, TreeToken } from './tree.js';

/** The caller's actions, found by name once for a parse. */
export interface BoundActions {
  readonly owner: Actions | undefined;
  readonly functions: readonly Action[];
  readonly indexByRule: Int32Array;
}

export const NO_ACTIONS: BoundActions = { owner: undefined, functions: [], indexByRule: new Int32Array(0) };

const enum Mark {
  Set,
  Height,
  Size,
}

const spareMarks = new SpareBuffer();

/** Runs a plan forwards, from the chart's floor. */
export class Machine {
  /** The set at which the last run stopped. */
  set: SetId = 0;
  private readonly context: Context;
  /** How far the tokens of a lossless tree have spelled the text. */
  private spelled = 0;

  constructor(
    private readonly reader: Reader,
    private readonly programs: Programs,
    private readonly actions: BoundActions,
    state: unknown,
  ) {
    this.context = new Context(reader.text, state);
  }

  /** The value or tree of a plan for the whole input. */
  evaluate(plan: Plan): unknown {
    const values = this.run(plan, 0, null);
    return this.programs.output === Output.LosslessTree ? this.wholeTree(values as Tree[]) : values[0];
  }

  /** Runs a plan down to its program `last`, and adds the items of a stream to `items`. Returns the stack. */
  run(plan: Plan, last: number, items: unknown[] | null): unknown[] {
    try {
      return this.execute(plan, last, items);
    } catch (error) {
      this.context.locate(error);
      throw error;
    }
  }

  private execute(plan: Plan, last: number, items: unknown[] | null): unknown[] {
    const { context, reader } = this;
    const { words, base } = reader.chart;
    const { rules, symbols } = this.programs.grammar.table;
    const { literals } = this.programs;
    const { owner, functions, indexByRule } = this.actions;
    const code = this.programs.code.words;
    const text = reader.text.whole();
    const toText = base - reader.text.start;
    const { programs } = plan;
    const stack: unknown[] = [null, null, null, null, null, null, null, null];
    let marks = spareMarks.take();
    let top = 0;
    let depth = 0;
    let set = reader.chart.floor;

    for (let next = plan.length - 1; next >= last; next--) {
      const program = programs[next];
      const length = code[program - 1];
      // An instruction is longer than the one mark that it may add.
      if (depth + length > marks.length) marks = spareMarks.enlarge(marks, 2 * (depth + length), Infinity);
      for (let at = program, stop = at + length; at < stop; at += Instruction.Size) {
        const op: Op = code[at + Instruction.Op];
        const operand = code[at + Instruction.Operand];
        const count = code[at + Instruction.Count];

        if (op <= Op.Token) {
          marks[depth + Mark.Set] = set;
          marks[depth + Mark.Height] = top;
          depth += Mark.Size;
          const start = words[set + Cell.NextStart];
          set += count;
          if (op === Op.Skip) continue;
          const end = words[set + Cell.End];
          if (op === Op.Text) stack[top++] = sliceOf(text, toText + start, toText + end);
          else if (op === Op.Literal) stack[top++] = literals[operand];
          else if (op === Op.Token) stack[top++] = this.tokenValue(operand, set - count, set);
          else {
            const spelling = literals[operand] ?? sliceOf(text, toText + start, toText + end);
            stack[top++] = {
              type: symbols[operand].name,
              start: base + start,
              end: base + end,
              text: spelling,
            };
          }
        } else if (op <= Op.Item) {
          depth -= (count - 1) * Mark.Size;
          if (op === Op.Merge) continue;
          const from = marks[depth - Mark.Size + Mark.Set];
          const bottom = marks[depth - Mark.Size + Mark.Height];
          // A nulled symbol stands where the next token starts, and so after the end of the last.
          const start = base + words[from + Cell.NextStart];
          const end = Math.max(start, base + words[set + Cell.End]);
          const values = collect(stack, bottom, top);
          top = bottom + 1;
          if (op === Op.Action) {
            context.start = start;
            context.end = end;
            stack[bottom] = functions[indexByRule[operand]].call(owner, values, context);
          } else if (op === Op.Node)
            stack[bottom] = { type: rules[operand].node, start, end, children: values };
          else if (op === Op.Array) stack[bottom] = values;
          else if (op === Op.First) stack[bottom] = values.length > 0 ? values[0] : null;
          else if (op === Op.Null) stack[bottom] = null;
          else if (op === Op.Decorated)
            stack[bottom] = this.decorated(operand, values, start, end, from, set);
          else if (op === Op.Join) {
            top = bottom;
            for (const value of this.joined(operand, values)) stack[top++] = value;
          } else {
            items!.push(values[0]);
            top = bottom;
          }
        } else if (op === Op.Mark) {
          marks[depth + Mark.Set] = set;
          marks[depth + Mark.Height] = top;
          depth += Mark.Size;
        } else if (op === Op.Drop) top = marks[depth - Mark.Size + Mark.Height];
        else if (op === Op.Gap) for (const token of this.gapAfter(set)) stack[top++] = token;
      }
    }
    this.set = set;
    spareMarks.giveBack(marks);
    return stack.slice(0, top);
  }

  /** In a tree, characters stay apart where a repair or the application has had a hand in them. */
  private joined(id: RuleId, characters: unknown[]): unknown[] {
    if (this.programs.output === Output.Value) return [characters.join('')];
    const tokens = characters as TreeToken[];
    if (tokens.length === 0 || tokens.some((token) => !token.text || token.skipped || 'value' in token))
      return tokens;
    const { type } = this.programs.grammar.table.rules[id].semantics as { type: string };
    const text = tokens.map((token) => token.text).join('');
    return [{ type, start: tokens[0].start, end: tokens.at(-1)!.end, text }];
  }

  private tokenValue(terminal: SymbolId, from: SetId, to: SetId): unknown {
    const { chart, text: input } = this.reader;
    const { symbols, lexemes } = this.programs.grammar.table;
    const { name } = symbols[terminal];
    const start = chart.startAfter(from);
    const end = chart.endOf(to);
    if (chart.cache.tokens.isMissing(chart.stepField(to, Step.Token)))
      return this.programs.output === Output.Value ? null : missingToken(name, start);
    const text = start < input.start ? '' : input.slice(start, end);
    const given = this.suppliedValue(terminal, from, to);
    if (this.programs.output !== Output.Value) {
      return given === undefined
        ? { type: name, start, end, text }
        : { type: name, start, end, text, value: given };
    }
    const value = given !== undefined ? given : text === '' ? null : text;
    const { semantics } = lexemes[terminal];
    if (semantics.kind !== 'array') return semantics.kind === 'first' ? value : null;
    const match = { name, symbol: name, rule: null, values: [value], start, end, from, to };
    return bless(describe(semantics.items, match, chart), semantics.tag);
  }

  private suppliedValue(terminal: SymbolId, from: SetId, to: SetId): unknown {
    const { chart, supplied } = this.reader;
    const { tokens } = chart.cache;
    const token = chart.stepField(to, Step.Token);
    const index = tokens.isSupplied(token) ? chart.words[from + Cell.NextValue] : -1;
    if (index < 0) return undefined;
    const tied = tokens.terminalsOf(token);
    return tied.length === 1 ? supplied![index] : (supplied![index] as unknown[])[tied.indexOf(terminal)];
  }

  private decorated(
    id: RuleId,
    values: unknown[],
    start: number,
    end: number,
    from: SetId,
    to: SetId,
  ): unknown {
    const { context, actions } = this;
    const { rules, written } = this.programs.grammar.table;
    const { semantics, written: rule } = rules[id];
    if (semantics.kind === 'array') {
      const match = {
        name: written[rule].name,
        symbol: written[rule].lhs,
        rule,
        values,
        start,
        end,
        from,
        to,
      };
      return bless(describe(semantics.items, match, this.reader.chart), semantics.tag);
    }
    context.start = start;
    context.end = end;
    const tagged = bless(values, (semantics as { tag: string }).tag);
    return actions.functions[actions.indexByRule[id]].call(actions.owner, tagged, context);
  }

  private gapAfter(set: SetId): Tree[] {
    const { reader } = this;
    const start = Math.max(this.spelled, reader.chart.endOf(set), reader.text.start);
    this.spelled = Math.max(start, reader.chart.startAfter(set));
    return gapTokens(reader, set, start, this.spelled);
  }

  /** Gives the root the text before its first token and after its last. */
  private wholeTree(stack: Tree[]): TreeNode {
    const root = stack.pop() as TreeNode;
    const children = [...stack, ...root.children, ...this.gapAfter(this.set)];
    return { type: root.type, start: 0, end: this.spelled, children };
  }
}

/** Not `text.slice`: once that has met several kinds of string, each call is a slow look-up. */
function sliceOf(text: string, start: number, end: number): string {
  return String.prototype.slice.call(text, start, end);
}

/** `stack.slice(bottom, top)`; but for the usual few values, a literal is several times as fast. */
function collect(stack: readonly unknown[], bottom: number, top: number): unknown[] {
  switch (top - bottom) {
    case 0:
      return [];
    case 1:
      return [stack[bottom]];
    case 2:
      return [stack[bottom], stack[bottom + 1]];
    case 3:
      return [stack[bottom], stack[bottom + 1], stack[bottom + 2]];
    case 4:
      return [stack[bottom], stack[bottom + 1], stack[bottom + 2], stack[bottom + 3]];
    default:
      return stack.slice(bottom, top);
  }
}
