// Checks that each name is defined, in the level where it is used, and finds those that are not used.
import { reachable } from '../collections/graph.js';
import { visitRule, type Expression, type Reference, type RuleStatement } from '../notation/ast.js';
import type { Problems } from '../notation/problems.js';
import { bySymbol, namesIn } from '../notation/rules.js';
import type { Declarations } from './declarations.js';

export class Names {
  readonly structural: Map<string, RuleStatement[]>;
  readonly lexical: Map<string, RuleStatement[]>;
  /** The named lexemes: those that structural rules use, and those that are declared. */
  readonly lexemes = new Set<string>();
  readonly #reported = new Set<string>();

  constructor(
    private readonly declarations: Declarations,
    private readonly problems: Problems,
  ) {
    this.structural = bySymbol(declarations.structural);
    this.lexical = bySymbol(declarations.lexical);
    this.#checkLexemeStatements();
    for (const rule of declarations.structural) visitRule(rule, (item) => this.#checkStructural(item, rule));
    for (const { symbol, when } of declarations.events) this.#checkEvent(symbol, when);
    this.#checkLexicalLevel();
  }

  /** Whether a name can be the start symbol. If not, that is reported. */
  checkStart(start: Reference): boolean {
    if (this.structural.has(start.name) || this.lexemes.has(start.name)) return true;
    if (this.lexical.has(start.name)) this.lexemes.add(start.name);
    else this.#undefined(start, () => this.structural.keys());
    return this.lexemes.has(start.name);
  }

  /** The first rule of each symbol that plays no part in a parse from `start`. */
  inaccessible(start: string): RuleStatement[] {
    const structural = reachable([start], (name) => namesIn(this.structural.get(name)));
    const discarded = this.declarations.discards.flatMap(({ item }) =>
      item.kind === 'symbol' ? item.name : [],
    );
    const roots = [...this.lexemes].filter((name) => structural.has(name));
    const lexical = reachable([...roots, ...discarded], (name) => namesIn(this.lexical.get(name)));
    const outside = (rules: Map<string, RuleStatement[]>, used: Set<string>): RuleStatement[] =>
      [...rules].flatMap(([name, [first]]) => (used.has(name) ? [] : first));
    return [...outside(this.structural, structural), ...outside(this.lexical, lexical)];
  }

  #checkLexemeStatements(): void {
    const { problems } = this;
    for (const [name, { kind, symbol, adverbs, place }] of this.declarations.lexemes) {
      const rule = this.structural.get(name) ?? (kind === 'virtual' ? this.lexical.get(name) : undefined);
      if (rule) {
        const message = `<${name}> cannot be a ${kind === 'virtual' ? 'virtual ' : ''}lexeme, since it has a ${rule[0].lexical ? '~' : '::='} rule`;
        problems.error('not-a-lexeme', message, symbol.place, { note: ['the rule is here', rule[0].place] });
      } else if (kind === 'virtual' || this.lexical.has(name)) this.lexemes.add(name);
      else this.#undefined(symbol, () => this.lexical.keys());

      if (adverbs.event?.name === null)
        problems.error('bad-event', 'only the event of a discard can be named :symbol', place);
      if (adverbs.event && !adverbs.pause) {
        problems.error('bad-event', 'the event of a lexeme needs a pause', place, {
          help: 'add pause => before or pause => after',
        });
      }
    }
  }

  #checkStructural(item: Expression, rule: RuleStatement): void {
    if (item.kind === 'except' && !this.declarations.byCharacter.has(rule.scope ?? 0)) {
      this.problems.error('misplaced-subtraction', 'only a lexical rule can subtract', item.place, {
        help: 'make it a lexeme, as in name ~ /\\w+/ - keyword',
      });
    }
    if (item.kind !== 'symbol') return;
    this.#checkOperand(item, rule);
    if (this.structural.has(item.name) || this.lexemes.has(item.name)) return;
    if (this.lexical.has(item.name)) this.lexemes.add(item.name);
    else this.#undefined(item, () => [...this.structural.keys(), ...this.lexical.keys(), ...this.lexemes]);
  }

  #checkOperand({ name, full, place }: Reference, { lhs }: RuleStatement): void {
    if (!full || name === lhs) return;
    this.problems.error(
      'bad-operand',
      `^ marks an operand, and <${name}> is not the symbol of this rule`,
      place,
      { help: `leave out the ^: here <${name}> may already be any of its alternatives` },
    );
  }

  #checkEvent(symbol: Reference, when: string): void {
    const { name, place } = symbol;
    if (this.structural.has(name) || (this.lexemes.has(name) && when === 'predicted')) return;
    if (this.lexemes.has(name)) {
      this.problems.error('bad-event', `a lexeme such as <${name}> cannot have a ${when} event`, place, {
        help: 'use :lexeme with pause => after and an event',
      });
    } else if (this.lexical.has(name))
      this.problems.error('bad-event', `<${name}> can have no event, since no ::= rule uses it`, place);
    else this.#undefined(symbol, () => [...this.structural.keys(), ...this.lexemes]);
  }

  #checkLexicalLevel(): void {
    const { problems } = this;
    const used = new Set<string>();
    const check = (item: Expression): void => {
      if (item.kind === 'hidden') {
        problems.error(
          'misplaced-parentheses',
          'parentheses hide values, and a lexical rule has none',
          item.place,
          { help: 'braces group, as in { A B }' },
        );
      }
      if (item.kind !== 'symbol') return;
      used.add(item.name);
      if (this.lexical.has(item.name)) return;
      const structural = this.structural.get(item.name);
      if (!structural) return this.#undefined(item, () => this.lexical.keys());
      problems.error(
        'structural-in-lexical',
        `<${item.name}> has a ::= rule, so it cannot be part of a lexeme or a discard`,
        item.place,
        {
          note: ['the rule is here', structural[0].place],
          help: 'define it with ~',
        },
      );
    };
    for (const { item } of this.declarations.discards) check(item);
    for (const rule of this.declarations.lexical) {
      visitRule(rule, (item) => {
        check(item);
        if (item.kind === 'symbol') this.#checkOperand(item, rule);
      });
    }
    // The lexical level may use a name privately. If it does not, the name was meant for a lexeme.
    for (const [name, [rule]] of this.lexical) {
      const structural = this.structural.get(name);
      if (!structural || used.has(name)) continue;
      problems.error('lexeme-and-rule', `<${name}> has both a ~ rule and a ::= rule`, rule.place, {
        note: ['the ::= rule is here', structural[0].place],
        help: 'give the lexeme a name of its own',
      });
    }
  }

  /** Reports a name at its first use. */
  #undefined({ name, place }: Reference, candidates: () => Iterable<string>): void {
    if (this.#reported.has(name)) return;
    this.#reported.add(name);
    const help = this.problems.suggest(name, candidates);
    this.problems.error('undefined-symbol', `<${name}> is not defined`, place, { help });
  }
}
