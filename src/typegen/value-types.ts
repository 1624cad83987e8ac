// The declarations that describe a grammar's values and actions. `R` is the user's map of results.
import { components } from '../collections/graph.js';
import type { Rule, RuleTable, Semantics, SymbolId } from '../grammar/table.js';
import { Children, groupRules, spellRules } from './children.js';
import { identifiers, literal, parameter, printUnion, ruleComment, unite, type Union } from './code.js';
import { concat, either, firstOf, one, printShape, type Shape } from './shapes.js';

/** Inline rules can double a type at each step. One that is longer than this becomes `unknown`. */
const MAX_TYPE_LENGTH = 10_000;

/** Declares `Results`, `Values`, `Value` and `Actions`. */
export function valueTypes(table: RuleTable): string[] {
  const types = new ValueTypes(table);
  return [types.results(), types.aliases(), types.values(), types.actions()];
}

class ValueTypes {
  readonly #bySymbol: Map<string, Rule[]>;
  readonly #aliases: Map<string, string>;
  readonly #children: Children;

  constructor(private readonly table: RuleTable) {
    this.#bySymbol = groupRules(table, (rule) => (rule.node === null ? null : this.#lhs(rule)));
    this.#aliases = identifiers('Value_', this.#bySymbol.keys());
    this.#children = new Children(table, {
      token: (terminal) => this.#ofToken(terminal),
      named: (rule) => [this.#reference(this.#lhs(rule))],
      helper: (rule, shape) => {
        if (rule.semantics.kind === 'splice') return shape;
        const type = this.#ofRule(rule, shape);
        return one(printUnion(type).length > MAX_TYPE_LENGTH ? ['unknown'] : type);
      },
      nullsItems: (symbol) => table.symbols[symbol].nullsItems === true,
    });
  }

  results(): string {
    const keys = groupRules(this.table, (rule) =>
      rule.semantics.kind === 'action' ? this.#key(rule) : null,
    );
    const members = [...keys.keys()].map((key) => `  ${literal(key)}: unknown;\n`);
    return `/** Your map has these keys: for each symbol, what its actions return. It may also name lexemes that you supply. */
export interface Results {
${members.join('')}}
/** The value of a lexeme: what your map says, or else the usual one. */
export type Lexeme<R, Name extends LexemeName, Usual = string> = Name extends keyof R ? R[Name] : Usual;`;
  }

  /** An alias may not be a member of its own union, so symbols that pass each other's values on share one. */
  aliases(): string {
    const members = new Map<string, Union>();
    for (const [name, rules] of this.#bySymbol) {
      const types = this.#children.byMeaning(rules).map(([rule, children]) => this.#ofRule(rule, children));
      members.set(this.#reference(name), unite(types));
    }
    const passedOn = (alias: string): string[] => members.get(alias)!.filter((type) => members.has(type));
    for (const group of components([...members.keys()], passedOn)) {
      const cycle = new Set(group);
      const shared = unite(group.map((alias) => members.get(alias)!)).filter((type) => !cycle.has(type));
      for (const alias of group) members.set(alias, alias === group[0] ? shared : [group[0]]);
    }
    return [...this.#aliases]
      .map(([name, alias]) => {
        const type = printUnion(members.get(this.#reference(name))!);
        return `export type ${alias}<${parameter('R', type)} extends Results> = ${type};`;
      })
      .join('\n');
  }

  values(): string {
    const { symbols, lexemes, start } = this.table;
    const valueOf = (symbol: SymbolId): Union => firstOf(this.#children.ofSymbol(symbol));
    const byName = new Map<string, Union>();
    symbols.forEach(({ name, helper }, symbol) => {
      if (symbol >= lexemes.length && !helper)
        byName.set(name, unite([byName.get(name) ?? [], valueOf(symbol)]));
    });
    const members = [...byName].map(([name, type]) => `  ${literal(name)}: ${printUnion(type)};\n`).join('');
    const value = printUnion(valueOf(start));
    return `/** The value of each symbol. */
export interface Values<${parameter('R', members)} extends Results = Results> {
${members}}
/** What \`parse\` gives. */
export type Value<${parameter('R', value)} extends Results = Results> = ${value};`;
  }

  /** An action of several rules must take the values of any, and give a result that suits them all. */
  actions(): string {
    const byAction = groupRules(this.table, ({ semantics }) =>
      semantics.kind === 'action' ? semantics.name : null,
    );
    const members = [...byAction]
      .map(([name, rules]) => {
        const plain = either(rules.filter((rule) => !tagOf(rule)).map((rule) => this.#children.ofRule(rule)));
        const blessed = rules.filter(tagOf).map((rule) => array(this.#children.ofRule(rule), tagOf(rule)));
        const values = printUnion(unite([array(plain), ...blessed]));
        const result = unite(rules.map((rule) => [this.#result(rule)])).join(' & ');
        return `${ruleComment(spellRules(this.table, rules), '  ')}
  readonly ${literal(name)}: (values: ${values}, context: earleo.ActionContext<State>) => ${result};\n`;
      })
      .join('');
    return `/** The functions that the grammar names. */
export type Actions<${parameter('R', members)} extends Results = Results, ${parameter('State', members)} = unknown> = {
${members}};`;
  }

  #lhs(rule: Rule): string {
    return this.table.symbols[rule.lhs].name;
  }

  #reference(name: string): string {
    return `${this.#aliases.get(name)}<R>`;
  }

  /** All the copies of a parameterised rule share an action, so they share a key: `@list` for `list(X)`. */
  #key(rule: Rule): string {
    return this.#lhs(rule).replace(/^([^(]+)\(.*/s, '@$1');
  }

  #result(rule: Rule): string {
    return `R[${literal(this.#key(rule))}]`;
  }

  #ofToken(terminal: SymbolId): Union {
    const { match, anonymous, semantics } = this.table.lexemes[terminal];
    if (semantics.kind === 'null') return ['null'];
    const usual = match === null ? 'unknown' : match.kind === 'text' ? literal(match.text) : 'string';
    const name = literal(this.table.symbols[terminal].name);
    const value = anonymous ? usual : `Lexeme<R, ${name}${usual === 'string' ? '' : `, ${usual}`}>`;
    if (semantics.kind === 'first') return [value];
    return described(semantics, { name, symbol: name, rule: 'null' }, one([value]));
  }

  #ofRule(rule: Rule, children: Shape): Union {
    const { semantics } = rule;
    switch (semantics.kind) {
      case 'action':
        return [this.#result(rule)];
      case 'first':
        return firstOf(children);
      case 'token':
        return ['string'];
      case 'node':
        return [
          `{ type: ${literal(rule.node!)}; start: number; end: number; children: ${printUnion(printShape(children))} }`,
        ];
      case 'array': {
        const { name, lhs } = this.table.written[rule.written];
        return described(semantics, { name: literal(name), symbol: literal(lhs) }, children);
      }
      default:
        return ['null'];
    }
  }
}

function tagOf({ semantics }: Rule): string | undefined {
  return 'tag' in semantics ? semantics.tag : undefined;
}

/** The array of a descriptor. The items that `details` lacks are numbers. */
function described(
  { items, tag }: Extract<Semantics, { kind: 'array' }>,
  details: Readonly<Record<string, string>>,
  values: Shape,
): Union {
  return array(
    concat(items.map((item) => (item === 'values' ? values : one([details[item] ?? 'number'])))),
    tag,
  );
}

function array(shape: Shape, tag?: string): Union {
  return printShape(shape).map((tuple) =>
    tag === undefined ? tuple : `(${tuple} & { tag: ${literal(tag)} })`,
  );
}
