// A program is what the machine does for a piece of a derivation. The machine keeps a stack of values, and a
// mark for each symbol matched but not yet reduced: the set before it, and the height of the stack there.
import { Interner } from '../collections/interner.js';
import type { Rule, RuleId, SymbolId } from '../grammar/table.js';
import type { Token, Tokens } from '../lexer/tokens.js';
import { Postdot } from '../recognizer/dotted-rules.js';
import type { Dotted, DottedRules } from '../recognizer/dotted-rules.js';

/** What a parse is turned into. */
export const enum Output {
  Value,
  Tree,
  LosslessTree,
}

export const enum Instruction {
  Op,
  Operand,
  Count,
  Size,
}

export const enum Op {
  // These mark and pass a token. The operand is its terminal; the count is the size of its set.
  /** Pushes nothing. */
  Skip,
  Text,
  /** Its text is known without slicing. */
  Literal,
  /** A token of a tree. */
  Leaf,
  /** Any other: supplied, or with an action of its own. */
  Token,

  // These merge `count` marks into one, and replace the values above it. The operand is the rule.
  /** Leaves the values as they are. */
  Merge,
  Action,
  Node,
  Array,
  First,
  Null,
  /** A descriptor, or an action that is given a tagged array. */
  Decorated,
  /** Characters become one text or token. */
  Join,
  /** Hands the value to a stream. */
  Item,

  /** Marks a nulled symbol. */
  Mark,
  /** Drops the values above the top mark. */
  Drop,
  /** Pushes what lies between the last token and the next. */
  Gap,
  /** Does nothing. Here a stream has passed something that is no item, and only frames are open. */
  Rest,
}

/** An interned program: an index into `Programs.code.words`. */
export type ProgramId = number;

/** Writes programs for one kind of output. Its methods return instructions, first to last. */
export class Programs {
  readonly code = new Interner();
  /** By terminal: its text, if it has only one. */
  readonly literals: readonly (string | undefined)[];
  /** By rule. */
  private readonly reductions: (readonly number[] | undefined)[];

  constructor(
    readonly grammar: DottedRules,
    private readonly tokens: Tokens,
    readonly output: Output,
  ) {
    this.reductions = grammar.rules.map(() => undefined);
    this.literals = grammar.table.lexemes.map(({ match }) =>
      match?.kind === 'text' ? match.text : undefined,
    );
  }

  of(instructions: readonly number[]): ProgramId {
    return this.code.of(instructions);
  }

  /** The program of pieces that were found last first. */
  ofReversed(pieces: readonly (readonly number[])[]): ProgramId {
    for (let i = pieces.length - 1; i >= 0; i--) {
      for (let at = 0; at < pieces[i].length; at++) this.code.push(pieces[i][at]);
    }
    return this.code.intern();
  }

  /** The dot of `dotted` moves over a token, which makes a set of `setSize` words. */
  token(dotted: Dotted, token: Token, setSize: number): number[] {
    const terminal = this.grammar.postdot[dotted];
    return [...this.gap(), this.tokenOp(dotted, terminal, token), terminal, setSize, ...this.rest(dotted)];
  }

  /** The dot of `dotted` moves over a symbol just reduced. */
  attach(dotted: Dotted): number[] {
    return this.isHidden(dotted) ? [Op.Drop, 0, 0, ...this.rest(dotted)] : this.rest(dotted);
  }

  /** The dot of `dotted` moves over a nulled symbol. */
  nulled(dotted: Dotted): number[] {
    // A frame runs nothing for what is nulled, so that a stream's plans differ only where its items do.
    if (this.grammar.rule(dotted).semantics.kind === 'frame') return [];
    return [...this.nulledSymbol(this.grammar.postdot[dotted]), ...this.attach(dotted)];
  }

  /** All the symbols before the dot are nulled. */
  nulledPrefix(dotted: Dotted): number[] {
    const instructions = this.nulledRange(dotted - this.grammar.dot(dotted), dotted);
    return instructions.length === 0 ? [] : [...this.gap(), ...instructions];
  }

  /** The dot of `base` moves over a symbol just reduced, the rest is nulled, and the rule is reduced. */
  finish(base: Dotted): number[] {
    let end = base;
    while (this.grammar.postdot[end] !== Postdot.End) end++;
    return [...this.attach(base), ...this.nulledRange(base + 1, end), ...this.reduce(end)];
  }

  reduce(completed: Dotted): readonly number[] {
    const id = this.grammar.ruleOf[completed];
    const rule = this.grammar.rules[id];
    return (this.reductions[id] ??= this.reduction(id, rule.rhs.length, this.hasOneValue(rule)));
  }

  has(program: ProgramId, op: Op): boolean {
    const { code } = this;
    for (let at = program; at < code.endOf(program); at += Instruction.Size) {
      if (code.words[at + Instruction.Op] === op) return true;
    }
    return false;
  }

  /** How far a program moves through the chart. */
  wordsRead(program: ProgramId): number {
    const { code } = this;
    for (let at = program; at < code.endOf(program); at += Instruction.Size) {
      if (code.words[at + Instruction.Op] <= Op.Token) return code.words[at + Instruction.Count];
    }
    return 0;
  }

  private gap(): number[] {
    return this.output === Output.LosslessTree ? [Op.Gap, 0, 0] : [];
  }

  private rest(dotted: Dotted): number[] {
    const { semantics, hidden } = this.grammar.rule(dotted);
    return semantics.kind === 'frame' && hidden[this.grammar.dot(dotted)] ? [Op.Rest, 0, 0] : [];
  }

  private isHidden(dotted: Dotted): boolean {
    return this.output !== Output.LosslessTree && this.grammar.rule(dotted).hidden[this.grammar.dot(dotted)];
  }

  private tokenOp(dotted: Dotted, terminal: SymbolId, token: Token): Op {
    const isMissing = this.tokens.isMissing(token);
    // A tree shows a missing token even where it is hidden.
    if (this.isHidden(dotted) && !(isMissing && this.output !== Output.Value)) return Op.Skip;
    if (isMissing || this.tokens.isSupplied(token)) return Op.Token;
    if (this.output !== Output.Value) return Op.Leaf;
    if (this.grammar.table.lexemes[terminal].semantics.kind !== 'first') return Op.Token;
    return this.literals[terminal] === undefined ? Op.Text : Op.Literal;
  }

  private nulledRange(from: Dotted, to: Dotted): number[] {
    const instructions: number[] = [];
    for (let dotted = from; dotted < to; dotted++)
      for (const word of this.nulled(dotted)) instructions.push(word);
    return instructions;
  }

  private nulledSymbol(symbol: SymbolId): number[] {
    const { table, firstDotted } = this.grammar;
    const id = table.symbols[symbol].nullRule!;
    const { node, rhs, semantics } = table.rules[id];
    if (semantics.kind === 'frame') return [];
    const usesItems = node === null || (this.output === Output.Value && table.symbols[symbol].nullsItems);
    if (!usesItems || rhs.length === 0) return [Op.Mark, 0, 0, ...this.reduction(id, 1, false)];
    const end = firstDotted[id] + rhs.length;
    return [...this.nulledRange(firstDotted[id], end), ...this.reduce(end)];
  }

  private hasOneValue({ rhs, hidden }: Rule): boolean {
    const visible = rhs.filter((_, i) => !hidden[i]);
    return visible.length === 1 && !this.grammar.table.symbols[visible[0]].spreads;
  }

  private reduction(id: RuleId, count: number, hasOneValue: boolean): number[] {
    const op = this.reductionOp(this.grammar.rules[id], hasOneValue);
    // So a pass-through rule vanishes.
    return op === null || (op === Op.Merge && count === 1) ? [] : [op, id, count];
  }

  private reductionOp({ node, semantics }: Rule, hasOneValue: boolean): Op | null {
    if (semantics.kind === 'token') return Op.Join;
    if (semantics.kind === 'item') return Op.Item;
    if (semantics.kind === 'frame') return null;
    if (this.output !== Output.Value) return node === null ? Op.Merge : Op.Node;
    switch (semantics.kind) {
      case 'splice':
        return Op.Merge;
      case 'first':
        return hasOneValue ? Op.Merge : Op.First;
      case 'null':
        return Op.Null;
      case 'node':
        return Op.Node;
      case 'action':
        return semantics.tag === undefined ? Op.Action : Op.Decorated;
      case 'array':
        return semantics.tag === undefined && semantics.items.join() === 'values' ? Op.Array : Op.Decorated;
    }
  }
}
