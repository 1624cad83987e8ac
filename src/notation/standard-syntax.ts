// Puts a syntax error in BNF, EBNF or ABNF into the words of someone who is writing a grammar.
import type { GrammarError, ParseError } from '../text/errors.js';
import type { SourceFile } from '../text/span.js';
import { HAS_NO_CLASSES, NEEDS_QUOTES } from './bnf.js';
import type { Syntax } from './productions.js';
import { explainSyntaxError, type Explanation, type Surroundings } from './slif-syntax.js';

const RULE_FORMS: Record<Syntax, string> = {
  bnf: 'a rule of BNF is <name> ::= …',
  unquoted: 'a rule of BNF is <name> ::= …',
  w3c: 'a rule is name ::= … in the EBNF of W3C, and name = … ; in that of ISO',
  iso: 'a rule is name = … ; in the EBNF of ISO, and name ::= … in that of W3C',
  wirth: 'a rule is name = … ;',
  abnf: 'a rule of ABNF is name = …',
};

type Mistake = readonly [RegExp, ...Explanation];

const UNENDED_RULE: Mistake = [/^=/, 'the rule before this one has no ; at its end'];
const QUANTIFIER: Mistake = [
  /^\?(?!.*\?)|^[*+]/,
  'ISO EBNF has no quantifiers',
  'write [ A ] for A?, { A } for A* and { A }- for A+; a special sequence ends with ?',
];

/** What the rest of the line starts with, and what that means. The first that fits is taken. */
const MISTAKES: Record<Syntax, readonly Mistake[]> = {
  bnf: [
    [/^<\s*[\p{L}\p{N}]/u, 'this name has no closing >'],
    [/^\[\d\w*\]|^[^\s"'<[\]]+\]/, ...HAS_NO_CLASSES],
    [/^(?!::=)[^\s)\]}]/, ...NEEDS_QUOTES],
  ],
  unquoted: [],
  wirth: [UNENDED_RULE, QUANTIFIER],
  w3c: [
    [/^\[/, 'this class is empty, or not closed on its line', 'a ] in a class is written #x5D'],
    [
      /^[{,;]/,
      'this is the punctuation of ISO EBNF, but the rules have the ::= of W3C',
      'write A B for A, B and A* for { A }, and end a rule with nothing; or read it with the notation "bnf"',
    ],
    [/^</, 'a name has no angle brackets in EBNF', 'BNF is read with the notation "bnf"'],
  ],
  iso: [
    UNENDED_RULE,
    QUANTIFIER,
    [/^\.\.?\s*["']/, 'ISO EBNF has no ranges', 'write a class in a special sequence, as in ? [a-z] ?'],
    [
      /^(["'].*["']|[\p{L}[{(])/u,
      'a comma is missing before this item',
      'if it starts a rule, the one before needs a ; at its end',
    ],
  ],
  abnf: [
    [/^\|/, 'alternatives are separated by / in ABNF'],
    [/^'/, 'a string takes double quotes in ABNF'],
    [/^#/, "the # of HTTP's lists is not a part of ABNF", 'write 1#item as item *( OWS "," OWS item )'],
    [/^[+?]/, 'ABNF has no quantifiers after an item', 'write [ A ] for A? and 1*A for A+'],
    [/^<[^<>]*>/, 'a name has no angle brackets in ABNF', 'BNF is read with the notation "bnf"'],
    [/^</, 'this prose value has no closing >'],
  ],
};

export function syntaxError(file: SourceFile, syntax: Syntax, error: ParseError): GrammarError {
  return explainSyntaxError(file, error, (surroundings) => knownMistake(syntax, surroundings), wanted);
}

function knownMistake(syntax: Syntax, { before, rest, expects }: Surroundings): Explanation | undefined {
  if (/^(\(\*|\/\*)/.test(rest) || (/[(/]$/.test(before) && rest[0] === '*'))
    return ['this comment is not closed, or is of another notation'];
  if (/^(%[si])?("[^"]*|'[^']*)$/i.test(rest))
    return [
      'this string is not closed on its line',
      'strings have no escapes: a backslash is an ordinary character',
    ];
  const inRule = expects('string') || expects("','") || expects("'*'");
  const [start, message, help] = MISTAKES[syntax].find(([form]) => form.test(rest)) ?? [];
  if (start && (inRule || !/^["'\p{L}=:-]/u.test(rest))) return [message, help];
  return inRule && rest[0] !== ':' ? undefined : [undefined, RULE_FORMS[syntax]];
}

function wanted({ expects }: Surroundings, expected: readonly string[]): string {
  const closer = ["')'", "']'", "'}'", "'/)'", "':)'"].find(expects) ?? (expects("','") ? "';'" : undefined);
  const next = expects('string') ? 'an item' : expects("','") ? '","' : undefined;
  if (next && closer) return `${next} or ${closer.replaceAll("'", '"')}`;
  if (next) return expects("'|'") || expects("'/'") ? 'an item or the next rule' : next;
  return expects('name') ? 'a rule' : expected.join(' or ').replaceAll("'", '"');
}
