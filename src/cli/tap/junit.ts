// JUnit XML, as Jenkins, GitLab and Azure read it: a flat suite per stream, with subtests in the class names.
import { print } from '../output.js';
import { Run } from './run.js';
import type { Case, Source } from './run.js';

/** Returns whether every stream passes. */
export async function junit(sources: readonly Source[]): Promise<boolean> {
  const suites: { name: string; cases: Case[] }[] = [];
  let passes = true;
  for (const source of sources) {
    const run = new Run(source, 'all');
    const cases: Case[] = [];
    for await (const found of run.cases()) cases.push(found);
    suites.push({ name: source.name, cases });
    passes &&= run.result.ok;
  }
  await print(['<?xml version="1.0" encoding="UTF-8"?>\n']);
  await print([`<testsuites${attributes(totals(suites.flatMap(({ cases }) => cases)))}>\n`]);
  for (const { name, cases } of suites) await print(suite(name, cases));
  await print(['</testsuites>\n']);
  return passes;
}

function* suite(name: string, cases: readonly Case[]): Generator<string> {
  yield `  <testsuite${attributes({ name, ...totals(cases) })}>\n`;
  for (const found of cases) if (found.status !== 'warning') yield testCase(found, name);
  const warnings = cases.filter(({ status }) => status === 'warning');
  const lines = warnings.map(({ line, message }) => `line ${line}: ${message}\n`);
  if (lines.length > 0) yield `    <system-err>${escapeText(lines.join(''))}</system-err>\n`;
  yield '  </testsuite>\n';
}

function testCase({ name, path, status, duration, place, message, details }: Case, stream: string): string {
  const time = duration === null ? null : { time: seconds(duration) };
  const start = `    <testcase${attributes({ name, classname: [stream, ...path].join(' > '), ...time, ...place })}`;
  if (status === 'passed') return `${start}/>\n`;
  const outcome =
    status === 'failed'
      ? `<failure${attributes({ message })}>${escapeText(details.join('\n'))}</failure>`
      : `<skipped${attributes({ message: status === 'skipped' ? message : `${status}: ${message}` })}/>`;
  return `${start}>\n      ${outcome}\n    </testcase>\n`;
}

function totals(cases: readonly Case[]): Record<string, string | number> {
  const count = (...wanted: Case['status'][]): number =>
    cases.filter(({ status }) => wanted.includes(status)).length;
  return {
    tests: cases.length - count('warning'),
    failures: count('failed'),
    errors: 0,
    skipped: count('skipped', 'todo', 'excused'),
    time: seconds(cases.reduce((sum, { duration }) => sum + (duration ?? 0), 0)),
  };
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(6);
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  const escape = (value: string): string => escapeText(value).replace(/[\t\n]/g, reference);
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escape(String(value))}"`)
    .join('');
}

/** What XML cannot hold even as a reference, or a terminal would obey, is spelt as in JavaScript. */
function escapeText(text: string): string {
  return text
    .replace(
      /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
      (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function reference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
