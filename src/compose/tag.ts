import type { Grammar } from '../api/grammar.js';
import type { Action } from '../evaluate/actions.js';
import type { CompileOptions } from '../compile-options.js';
import { compileWith } from '../compile.js';
import { EarleoError } from '../text/errors.js';
import { quote } from '../text/escape.js';
import { InlineActions, writeLiteral } from './writer.js';

/** What may be interpolated: an action, a literal, a choice of literals, or a number for an adverb. */
export type SlifValue = Action | string | RegExp | readonly (string | RegExp)[] | number;

const HOLE = '\uffff';

/** A comment, or else a string, class, regex or bracketed name, closed or not. */
const ENCLOSURE =
  /#.*|('[^'\n\r]*'?|"(?:\\.|[^"\n\r])*"?|\[(?:\\.|\[:\^?\w+:\]|[^\]\n\r])*\]?|\/(?:\\.|\[(?:\\.|[^\]\n\r])*\]?|[^/\n\r])*\/?|<(?:\\.|[^>])*>?)/g;

/**
 * Compiles a template as SLIF. Backslashes are raw. An interpolated function is an action, a string or a
 * regex is a literal, and an array of those is a choice. `slif(options)` gives a tag with those options.
 *
 * @example
 * const sum = slif`Sum ::= /\d+/ ('+') /\d+/  action => ${([a, b]) => Number(a) + Number(b)}`;
 */
export function slif(template: TemplateStringsArray, ...values: SlifValue[]): Grammar;
export function slif(
  options: CompileOptions,
): (template: TemplateStringsArray, ...values: SlifValue[]) => Grammar;
export function slif(first: TemplateStringsArray | CompileOptions, ...values: SlifValue[]): unknown {
  if (typeof first !== 'object' || first === null)
    throw new EarleoError('bad-argument', 'slif is a template tag; to compile a string, call compile');
  if ('raw' in first) return compileTemplate(first, values, {});
  return (template: TemplateStringsArray, ...own: SlifValue[]) => compileTemplate(template, own, first);
}

function compileTemplate(
  { raw }: TemplateStringsArray,
  values: readonly SlifValue[],
  options: CompileOptions,
): Grammar {
  for (const [, enclosure] of raw
    .map((text) => text.replaceAll(HOLE, ' '))
    .join(HOLE)
    .matchAll(ENCLOSURE)) {
    if (!enclosure?.includes(HOLE)) continue;
    const where = quote(enclosure.replaceAll(HOLE, '${…}'));
    throw new EarleoError(
      'bad-argument',
      `a value is interpolated inside ${where}; it is a literal already, so let it stand alone`,
    );
  }
  const actions = new InlineActions();
  const write = (value: SlifValue): string => {
    if (typeof value === 'function') return actions.nameOf(value);
    if (typeof value === 'number') return String(value);
    return Array.isArray(value)
      ? `{ ${value.map(writeLiteral).join(' | ') || '/[]/'} }`
      : writeLiteral(value);
  };
  // Spaces keep a value from running into its neighbours; a count and the modifier :i must touch theirs.
  const spaced = values.map((value, i) =>
    typeof value === 'number' || raw[i + 1].startsWith(':i') ? write(value) : ` ${write(value)} `,
  );
  return compileWith(String.raw({ raw }, ...spaced), options, { actions: actions.byName });
}
