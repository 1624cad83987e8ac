// The lexical rules: patterns where they are regular, and grammars over characters where they are not.
import { components, reachable } from '../collections/graph.js';
import { sequenceOf, visitExpressions } from '../notation/ast.js';
import type { Alternative, Except, Expression, Literal, Reference, RuleStatement } from '../notation/ast.js';
import { choice, repeat, sequence } from '../notation/characters.js';
import { pastLimit } from '../notation/limits.js';
import type { Problems } from '../notation/problems.js';
import { namesIn } from '../notation/rules.js';
import { isEndless, partsOfPattern, type Pattern } from '../patterns/pattern.js';
import type { Place } from '../text/span.js';
import { characterTable } from './character-table.js';
import { Draft } from './draft.js';
import type { Match } from './table.js';

export class LexicalRules {
  /** The symbols that are regular. */
  readonly #patterns = new Map<string, Pattern>();
  readonly #depths = new Map<Pattern, number>();
  readonly #wordLists = new Map<Pattern, Pattern[]>();
  /** Each recursive lexeme has a copy of all that it uses. */
  readonly #tally = { size: 0 };

  constructor(
    private readonly rules: ReadonlyMap<string, readonly RuleStatement[]>,
    private readonly problems: Problems,
  ) {
    for (const [name, ...others] of components(rules.keys(), (name) => namesIn(rules.get(name)))) {
      const pattern = others.length === 0 ? this.#regular(name) : undefined;
      if (pattern) this.#patterns.set(name, this.#shallow(pattern, `<${name}>`, rules.get(name)?.[0]?.place));
    }
  }

  /** Throws if the copies for these lexemes are sure to pass the limit on size. It is far quicker than making them. */
  checkSize(lexemes: Iterable<string>): void {
    const { size: limit } = this.problems.bounds;
    const uses = new Map<string, string[]>();
    const usesOf = (name: string): string[] =>
      uses.get(name) ?? uses.set(name, namesIn(this.rules.get(name))).get(name)!;
    let size = 0;
    for (const lexeme of lexemes) {
      if (this.#patterns.has(lexeme)) continue;
      for (const name of reachable([lexeme], usesOf)) size += 1 + usesOf(name).length;
      if (size <= limit) continue;
      const message = `the recursive lexemes, each with a copy of the rules that it uses, grow past ${limit} symbols`;
      throw pastLimit('size', message, this.rules.get(lexeme)?.[0].place, 'write them as structural rules');
    }
  }

  /** What a lexeme or a discard matches. */
  match(item: Reference | Literal): Match {
    if (item.kind === 'literal') return this.#shallow(item.pattern, 'this regex', item.place);
    const pattern = this.#patterns.get(item.name);
    if (pattern) return pattern;
    return {
      kind: 'recursive',
      table: characterTable(
        new Draft(this.problems.bounds, this.#tally),
        item.name,
        this.rules,
        (part) => this.difference(part),
        this.problems,
      ),
    };
  }

  /** The pattern of a subtraction. If a side is not regular, that is reported. */
  difference(subtraction: Except): Pattern {
    const pattern = this.#pattern(subtraction);
    if (pattern) return this.#shallow(pattern, 'this subtraction', subtraction.place);
    visitExpressions([subtraction], (item) => {
      if (item.kind !== 'symbol' || this.#patterns.has(item.name)) return;
      const message = `both sides of a subtraction must be regular, and <${item.name}> is recursive`;
      this.problems.error('recursive-subtraction', message, item.place, {
        help: 'a rule that is subtracted, or subtracted from, may use itself only as its own first or last item',
      });
    });
    return choice([]);
  }

  /** The texts that `A - B - …` takes out of A, by those alternatives of B that have no `*` or `+`. */
  reservedWords(pattern: Pattern): Pattern | undefined {
    const lists: Pattern[] = [];
    let whole = pattern;
    for (; whole.kind === 'except'; whole = whole.item) lists.push(...this.#wordList(whole.without));
    if (lists.length === 0) return undefined;
    const words = choice(lists);
    return { kind: 'except', item: words, without: { kind: 'except', item: words, without: whole } };
  }

  /** The finite alternatives of a pattern as one pattern, or none. */
  #wordList(pattern: Pattern): Pattern[] {
    if (!this.#wordLists.has(pattern)) {
      const words = [...reachable([pattern], (part) => (part.kind === 'choice' ? part.items : []))].filter(
        (part) => part.kind !== 'choice' && !isEndless(part),
      );
      this.#wordLists.set(pattern, words.length > 0 ? [choice(words)] : []);
    }
    return this.#wordLists.get(pattern)!;
  }

  /** By Arden's rule, `A ~ A x | y A | z` is `y* z x*`. Any other recursion gives no pattern. */
  #regular(name: string): Pattern | undefined {
    const isSelf = (item: Expression | undefined): boolean => item?.kind === 'symbol' && item.name === name;
    const [before, middle, after]: Pattern[][] = [[], [], []];
    for (const rule of this.rules.get(name) ?? []) {
      const plain = rule.levels.length === 1;
      for (const alternative of rule.levels.flat()) {
        const { items } = alternative;
        const [side, pattern] =
          plain && isSelf(items[0])
            ? [after, this.#sequence(items.slice(1))]
            : plain && isSelf(items.at(-1))
              ? [before, this.#sequence(items.slice(0, -1))]
              : [middle, this.#alternative(rule, alternative)];
        if (!pattern) return undefined;
        side.push(pattern);
      }
    }
    const any = (side: Pattern[]): Pattern[] => (side.length > 0 ? [repeat(choice(side), 0, null)] : []);
    return sequence([...any(before), choice(middle), ...any(after)]);
  }

  #alternative(rule: RuleStatement, { items, adverbs }: Alternative): Pattern | undefined {
    const quantified = sequenceOf(rule);
    if (!quantified || !adverbs.separator) return this.#sequence(items);
    const [item, separator] = [this.#pattern(quantified.item), this.#pattern(adverbs.separator)];
    if (!item || !separator) return undefined;
    const trailing = adverbs.proper ? [] : [repeat(separator, 0, 1)];
    const some = sequence([item, repeat(sequence([separator, item]), 0, null), ...trailing]);
    return quantified.min === 0 ? repeat(some, 0, 1) : some;
  }

  #sequence(items: readonly Expression[]): Pattern | undefined {
    const patterns = items.map((item) => this.#pattern(item));
    return patterns.every((pattern) => pattern !== undefined) ? sequence(patterns) : undefined;
  }

  /** Undefined if it uses a symbol that is not known to be regular. */
  #pattern(expression: Expression): Pattern | undefined {
    switch (expression.kind) {
      case 'symbol':
        return this.#patterns.get(expression.name);
      case 'literal':
        return expression.pattern;
      case 'hidden':
        return this.#sequence(expression.items);
      case 'group': {
        const patterns = expression.alternatives.map((items) => this.#sequence(items));
        return patterns.every((pattern) => pattern !== undefined) ? choice(patterns) : undefined;
      }
      case 'repeat': {
        const item = this.#pattern(expression.item);
        return item && repeat(item, expression.min, expression.max);
      }
      case 'except': {
        const [item, without] = [this.#pattern(expression.item), this.#pattern(expression.without)];
        return item && without && { kind: 'except', item, without };
      }
    }
  }

  #shallow(pattern: Pattern, what: string, place: Place | undefined): Pattern {
    const { bounds } = this.problems;
    if (this.#depth(pattern, 0) > bounds.nesting) throw bounds.tooDeep(what, place);
    return pattern;
  }

  /** Infinity if the pattern, at a depth of `above`, reaches past the limit. */
  #depth(pattern: Pattern, above: number): number {
    if (pattern.kind === 'set' || pattern.kind === 'text') return 0;
    if (above > this.problems.bounds.nesting) return Infinity;
    let depth = this.#depths.get(pattern);
    if (depth === undefined) {
      depth =
        1 +
        partsOfPattern(pattern).reduce((deepest, part) => Math.max(deepest, this.#depth(part, above + 1)), 0);
      this.#depths.set(pattern, depth);
    }
    return depth;
  }
}
