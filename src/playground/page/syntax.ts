// Colours a line of a grammar. For SLIF the patterns are those of the TextMate grammar, so editors and the page agree.
import slif from '../../../editors/slif.tmLanguage.json';
import type { Notation } from '../../compile-options.js';
import type { Span } from '../../text/span.js';

interface Pattern {
  readonly match: string;
  readonly name?: string;
  readonly captures?: Readonly<Record<string, { readonly name: string }>>;
}

/** Some patterns take quadratic time on a line that never closes them. */
const MAX_LINE_LENGTH = 2000;

const STANDARD: readonly Pattern[] = [
  { name: 'string.quoted', match: `"[^"]*"|'[^']*'|%[bdx][\\da-fA-F.\\-]+|#x[\\da-fA-F]+` },
  { name: 'entity.name.function', match: '(?:<[^<>]+>|[\\w\\-]+)(?=\\s*(?:::=|=))' },
  { name: 'variable.other', match: '<[^<>]+>|[\\w\\-]+' },
  { name: 'keyword.operator', match: '::=|[=|/*+?]' },
];
const LINE_COMMENT = { name: 'comment', match: ';.*' };
const BLOCK_COMMENT = { name: 'comment', match: '\\(\\*.*?(?:\\*\\)|$)|/\\*.*?(?:\\*/|$)' };

const PATTERNS: Record<Notation, readonly Pattern[]> = {
  slif: slif.patterns as Pattern[],
  bnf: [LINE_COMMENT, ...STANDARD],
  abnf: [LINE_COMMENT, ...STANDARD],
  ebnf: [BLOCK_COMMENT, ...STANDARD],
};

/** Gives a function that finds the TextMate scopes of a line, from left to right. */
export function scopeFinder(notation: Notation): (line: string) => (Span & { scope: string })[] {
  const patterns = PATTERNS[notation].map((pattern) => ({
    ...pattern,
    regex: new RegExp(pattern.match, 'duy'),
  }));
  return (line) => {
    const scopes = [];
    for (let at = 0; at < line.length && line.length <= MAX_LINE_LENGTH;) {
      let next = at + (line.codePointAt(at)! > 0xffff ? 2 : 1);
      for (const { regex, name, captures } of patterns) {
        regex.lastIndex = at;
        const groups = regex.exec(line)?.indices;
        if (!groups) continue;
        for (const [group, span] of groups.entries()) {
          const scope = group === 0 ? name : captures?.[group].name;
          if (span && scope) scopes.push({ start: span[0], end: span[1], scope });
        }
        next = regex.lastIndex;
        break;
      }
      at = next;
    }
    return scopes;
  };
}
