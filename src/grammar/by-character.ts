// Literals and subtractions as rules over single characters, so that no longest match decides where they end.
import type { Except, Literal } from '../notation/ast.js';
import { charSet, escapeCodePoint, textPattern } from '../notation/characters.js';
import { spell, spellString } from '../notation/spell.js';
import type { Pattern } from '../patterns/pattern.js';
import type { Range } from '../patterns/ranges.js';
import { determinize } from './determinize.js';
import { partOf, shown, type Draft, type DraftSymbol, type Meaning } from './draft.js';

/** Finds or makes the terminal of a pattern that matches one code point. */
export type TerminalOf = (name: string, character: Pattern, display?: string) => DraftSymbol;

/**
 * A symbol that matches what `pattern`, the meaning of `leaf`, does: in one way only, and as one token.
 * It is a part of the rule that has `meaning`.
 */
export function byCharacter(
  draft: Draft,
  leaf: Literal | Except,
  pattern: Pattern,
  meaning: Meaning,
  terminalOf: TerminalOf,
): DraftSymbol {
  const type = spell(leaf);
  const characters = charactersOf(pattern);
  if (characters?.length === 1) return terminalOf(type, characters[0]);

  const helper = (): DraftSymbol => draft.symbol(draft.written[meaning.written].lhs, 'group');
  const token = partOf(meaning, { kind: 'token', type });
  if (characters) {
    const whole = helper();
    // Where it could start, an error asks for all of it.
    const items = characters.map((one, i) => shown(terminalOf(nameOf(one), one, i === 0 ? type : undefined)));
    draft.rule(whole, items, token);
    return whole;
  }

  const states = determinize(pattern, draft.bounds, leaf.place);
  const [start, second] = states;
  if (
    states.length === 2 &&
    !start.accepts &&
    !start.edges.has(0) &&
    second.accepts &&
    second.edges.size === 0
  )
    return terminalOf(type, setOf(start.edges.get(1)!));

  // Left-linear, so that the chart does not deepen: a state's symbol matches the non-empty texts that lead to it.
  const whole = helper();
  const symbols = states.map(helper);
  const step = partOf(meaning);
  states.forEach(({ accepts, edges }, state) => {
    if (accepts) draft.rule(whole, [shown(symbols[state])], token);
    for (const [target, ranges] of edges) {
      const set = setOf(ranges);
      const character = shown(terminalOf(nameOf(set), set, type));
      draft.rule(symbols[target], [shown(symbols[state]), character], step);
      if (state === 0) draft.rule(symbols[target], [character], step);
    }
  });
  if (start.accepts) draft.rule(whole, [], token);
  return whole;
}

/** A pattern for each code point, if the pattern is a plain string or set. */
function charactersOf(pattern: Pattern): Pattern[] | undefined {
  const parts = pattern.kind === 'sequence' ? pattern.items : [pattern];
  if (!parts.every(({ kind }) => kind === 'set' || kind === 'text')) return undefined;
  return parts.flatMap((part) =>
    part.kind === 'text' ? Array.from(part.text, (text) => textPattern(text)) : part,
  );
}

function setOf(ranges: readonly Range[]): Pattern {
  const [[first, last]] = ranges;
  if (ranges.length === 1 && first === last) return textPattern(String.fromCodePoint(first));
  return charSet(`[${ranges.map((range) => [...new Set(range)].map(escapeCodePoint).join('-')).join('')}]`);
}

function nameOf(character: Pattern): string {
  if (character.kind === 'set') return character.ignoreCase ? `/${character.source}/i` : character.source;
  return spellString((character as Extract<Pattern, { kind: 'text' }>).text);
}
