// The workflow commands of GitHub Actions: an annotation for each failure and warning.
import { isAbsolute, relative, sep } from 'node:path';
import { escapeControls } from '../../text/escape.js';
import { print } from '../output.js';
import { Run } from './run.js';
import type { Case, Source } from './run.js';

/** Returns whether every stream passes. */
export async function github(sources: readonly Source[]): Promise<boolean> {
  let passes = true;
  for (const source of sources) {
    const run = new Run(source, 'trouble');
    for await (const found of run.cases()) {
      if (found.status !== 'excused') await print([annotation(found, source.name)]);
    }
    // A fixed word comes first, so that no name can make this line a command.
    await print([`${run.result.ok ? 'PASS' : 'FAIL'} ${escapeMessage(`${source.name}: ${run.tally()}`)}\n`]);
    passes &&= run.result.ok;
  }
  return passes;
}

function annotation({ status, path, name, place, line, message, details }: Case, stream: string): string {
  const where = place ? `file=${escapeProperty(inWorkspace(place.file))},line=${place.line},` : '';
  const title = escapeProperty([...path, name].join(' > '));
  const body = [message, ...details, `(${stream}:${line})`].join('\n');
  return `::${status === 'warning' ? 'warning' : 'error'} ${where}title=${title}::${escapeMessage(body)}\n`;
}

/** An annotation appears beside the code only if its path is relative to the repository. */
function inWorkspace(file: string): string {
  if (!isAbsolute(file)) return file;
  const inside = relative(process.env.GITHUB_WORKSPACE ?? process.cwd(), file).replaceAll(sep, '/');
  return inside.startsWith('../') ? file : inside;
}

function escapeMessage(text: string): string {
  const lines = text.replaceAll('%', '%25').split('\n').map(escapeControls);
  // The runner also obeys the old form `##[command]`, anywhere in a line.
  return lines.join('%0A').replaceAll('##[', '##\\u005b');
}

function escapeProperty(text: string): string {
  return escapeMessage(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
}
