// Puts a syntax error in a SLIF source into the words of someone who is writing a grammar.
import { GrammarError, type ParseError } from '../text/errors.js';
import { quote } from '../text/escape.js';
import { nearest } from '../text/nearest.js';
import type { SourceFile } from '../text/span.js';

const STATEMENT_WORDS = [
  ':start',
  ':default',
  ':lexeme',
  ':discard',
  ':virtual',
  ':lenient',
  ':characters',
  ':import',
  ':replace',
];
const GROUP_HELP = 'parentheses hide what is in them; braces group it, as in { A | B } and { A B }*';

const RULE_OPERATOR: Explanation = [
  'a rule is written with ::=, or with ~ if it is lexical',
  'BNF, EBNF and ABNF are read with the option "notation"',
];

/** What other parsers' grammars have, by the text from the error on. */
const HABITS: readonly [RegExp, Explanation][] = [
  [/^\/[/*]/, ['a comment starts with #']],
  [
    /^[!&]/,
    [
      'there is no look-ahead',
      'all alternatives are tried; to reserve a word, write name ~ /\\w+/ - keyword',
    ],
  ],
  [/^:[?*+]/, ['a quantifier is written without the colon']],
  [/^\.\./, ['a range of characters is written as a class, such as [a-z]']],
  [/^\./, ['any one character is written /./s']],
];

export interface Surroundings {
  /** The text just before the error, less the blanks at its end. */
  readonly before: string;
  /** The rest of the line. */
  readonly rest: string;
  expects(lexeme: string): boolean;
}

/** Without a message, the error says what was expected. */
export type Explanation = readonly [message: string | undefined, help?: string];

export function syntaxError(file: SourceFile, error: ParseError): GrammarError {
  return explainSyntaxError(file, error, knownMistake, wanted);
}

/** For any notation, given the mistakes that are usual in it and its words for what is expected. */
export function explainSyntaxError(
  file: SourceFile,
  { offset, expected }: ParseError,
  explain: (surroundings: Surroundings) => Explanation | undefined,
  describe: (surroundings: Surroundings, expected: readonly string[]) => string,
): GrammarError {
  const start = offset < file.text.length ? offset : file.text.trimEnd().length;
  const rest = /^.*/.exec(file.text.slice(offset, offset + 200))![0];
  const before = file.text.slice(0, offset).trimEnd().slice(-200);
  const surroundings = { before, rest, expects: (lexeme: string) => expected.includes(lexeme) };
  const found = /^(:?[\p{L}\p{N}_]+|::=|=>|\|\||.)/su.exec(file.text.slice(offset, offset + 40))?.[0];
  const [known, help] = pastingMistake(rest) ?? explain(surroundings) ?? [];
  const message =
    known ??
    `expected ${describe(surroundings, expected)}, found ${found === undefined ? 'the end of the grammar' : quote(found)}`;
  const place = { file, start, end: start + (found?.length ?? 0) };
  return new GrammarError([{ code: 'grammar-syntax', severity: 'error', message, place, help }]);
}

function pastingMistake(rest: string): Explanation | undefined {
  const [first] = rest;
  if (first === '\xa0') return ['this is a no-break space (U+00A0)', 'replace it with an ordinary space'];
  if (/^[‘’“”„‚«»′″]/.test(rest))
    return [`${first} is a curly quote`, `strings take straight quotes: ' or "`];
  if (/^[\u200b-\u200d\u2060\ufeff]/.test(rest))
    return [`${quote(first)} is an invisible character`, 'delete it'];
  return undefined;
}

function knownMistake({ before, rest, expects }: Surroundings): Explanation | undefined {
  const [first] = rest;
  if (expects('string')) {
    if (first === "'")
      return [
        'this string is not closed on its line',
        `'…' has no escapes: write a quote as "'" and a line break as "\\n"`,
      ];
    if (first === '"') return ['this string is not closed on its line', 'a backslash in "…" is written \\\\'];
    if (rest.startsWith('[]')) return ['a class cannot be empty', 'a ] in a class is written \\]'];
    if (first === '[')
      return ['this class is not closed on its line', 'in a class, ] and \\ are written \\] and \\\\'];
    if (first === '/' && rest[1] !== '/')
      return [
        'this regex is not closed on its line',
        rest.startsWith('/ ')
          ? 'alternatives are separated by |'
          : 'in JavaScript, write the grammar in String.raw`…`, which keeps \\n as it is',
      ];
  }
  if (first === '<' && expects('bracketed name')) {
    return [
      'this name has no closing >',
      'between < and > stand letters, digits, spaces, "_", "-" and "."; a backslash lets in any other',
    ];
  }
  if (rest.startsWith('>') && before.endsWith('-')) return RULE_OPERATOR;
  if (first === '|' && expects("')'")) return ['alternatives cannot stand in parentheses', GROUP_HELP];
  if (/^([?*+]|\{\d)/.test(rest) && before.endsWith(')'))
    return ['parentheses cannot take a quantifier', GROUP_HELP];
  if (/^[?*+]/.test(rest) && /[?*+]$/.test(before))
    return ['a quantifier cannot follow another', 'group the first, as in { A+ }?'];
  if (/^[?*+]/.test(rest) && /:discard\s*~.*$/.test(before)) {
    return [
      'a discard cannot take a quantifier',
      'leave it out, since discards repeat anyway, or write a regex such as /\\s+/',
    ];
  }
  if (/^(::=|~)/.test(rest) && /\w-\w+$/.test(before)) return ['a name with "-" must stand between < and >'];
  if (expects("'::='") && /,\s*\w+$/.test(before))
    return ['a comma ends the items of a rule', 'items are separated by spaces alone'];
  if ((/\{$/.test(before) && first === '%') || /\{\s*return\b[^{}]*$/.test(before))
    return ['a grammar holds no code', 'write action => name, and give that function to parse'];
  if (/\w$/.test(before) && /^:['"[(]/.test(rest) && expects("'^'"))
    return ['items have no labels', 'an action gets their values as an array'];
  if (rest === '' && /^\S+\.(slif|[ae]?bnf)$/.test(before))
    return ['this is the name of a file', 'compile takes the text of a grammar, or its bytes'];
  const habit = (expects("':start'") || expects('string')) && HABITS.find(([pattern]) => pattern.test(rest));
  if (habit) return habit[1];
  if (expects("'::='") && /^(:=|:(?![\w:])|=(?!>)|<-|->|→|←)/.test(rest)) {
    return RULE_OPERATOR;
  }
  const word = /^:\w+/.exec(rest)?.[0];
  if (word === undefined || STATEMENT_WORDS.includes(word) || !expects("':start'")) return undefined;
  const meant = nearest(word, STATEMENT_WORDS);
  if (!meant && /['"\]]$/.test(before) && word.length <= 3)
    return [`there is no modifier ${word}`, ':i after a string or a class ignores case'];
  return [
    `there is no statement ${word}`,
    meant ? `did you mean ${meant}?` : `there are ${STATEMENT_WORDS.join(', ')}`,
  ];
}

function wanted({ expects }: Surroundings, expected: readonly string[]): string {
  if (expects('descriptor')) return "the adverb's value";
  if (expects("')'")) return expects('regex') ? 'an item or ")"' : '")"';
  if (expects("'}'")) return expects("'^'") ? 'an item or "}"' : 'a statement or "}"';
  if (expects("':start'"))
    return expects("'^'") ? 'an item, an adverb or the next rule' : 'a rule or another statement';
  if (expects('regex')) return 'a symbol, a string, a class or a regex';
  if (expects("'~'") && expects("'::='")) return '"::=" or "~"';
  const words = expected.filter((lexeme) => lexeme !== 'bracketed name');
  return words.map((lexeme) => (lexeme === 'word' ? 'a name' : lexeme.replaceAll("'", '"'))).join(' or ');
}
