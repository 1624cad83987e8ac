import { createRandom, fill, flat } from './random.js';

const OPERATORS = ['*', '*', '+', '+', '-', '<<', '>>', '&', '^', '|'];

/** About `size` characters of statements: C's six levels of binary integer operators, and parentheses. */
export function expressionsText(size) {
  const { below, pick } = createRandom();
  function expression(depth) {
    const operand = () => (depth > 0 && below(5) === 0 ? `(${expression(depth - 1)})` : String(below(1000)));
    let text = operand();
    for (let more = 1 + below(5); more > 0; more--) text += ` ${pick(OPERATORS)} ${operand()}`;
    return text;
  }
  return flat(fill(size, '\n', () => `${expression(3)};`));
}

/** How many tokens such a text has. */
export function countExpressionTokens(text) {
  return text.match(/\d+|<<|>>|\S/g).length;
}
