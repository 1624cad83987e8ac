// What the peers' actions share. Arithmetic is on 16 bits, so that every language gets the same numbers.

export function apply(operator, a, b) {
  switch (operator) {
    case '*':
      return (a * b) & 0xffff;
    case '+':
      return (a + b) & 0xffff;
    case '-':
      return (a - b) & 0xffff;
    case '<<':
      return (a << (b & 7)) & 0xffff;
    case '>>':
      return a >> (b & 7);
    case '&':
      return a & b;
    case '^':
      return a ^ b;
    default:
      return a | b;
  }
}
