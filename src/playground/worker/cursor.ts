// What the parser knows after the text before the cursor.
import { Analysis } from '../../analyze/analysis.js';
import { Random } from '../../analyze/random.js';
import { ParseError } from '../../index.js';
import type { Grammar, Progress, Recognizer } from '../../index.js';
import type { Completions, CursorReport, Suggestion } from '../protocol.js';
import { LIMITS, spanOfRule } from './compiled.js';

const MAX_LISTED = 300;
const MAX_WORD_LENGTH = 100;

export function reportAt(grammar: Grammar, input: string, offset: number): CursorReport {
  const found = after(grammar, input, offset, (parse) => ({
    expected: parse.expected(),
    all: parse.progress(),
  }));
  if (found instanceof ParseError) {
    const obstacle = `The parse does not get as far as the cursor. On line ${found.line}: ${found.reason}`;
    return { obstacle, expected: [], rules: [], rulesLeftOut: 0 };
  }
  // The innermost first, and predictions last.
  const rules = found.all.sort((a, b) => Number(a.dot === 0) - Number(b.dot === 0) || b.origin - a.origin);
  const isWritten = ({ rule }: Progress, { lhs, rhs }: Progress['rule']): boolean =>
    lhs === rule.lhs && rhs === rule.rhs;
  return {
    expected: found.expected.slice(0, MAX_LISTED),
    rules: rules
      .slice(0, MAX_LISTED)
      .map((report) => ({ ...report, ruleSpan: spanOfRule(grammar, (rule) => isWritten(report, rule)) })),
    rulesLeftOut: Math.max(0, rules.length - MAX_LISTED),
  };
}

/** The keywords that the word before the cursor may become; failing those, if asked, all that may follow. */
export function completionsAt(
  grammar: Grammar,
  input: string,
  offset: number,
  explicit: boolean,
): Completions | null {
  const [word] = /[\p{L}\p{N}_]*$/u.exec(input.slice(Math.max(0, offset - MAX_WORD_LENGTH), offset))!;
  if (word === '') return explicit ? { from: offset, options: optionsAt(grammar, input, offset) } : null;

  const from = offset - word.length;
  // The shortest first, so that Enter never makes a longer keyword of a whole one.
  const keywords = optionsAt(grammar, input, from)
    .filter(({ label, sample }) => sample === undefined && label.toLowerCase().startsWith(word.toLowerCase()))
    .sort((a, b) => a.label.length - b.label.length);
  if (keywords.some(({ label }) => label.length > word.length)) return { from, options: keywords };
  if (!explicit) return null;

  const afterSpace = optionsAt(grammar, `${input.slice(0, offset)} `, offset + 1).map(({ label }) => label);
  const options = optionsAt(grammar, input, offset).map((option) => {
    const runsTogether = /^[\p{L}\p{N}_]/u.test(option.sample ?? option.label);
    return runsTogether && afterSpace.includes(option.label) ? { ...option, lead: ' ' } : option;
  });
  return { from: offset, options };
}

function optionsAt(grammar: Grammar, input: string, offset: number): Suggestion[] {
  const expected = after(grammar, input, offset, (parse) => new Set(parse.expected()));
  if (expected instanceof ParseError) return [];
  const { symbols, lexemes } = grammar.table;
  return lexemes.flatMap(({ match }, terminal) => {
    const { name } = symbols[terminal];
    if (!match || !expected.delete(name)) return [];
    if (match.kind === 'text') return { label: match.text };
    const sample = Analysis.of(grammar).lexicon.plainText(match, new Random(0));
    if (sample == null) return [];
    // A string that ignores case is a keyword too.
    return /^(['"]).*\1(:ic?)?$/s.test(name) ? { label: sample } : { label: name, sample };
  });
}

function after<T>(
  grammar: Grammar,
  input: string,
  offset: number,
  ask: (parse: Recognizer) => T,
): T | ParseError {
  try {
    const parse = grammar.recognizer({ limits: LIMITS });
    parse.write(input.slice(0, offset));
    return ask(parse);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}
