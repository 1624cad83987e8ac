import { compile } from 'earleo';

export const grammar = compile(String.raw`
  :default ::= action => ::first
  Statements ::= Statement+    action => ::array
  Statement ::= E (';')
  E ::= /[0-9]+/               action => number
      | ('(') E (')')          assoc => group
     || E ('*') E              action => multiply
     || E ('+') E              action => add
      | E ('-') E              action => subtract
     || E ('<<') E             action => shiftLeft
      | E ('>>') E             action => shiftRight
     || E ('&') E              action => and
     || E ('^') E              action => xor
     || E ('|') E              action => or
  :discard ~ /[ \t\n\r]+/
`);

const actions = {
  number: (v) => Number(v[0]),
  multiply: (v) => (v[0] * v[1]) & 0xffff,
  add: (v) => (v[0] + v[1]) & 0xffff,
  subtract: (v) => (v[0] - v[1]) & 0xffff,
  shiftLeft: (v) => (v[0] << (v[1] & 7)) & 0xffff,
  shiftRight: (v) => v[0] >> (v[1] & 7),
  and: (v) => v[0] & v[1],
  xor: (v) => v[0] ^ v[1],
  or: (v) => v[0] | v[1],
};

export const parse = (text) => grammar.parse(text, { actions });
