// Gives a grammar of one level a lexer: the rules that the user names become lexemes and discards.
import { reachable } from '../collections/graph.js';
import { mapExpression, mapRule } from './ast.js';
import type { Expression, Literal, Reference, RuleStatement, Statement } from './ast.js';
import { nullableTest } from './nullable.js';
import { bySymbol, namesIn } from './rules.js';
import { spell } from './spell.js';

/** The first of the rules is the start rule. Each name has one. */
export function withLexer(
  written: readonly RuleStatement[],
  tokens: readonly string[],
  skipped: readonly (Reference | Literal)[],
): Statement[] {
  const isNullable = nullableTest(written);
  const lexemes = new Set([
    ...tokens,
    ...skipped.flatMap((item) => (item.kind === 'symbol' ? item.name : [])),
  ]);
  const lexical = bySymbol(written);

  function asLexeme(part: Expression): Expression | undefined {
    if (part.kind !== 'except' && !(part.kind === 'symbol' && lexemes.has(part.name))) return undefined;
    const { place } = part;
    const name = part.kind === 'symbol' ? part.name : spell(part);
    if (!lexemes.has(name)) {
      lexemes.add(name);
      const levels = [[{ items: [part], adverbs: {}, place }]];
      lexical.set(name, [{ kind: 'rule', lexical: true, lhs: name, levels, place }]);
    }
    // A lexeme is never empty.
    const item: Reference = { kind: 'symbol', name, place };
    return isNullable(part) ? { kind: 'repeat', item, min: 0, max: 1, place } : item;
  }

  const structural = bySymbol(
    written
      .filter(({ lhs }) => !lexemes.has(lhs))
      .map((rule) => mapRule(rule, (item) => mapExpression(item, asLexeme))),
  );
  // A rule that lexemes use is lexical. If other rules use it too, it stands on both levels.
  const inLexemes = reachable(lexemes, (name) => namesIn(lexical.get(name)));
  const roots = [...structural.keys()].filter((name) => name === written[0].lhs || !inLexemes.has(name));
  const outside = reachable(roots, (name) => namesIn(structural.get(name)));
  return [
    ...[...structural].flatMap(([name, rules]) => (outside.has(name) ? rules : [])),
    ...[...lexical].flatMap(([name, [rule]]) => (inLexemes.has(name) ? { ...rule, lexical: true } : [])),
    ...skipped.map((item): Statement => ({ kind: 'discard', item, adverbs: {} })),
  ];
}
