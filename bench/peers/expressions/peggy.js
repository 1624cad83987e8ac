import peggy from 'peggy';
import { apply } from './values.js';

// A head and a tail at each level, as in Peggy's own arithmetic example: no backtracking, and so no result cache.
const parser = peggy.generate(String.raw`
  statements = _ @(@or ";" _)+
  or      = head:xor     tail:(@"|" _ @xor)*               { return options.fold(head, tail); }
  xor     = head:and     tail:(@"^" _ @and)*               { return options.fold(head, tail); }
  and     = head:shift   tail:(@"&" _ @shift)*             { return options.fold(head, tail); }
  shift   = head:sum     tail:(@("<<" / ">>") _ @sum)*     { return options.fold(head, tail); }
  sum     = head:product tail:(@[+-] _ @product)*          { return options.fold(head, tail); }
  product = head:operand tail:(@"*" _ @operand)*           { return options.fold(head, tail); }
  operand = digits:$[0-9]+ _ { return Number(digits); }
          / "(" _ @or ")" _
  _       = [ \t\n\r]*
`);

function fold(value, tail) {
  for (const step of tail) value = apply(step[0], value, step[1]);
  return value;
}

export const parse = (text) => parser.parse(text, { fold });
