// Expressions in SLIF's syntax.
import type { Expression, Literal } from './ast.js';
import { escapeCodePoint } from './characters.js';

/** A symbol's name as a source must have it. Brackets keep `start` and the like from opening a statement. */
export function spellName(name: string): string {
  return /^(?!(start|inaccessible|null)$)\w+(\.\w+)*$/.test(name)
    ? name
    : `<${name.replace(/[^\p{L}\p{Nd}_ .-]/gu, '\\$&')}>`;
}

/** A text as a string literal. */
export function spellString(text: string): string {
  if (!/['\p{C}\p{Zl}\p{Zp}]/u.test(text)) return `'${text}'`;
  return JSON.stringify(text).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) =>
    escapeCodePoint(character.codePointAt(0)!),
  );
}

/** The ways to spell the leaves of an expression. */
export interface Spelling {
  name(name: string): string;
  literal(literal: Literal): string;
}

/** For messages, which show a rule as its author knows it, whatever the notation. */
const AS_WRITTEN: Spelling = {
  name: (name) => (/^[^(]* /.test(name) ? `<${name}>` : name),
  literal: ({ spelling }) => spelling,
};

export function spellItems(items: readonly Expression[], leaves = AS_WRITTEN): string {
  return items.map((item) => spell(item, leaves)).join(' ');
}

export function spell(expression: Expression, leaves = AS_WRITTEN): string {
  const operand = (inner: Expression, bracketed: boolean): string =>
    bracketed ? `{ ${spell(inner, leaves)} }` : spell(inner, leaves);

  switch (expression.kind) {
    case 'symbol': {
      const { name, full, args } = expression;
      return (
        (full ? '^' : '') +
        (args ? `@${name}(${args.map((arg) => spell(arg, leaves)).join(', ')})` : leaves.name(name))
      );
    }
    case 'literal':
      return leaves.literal(expression);
    case 'hidden':
      return `(${spellItems(expression.items, leaves)})`;
    case 'group': {
      const alternatives = expression.alternatives.map((items) =>
        items.map((item) => `${spell(item, leaves)} `).join(''),
      );
      return `{ ${alternatives.join('| ')}}`;
    }
    case 'repeat': {
      const { item, min, max } = expression;
      return operand(item, ['hidden', 'repeat', 'except'].includes(item.kind)) + quantifier(min, max);
    }
    case 'except':
      return `${spell(expression.item, leaves)} - ${operand(expression.without, expression.without.kind === 'except')}`;
  }
}

function quantifier(min: number, max: number | null): string {
  if (max === null) return ['*', '+'][min] ?? `{${min},}`;
  if (min === 0 && max === 1) return '?';
  return min === max ? `{${min}}` : `{${min},${max}}`;
}
