// JavaScript's regexes, as patterns for the lexer's DFA.
import { RegExpParser, RegExpSyntaxError, type AST } from '@eslint-community/regexpp';
import type { Pattern } from '../patterns/pattern.js';
import type { Place } from '../text/span.js';
import { charSet, choice, repeat, sequence, textPattern } from './characters.js';
import type { Bounds } from './limits.js';
import { BadLiteral } from './problems.js';
import { isRegex } from './properties.js';

/** The strings that `^(?:source)$` matches under the flags and `u`. */
export function regexPattern(source: string, flags: string, bounds: Bounds, place?: Place): Pattern {
  if (source.startsWith('*')) throw new BadLiteral('a regex cannot start with *', 'a comment starts with #');
  const unknown = /[^isu]|(.)(?=.*\1)/.exec(flags);
  if (unknown)
    throw new BadLiteral(
      `a regex cannot take the flag "${unknown[0]}" here`,
      'the flags are i and s, once each',
    );
  if (parenthesisDepth(source) > bounds.nesting) throw bounds.tooDeep('this regex', place);
  const ignoreCase = flags.includes('i');

  const alternatives = (node: { alternatives: AST.Alternative[] }): Pattern =>
    choice(node.alternatives.map(({ elements }) => sequence(elements.map(element))));

  const element = (node: AST.Element): Pattern => {
    switch (node.type) {
      case 'Character':
        return textPattern(String.fromCodePoint(node.value), ignoreCase);
      case 'Group':
      case 'CapturingGroup':
        return alternatives(node);
      case 'Quantifier':
        if (!node.greedy) throw lazy(node);
        if (node.min > Number.MAX_SAFE_INTEGER) throw new BadLiteral('a count in this regex is too large');
        return repeat(element(node.element), node.min, node.max > Number.MAX_SAFE_INTEGER ? null : node.max);
      case 'Assertion':
        throw assertion(node);
      case 'Backreference':
        throw new BadLiteral(
          `the back-reference ${node.raw} is not supported`,
          `write one alternative for each text that it can be, as in /"[^"]*"|'[^']*'/`,
        );
      default:
        if (node.raw === '.') return charSet(flags.includes('s') ? '[^]' : '[^\\n\\r\\u2028\\u2029]');
        if (!isRegex(node.raw)) throw new BadLiteral(`this JavaScript engine does not know ${node.raw}`);
        return charSet(node.raw, ignoreCase);
    }
  };

  return alternatives(parse(source));
}

function parse(source: string): AST.Pattern {
  try {
    return new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode: true });
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const reason = error.message.slice(error.message.lastIndexOf(': ') + 2).toLowerCase();
    const help = /escape|lone|incomplete/.test(reason)
      ? 'regexes are read as under the u flag: escape all of ^$\\.*+?()[]{}|/ and no other punctuation'
      : reason === 'invalid character class'
        ? 'a - beside a set such as \\w is written \\-'
        : undefined;
    throw new BadLiteral(`this regex is not valid: ${reason}`, help);
  }
}

/** Measured on the text, because the regex parser itself recurses. */
function parenthesisDepth(source: string): number {
  let depth = 0;
  let deepest = 0;
  let inClass = false;
  for (let i = 0; i < source.length; i++) {
    const character = source[i];
    if (character === '\\') i++;
    else if (character === '[' || character === ']') inClass = character === '[';
    else if (character === '(' && !inClass) deepest = Math.max(deepest, ++depth);
    else if (character === ')' && !inClass) depth--;
  }
  return deepest;
}

function lazy(node: AST.Quantifier): BadLiteral {
  return new BadLiteral(
    `the lazy quantifier in ${node.raw} is not supported: a lexeme is always the longest match`,
    'say what must not be inside, as in /"[^"]*"/, or subtract it: body ~ /.*/s - /.*-->.*/s',
  );
}

function assertion({ kind, raw }: AST.Assertion): BadLiteral {
  if (kind === 'lookahead' || kind === 'lookbehind') {
    return new BadLiteral(
      `the look-around ${raw} is not supported`,
      'to rule out words, subtract them: name ~ /\\w+/ - keyword; say what comes before or after in a ::= rule',
    );
  }
  return new BadLiteral(
    `the anchor ${raw} is not supported`,
    kind === 'word'
      ? 'leave it out: to keep a keyword from matching at the start of a longer name, add :lexeme ~ name latm => 0'
      : 'leave it out: a regex always matches a whole lexeme; to match a line end, write \\n',
  );
}
