// Turns the rules of one level, structural or lexical, into plain rules.
import { sequenceOf } from '../notation/ast.js';
import type { Alternative, Except, Expression, Literal, Reference, RuleStatement } from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import { spell } from '../notation/spell.js';
import { ARRAY, Draft, FIRST, partOf, shown, type DraftSymbol, type Item, type Meaning } from './draft.js';
import { Levels, operandLevels } from './precedence.js';
import { writeRepetition, type Repetition } from './repetition.js';

/** What the leaves and the alternatives of a level's rules stand for. */
export interface Vocabulary {
  /** The symbol of a name that no rule of this level defines, of a literal, or of a subtraction. */
  leaf(leaf: Reference | Literal | Except, rule: RuleStatement, meaning: Meaning): DraftSymbol;
  meaning(rule: RuleStatement, alternative: Alternative): Omit<Meaning, 'written'>;
}

/** The alternative in hand. */
interface Context {
  readonly rule: RuleStatement;
  readonly meaning: Meaning;
  readonly operand?: (reference: Reference) => DraftSymbol | undefined;
}

export class Expansion {
  /** The symbols that the rules define. */
  readonly defined = new Map<string, DraftSymbol>();
  /** Their rules wait until it is known which items can be empty. */
  readonly #repetitions: Repetition[] = [];
  readonly #scopes = new Map<string, number | undefined>();

  constructor(
    private readonly draft: Draft,
    rules: readonly RuleStatement[],
    private readonly vocabulary: Vocabulary,
    private readonly problems: Problems,
  ) {
    const withNodes = new Set(
      rules
        .filter(({ levels }) => levels.flat().some(({ adverbs }) => !adverbs.inline))
        .map(({ lhs }) => lhs),
    );
    for (const { lhs, scope } of rules) {
      this.#scopes.set(lhs, scope);
      if (!this.defined.has(lhs))
        this.defined.set(lhs, draft.symbol(lhs, withNodes.has(lhs) ? undefined : 'group'));
    }
    for (const rule of rules) {
      if (rule.levels.length > 1) this.#precedenced(rule);
      else this.#plain(rule);
    }
  }

  /** Writes the rules of the repetitions. `mend` is given those whose item or separator can be empty. */
  finish(mend: (repetition: Repetition) => Repetition): void {
    const { draft } = this;
    // For the moment, a repetition is one rule that is nullable if and only if the repetition is.
    for (const { lhs, item, min, meaning } of this.#repetitions)
      draft.rule(lhs, min === 0 ? [] : [item], meaning);
    draft.findNullable();
    for (const { lhs } of this.#repetitions) lhs.rules.pop();
    for (const repetition of this.#repetitions) {
      const { item, separator, max } = repetition;
      const canBeEmpty = max !== 0 && (item.symbol.nullable ?? separator?.nullable);
      writeRepetition(draft, canBeEmpty ? mend(repetition) : repetition);
    }
    draft.findNullable();
  }

  #plain(rule: RuleStatement): void {
    const lhs = this.defined.get(rule.lhs)!;
    const sequence = sequenceOf(rule);
    for (const alternative of rule.levels[0]) {
      const context = { rule, meaning: this.#meaning(rule, alternative) };
      if (!sequence) {
        this.draft.rule(lhs, this.#items(alternative.items, context), context.meaning);
        continue;
      }
      const { separator, proper } = alternative.adverbs;
      this.#repetitions.push({
        ...sequence,
        lhs,
        meaning: context.meaning,
        item: this.#item(sequence.item, context),
        separator: separator && this.#item(separator, context).symbol,
        proper,
      });
    }
  }

  #precedenced(rule: RuleStatement): void {
    const count = rule.levels.length;
    const levels = new Levels(this.draft, this.defined.get(rule.lhs)!, count);
    rule.levels.forEach((alternatives, index) => {
      const level = count - 1 - index;
      for (const alternative of alternatives) {
        const operands = operandLevels(rule.lhs, alternative, level, count);
        const meaning = this.#meaning(rule, alternative);
        const operand = (reference: Reference): DraftSymbol | undefined =>
          operands.has(reference) ? levels.operand(operands.get(reference)!) : undefined;
        const flat = unhide(alternative.items);
        const [opens, ends] = [flat[0], flat.at(-1)].map((item) =>
          item?.kind === 'symbol' ? operands.get(item) : undefined,
        );
        const prefix = alternative.adverbs.assoc === 'prefix';
        if (prefix && (opens !== undefined || ends === undefined)) {
          const message = `with assoc => prefix, an alternative must end with <${rule.lhs}> and start with something else`;
          this.problems.error('bad-prefix', message, alternative.place);
        }
        levels.add(level, {
          meaning,
          prefix,
          opens,
          ends,
          rhs: this.#items(alternative.items, { rule, meaning, operand }),
        });
      }
    });
    levels.finish();
  }

  #meaning(rule: RuleStatement, alternative: Alternative): Meaning {
    const { lhs } = rule;
    const { items, adverbs, place } = alternative;
    const written =
      this.draft.written.push({
        lhs,
        rhs: unhide(items).map((item) => ('written' in item && item.written) || spell(item)),
        name: adverbs.name ?? lhs,
        place,
      }) - 1;
    this.defined.get(lhs)!.display ??= adverbs.display;
    return { ...this.vocabulary.meaning(rule, alternative), written };
  }

  #items(items: readonly Expression[], context: Context, hidden = false, rhs: Item[] = []): Item[] {
    for (const item of items) {
      if (item.kind === 'hidden') this.#items(item.items, context, true, rhs);
      else rhs.push({ symbol: this.#symbol(item, context), hidden });
    }
    return rhs;
  }

  /** A defined symbol. One of another scope is reached through a helper, before which this scope's discards apply. */
  #entrance(name: string, { rule, meaning }: Context): DraftSymbol | undefined {
    const symbol = this.defined.get(name);
    if (!symbol || rule.lexical || this.#scopes.get(name) === rule.scope) return symbol;
    const entrance = this.draft.symbol(name, 'level');
    entrance.scope = rule.scope;
    this.draft.rule(entrance, [shown(symbol)], partOf(meaning));
    return entrance;
  }

  #item(expression: Expression, context: Context): Item {
    if (expression.kind !== 'hidden') return shown(this.#symbol(expression, context));
    const { items } = expression;
    const whole: Expression = items.length === 1 ? items[0] : { kind: 'group', alternatives: [items] };
    return { symbol: this.#item(whole, context).symbol, hidden: true };
  }

  #symbol(expression: Exclude<Expression, { kind: 'hidden' }>, context: Context): DraftSymbol {
    const { draft } = this;
    const { rule, meaning } = context;
    if (expression.kind === 'symbol') {
      return (
        context.operand?.(expression) ??
        this.#entrance(expression.name, context) ??
        this.vocabulary.leaf(expression, rule, meaning)
      );
    }
    if (expression.kind === 'literal' || expression.kind === 'except')
      return this.vocabulary.leaf(expression, rule, meaning);

    const lhs = draft.symbol(rule.lhs, 'group');
    if (expression.kind === 'group') {
      for (const items of expression.alternatives) {
        const rhs = this.#items(items, context);
        draft.rule(
          lhs,
          rhs,
          partOf(meaning, rhs.filter(({ hidden }) => !hidden).length === 1 ? FIRST : ARRAY),
        );
      }
    } else if (expression.min === 0 && expression.max === 1) {
      draft.rule(lhs, [this.#item(expression.item, context)], partOf(meaning, FIRST));
      draft.rule(lhs, [], partOf(meaning, FIRST));
    } else {
      this.#repetitions.push({
        ...expression,
        lhs,
        meaning: partOf(meaning, ARRAY),
        item: this.#item(expression.item, context),
      });
    }
    return lhs;
  }
}

/** The items without the parentheses that hide them. */
export function unhide(items: readonly Expression[]): Expression[] {
  return items.flatMap((item) => (item.kind === 'hidden' ? unhide(item.items) : item));
}
