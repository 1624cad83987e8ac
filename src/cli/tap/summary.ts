// The report for people: progress on a terminal, each failure with its diagnostics, and the totals.
import type { TapEvent } from 'earleo/tap';
import { escapeControls } from '../../text/escape.js';
import { print } from '../output.js';
import { Run } from './run.js';
import type { Case, Source } from './run.js';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';
const COLOURS = { PASS: 32, FAIL: 31, WARN: 33 };

/** Returns whether every stream passes. */
export async function summary(sources: readonly Source[]): Promise<boolean> {
  let passing = 0;
  for (const source of sources) {
    const run = new Run(source, 'trouble');
    const progress = process.stdout.isTTY && process.env.TERM !== 'dumb' ? new Progress() : undefined;
    try {
      for await (const found of run.cases(progress?.note)) {
        if (found.status === 'excused') continue;
        progress?.clear();
        await print(describe(found, source.name));
      }
    } finally {
      progress?.stop();
    }
    await print([
      `${label(run.result.ok ? 'PASS' : 'FAIL')} ${escapeControls(`${source.name}: ${run.tally()}`)}\n`,
    ]);
    if (run.result.ok) passing++;
  }
  if (sources.length > 1) await print([`\n${passing} of ${sources.length} streams pass\n`]);
  return passing === sources.length;
}

function* describe({ status, path, name, place, line, details }: Case, stream: string): Generator<string> {
  yield `${label(status === 'warning' ? 'WARN' : 'FAIL')} ${escapeControls([...path, name].join(' > '))}\n`;
  const inStream = `${stream}:${line}`;
  yield `  at ${escapeControls(place ? `${place.file}:${place.line} (${inStream})` : inStream)}\n`;
  for (const detail of details)
    yield `  | ${detail.split('\t').map(escapeControls).join('\t')}`.trimEnd() + '\n';
  yield '\n';
}

function label(word: keyof typeof COLOURS): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? `\x1b[1;${COLOURS[word]}m${word}\x1b[0m` : word;
}

/** A line that is drawn over and over. It holds only counts, so it never wraps. */
class Progress {
  private points = 0;
  private failing = 0;
  private done = 0;
  private plan: number | null = null;
  private readonly timer = setInterval(() => this.draw(), REDRAW_MS);

  readonly note = (event: TapEvent): void => {
    if (event.type === 'plan' && event.depth === 0) this.plan ??= event.plan;
    if (event.type !== 'point') return;
    if (event.depth === 0) this.done++;
    if (!event.point.ok) this.failing++;
    if (this.points++ === 0) this.draw();
  };

  clear(): void {
    if (this.points > 0) process.stdout.write(CLEAR_LINE);
  }

  stop(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private draw(): void {
    if (this.points === 0) return;
    const share = this.plan ? `[${this.done}/${this.plan}] ` : '';
    process.stdout.write(`${CLEAR_LINE}${share}${this.points - this.failing} ok, ${this.failing} not ok`);
  }
}
