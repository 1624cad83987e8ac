import { compile } from 'earleo';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const OPERATORS = 'abcdef';
const FORMS = {
  left: (op) => `E '${op}' E`,
  right: (op) => `E '${op}' E assoc => right`,
  prefix: (op) => `'${op}' E assoc => prefix`,
  postfix: (op) => `E '${op}'`,
  ternary: (op) => `E '${op}' ^E ':' E assoc => right`,
};

/** Levels are listed loosest first. A prefix operator is taken wherever an operand may start. */
function pratt(levels, text) {
  let at = 0;
  function expression(least) {
    const first = text[at++];
    let left = first === 'x' ? 'x' : [first, expression(OPERATORS.indexOf(first))];
    // An operator that has been applied leaves room only for those as loose as itself.
    for (let most = first === 'x' ? Infinity : OPERATORS.indexOf(first); ;) {
      const level = at < text.length ? OPERATORS.indexOf(text[at]) : -1;
      if (level < least) return left;
      if (level > most) throw new RangeError('a tighter operator after a postfix one');
      const op = text[at++];
      const kind = levels[level];
      if (kind === 'postfix') left = [left, op];
      else if (kind === 'ternary') left = [left, op, expression(0), text[at++], expression(level)];
      else left = [left, op, expression(kind === 'left' ? level + 1 : level)];
      most = level;
    }
  }
  try {
    return expression(0);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A well-formed text, steered by a list of numbers. */
function sentence(levels, choices) {
  const pending = [...choices];
  const expression = () => {
    if (pending.length === 0) return 'x';
    const level = pending.pop() % (levels.length + 1);
    const op = OPERATORS[level];
    if (level === levels.length) return 'x';
    if (levels[level] === 'prefix') return op + expression();
    if (levels[level] === 'postfix') return expression() + op;
    return expression() + op + (levels[level] === 'ternary' ? `${expression()}:` : '') + expression();
  };
  return expression();
}

test('a precedenced rule has the one parse that a Pratt parser finds', () => {
  const tables = fc.array(fc.constantFrom(...Object.keys(FORMS), 'prefix'), { minLength: 1, maxLength: 6 });
  const texts = fc.array(fc.array(fc.nat(), { maxLength: 10 }), { minLength: 20, maxLength: 20 });
  fc.assert(
    fc.property(tables, texts, (levels, allChoices) => {
      const rules = levels.map((kind, level) => FORMS[kind](OPERATORS[level])).reverse();
      const grammar = compile(
        `:default ::= action => [values]  E ::= 'x' action => ::first || ${rules.join(' || ')}`,
      );
      for (const text of allChoices.map((choices) => sentence(levels, choices))) {
        expect(grammar.accepts(text) ? grammar.parse(text) : undefined, text).toEqual(pratt(levels, text));
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('without prefix operators there is one symbol for each level', () => {
  const { table } = compile(`E ::= 'x' || E '^' E assoc => right || E '*' E || E '+' E`);
  expect(table.symbols.filter(({ helper }) => helper === 'level')).toHaveLength(4);
});
