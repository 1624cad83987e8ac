// Errors for calls that are wrong whatever the input.
import { checkLimits, unknownOption } from '../compile-options.js';
import { PARSE_LIMITS } from '../recognizer/budget.js';
import { EarleoError } from '../text/errors.js';
import { quote } from '../text/escape.js';
import { nearest } from '../text/nearest.js';
import type { ParseOptions, StreamOptions, TreeOptions } from './types.js';

// As records, so that the type checker misses no name.
const OPTIONS = namesOf<TreeOptions & StreamOptions>({
  actions: true,
  ambiguity: true,
  state: true,
  onEvent: true,
  onReject: true,
  rejection: true,
  exhaustion: true,
  limits: true,
  fileName: true,
  encoding: true,
  lossless: true,
  item: true,
  trees: true,
});

export function checkOptions(options: ParseOptions): void {
  if (typeof options !== 'object' || options === null)
    throw new EarleoError('bad-option', 'the options of a parse must be an object');
  for (const key in options) {
    if (OPTIONS.has(key) || !Object.hasOwn(options, key) || options[key as keyof ParseOptions] === undefined)
      continue;
    throw key === 'start'
      ? new EarleoError('bad-option', '"start" is an option of compile, not of a parse')
      : unknownOption('a parse', key, [...OPTIONS]);
  }
  const { ambiguity, rejection, exhaustion, limits } = options;
  if (ambiguity !== undefined) checkChoice('ambiguity', ambiguity, 'error', 'first');
  if (rejection !== undefined) checkChoice('rejection', rejection, 'event', 'fatal');
  if (exhaustion !== undefined) checkChoice('exhaustion', exhaustion, 'event', 'fatal');
  if (limits !== undefined) checkLimits(limits, PARSE_LIMITS);
}

export function unknownName(what: string, name: string, known: Iterable<string>): EarleoError {
  const names = [...known];
  const near =
    [`'${name}'`, `"${name}"`, String(name).replace(/^<|>$/g, '')].find((spelling) =>
      names.includes(spelling),
    ) ?? nearest(String(name), names);
  const hint = near === undefined ? '' : `; did you mean ${quote(near)}?`;
  return new EarleoError('unknown-name', `the grammar has no ${what} named ${quote(String(name))}${hint}`);
}

export function checkRange(what: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new EarleoError(
    'out-of-range',
    `${what} must be a whole number from ${least} to ${most}, not ${value}`,
  );
}

export function wrongMoment(message: string): EarleoError {
  return new EarleoError('wrong-moment', message);
}

function checkChoice(name: string, value: string, one: string, other: string): void {
  if (value === one || value === other) return;
  throw new EarleoError('bad-option', `${name} must be '${one}' or '${other}', not ${quote(String(value))}`);
}

function namesOf<Options>(names: Record<keyof Options, true>): ReadonlySet<string> {
  return new Set(Object.keys(names));
}
