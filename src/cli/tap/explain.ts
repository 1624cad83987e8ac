// What a point's diagnostics say, whichever producer wrote them.
import { fileURLToPath } from 'node:url';
import type { TapPoint, TapSummary } from 'earleo/tap';

/** Why a test did not simply pass. */
export interface Explanation {
  /** May be empty. */
  readonly message: string;
  /** The lines of its comments and its YAML. */
  readonly details: readonly string[];
  /** In the source of the test. */
  readonly place: { readonly file: string; readonly line: number } | null;
  readonly comparison?: { readonly got: string; readonly expected: string };
}

type Fields = Readonly<Record<string, unknown>>;

/** TAP gives YAML no schema: the keys looked for are those of node:test, node-tap, tape, vitest and bats. */
export function explain(point: TapPoint<TapSummary>): Explanation {
  const { ok, reason, subtest, comments, yaml, diagnostics } = point;
  if (ok) return { message: reason || subtest?.skipReason || '', details: [], place: null };
  const fields = yaml?.error === undefined ? fieldsOf(yaml?.value) : salvage(yaml.text);
  const got = diagnostics?.got ?? scalar(fields.actual) ?? scalar(fields.found) ?? scalar(fields.got);
  const expected = diagnostics?.expected ?? scalar(fields.expected) ?? scalar(fields.wanted);
  const comparison = got === undefined || expected === undefined ? undefined : { got, expected };
  const said = scalar(fields.message) ?? scalar(fields.error) ?? scalar(fieldsOf(fields.error).message);
  return {
    message: said?.trim() || (comparison ? `got ${got}, expected ${expected}` : 'failed'),
    details: [...(yaml?.text ? yaml.text.slice(0, -1).split('\n') : []), ...comments],
    place: diagnostics?.file ? { file: diagnostics.file, line: diagnostics.line! } : placeIn(fields),
    comparison,
  };
}

/** vitest's blocks are not YAML if a string has several lines, but the first lines of these two are plain. */
function salvage(text: string): Fields {
  return { message: /^ *message: "(.*?)"?$/m.exec(text)?.[1], at: /^at: "(.*)"$/m.exec(text)?.[1] };
}

function placeIn(fields: Fields): Explanation['place'] {
  const at = fieldsOf(fields.at);
  const parts = [at.fileName ?? at.file, at.lineNumber ?? at.line].map(scalar);
  const text = scalar(fields.location) ?? scalar(fields.at) ?? parts.join(':');
  // `file:1:2`, or a stack frame: `Test.run (file:1:2)`.
  const frame = text.endsWith(')') ? text.slice(text.indexOf('(') + 1, -1) : text;
  const [, file, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(frame) ?? [];
  return file === undefined ? null : { file: asPath(file), line: Number(line) };
}

function asPath(file: string): string {
  try {
    return fileURLToPath(file);
  } catch {
    return file;
  }
}

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

function scalar(value: unknown): string | undefined {
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
}
