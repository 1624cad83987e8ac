// TeamCity's service messages: a suite for each stream and subtest.
import { print } from '../output.js';
import { Run } from './run.js';
import type { Case, Source } from './run.js';

/** Returns whether every stream passes. */
export async function teamcity(sources: readonly Source[]): Promise<boolean> {
  let passes = true;
  for (const source of sources) {
    const run = new Run(source, 'all');
    const open: string[] = [];
    for await (const found of run.cases())
      await print([...enter(open, [source.name, ...found.path]), ...test(found)]);
    await print(enter(open, []));
    passes &&= run.result.ok;
  }
  return passes;
}

/** Finishes and starts suites until those that are open are `path`. */
function* enter(open: string[], path: readonly string[]): Generator<string> {
  let shared = 0;
  while (shared < open.length && open[shared] === path[shared]) shared++;
  while (open.length > shared) yield serviceMessage('testSuiteFinished', { name: open.pop()! });
  for (const name of path.slice(shared)) {
    open.push(name);
    yield serviceMessage('testSuiteStarted', { name });
  }
}

function* test({ name, status, message, details, comparison, duration }: Case): Generator<string> {
  if (status === 'warning') {
    yield serviceMessage('message', { text: message, status: 'WARNING' });
    return;
  }
  yield serviceMessage('testStarted', { name });
  if (status === 'failed') {
    const diff = comparison && {
      type: 'comparisonFailure',
      expected: comparison.expected,
      actual: comparison.got,
    };
    yield serviceMessage('testFailed', { name, message, details: details.join('\n'), ...diff });
  } else if (status !== 'passed') yield serviceMessage('testIgnored', { name, message: message || status });
  yield serviceMessage(
    'testFinished',
    duration === null ? { name } : { name, duration: duration.toFixed(0) },
  );
}

function serviceMessage(kind: string, values: Readonly<Record<string, string>>): string {
  const attributes = Object.entries(values).map(([name, value]) => ` ${name}='${escape(value)}'`);
  return `##teamcity[${kind}${attributes.join('')}]\n`;
}

function escape(text: string): string {
  return text.replace(/[|'[\]]/g, '|$&').replace(/[\p{Cc}\p{Cs}\u2028-\u202e]/gu, (character) => {
    if (character === '\n') return '|n';
    return character === '\r' ? '|r' : `|0x${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
