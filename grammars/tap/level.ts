// One level of a stream, the top or a subtest: its counts, and the rules by which it passes.
import { NumberSet } from './number-set.js';
import type { TapEvent, TapPointLine, TapProblem, TapSummary } from './types.js';

/** A test point as the grammar finds it. */
export interface WrittenPoint extends Pick<
  TapPointLine,
  'description' | 'directive' | 'reason' | 'duration'
> {
  readonly ok: boolean;
  readonly number: number | null;
}

/** Where events go, and how many problems a level, or comments a point, may keep. */
export interface Output {
  readonly emit: (event: TapEvent) => void;
  readonly kept: number;
}

/** Judges the lines of one level. */
export class Level {
  readonly depth: number;
  readonly summary: TapSummary;
  strict: boolean;
  private hasVersion = false;
  private planLine = 0;
  /** Whether the plan came after a point, and no point has come after it. */
  private planIsLast = false;
  private readonly numbers = new NumberSet();
  /** The highest number written while there was no plan to check it against. */
  private highest = 0;
  private highestLine = 0;

  constructor(
    private readonly output: Output,
    parent: Level | null,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.strict = parent?.strict ?? false;
    this.summary = {
      ok: true,
      count: 0,
      failed: 0,
      todo: 0,
      skipped: 0,
      plan: null,
      planFollowed: true,
      skipReason: null,
      bailedOut: false,
      bailReason: null,
      version: parent?.summary.version ?? 12,
      name: null,
      finished: true,
      problems: [],
    };
  }

  version(version: number, text: string, line: number): void {
    const { summary, depth } = this;
    if (this.hasVersion || summary.plan !== null || summary.count > 0) return this.noise(text, line);
    this.hasVersion = true;
    summary.version = version;
    this.output.emit({ type: 'version', depth, line, version });
  }

  plan(plan: number, reason: string | null, line: number): void {
    const { summary, depth } = this;
    this.output.emit({ type: 'plan', depth, line, plan, reason });
    if (summary.plan !== null) {
      return this.breakPlan('second-plan', `a second plan; the first is on line ${this.planLine}`, line);
    }
    summary.plan = plan;
    if (plan === 0) summary.skipReason = reason ?? '';
    this.planLine = line;
    this.planIsLast = summary.count > 0;
    if (this.highest > plan) this.outOfRange(this.highest, this.highestLine);
  }

  /** Counts a point, and reports it. */
  point(written: WrittenPoint, line: number): TapPointLine {
    const { summary, depth } = this;
    const { description, directive, reason, duration } = written;
    summary.count++;
    const number = written.number ?? summary.count;
    const ok = written.ok || directive !== null;
    const point = { number, description, ok, writtenOk: written.ok, directive, reason, line, duration };
    this.output.emit({ type: 'point', depth, line, point });

    if (!ok) summary.failed++;
    else if (directive === 'skip') summary.skipped++;
    else if (directive === 'todo') summary.todo++;
    if (this.planIsLast) {
      this.planIsLast = false;
      this.breakPlan('misplaced-plan', 'the plan stands between test points', this.planLine);
    }
    if (written.number !== null) this.checkNumber(number, line);
    return point;
  }

  noise(text: string, line: number): void {
    this.output.emit({ type: 'noise', depth: this.depth, line, text });
    if (this.strict && !this.summary.bailedOut) {
      this.report('error', 'not-tap', 'this line is not TAP, and the strict pragma is on', line);
    }
  }

  /** Gives the verdict. After a bail out, it is no news that points or the plan are missing. */
  end(line: number): TapSummary {
    const { summary } = this;
    const { plan, count } = summary;
    if (summary.bailedOut) summary.planFollowed &&= plan === count;
    else if (plan === null) this.breakPlan('no-plan', `no plan, after ${tests(count)}`, line);
    else if (plan !== count) {
      const message = `planned ${tests(plan)}, but ran ${count}`;
      this.breakPlan(count < plan ? 'too-few' : 'too-many', message, this.planLine);
    }
    summary.ok &&= summary.failed === 0 && !summary.bailedOut;
    return summary;
  }

  report(severity: TapProblem['severity'], code: TapProblem['code'], message: string, line: number): void {
    const { summary, depth, output } = this;
    const problem = { code, severity, message, line };
    if (severity === 'error') summary.ok = false;
    if (summary.problems.length < output.kept) summary.problems.push(problem);
    output.emit({ type: 'problem', depth, line, problem });
  }

  private checkNumber(number: number, line: number): void {
    const { plan } = this.summary;
    if (number < 1 || (plan !== null && number > plan)) return this.outOfRange(number, line);
    if (!this.numbers.add(number))
      this.breakPlan('repeated-number', `test number ${number} is repeated`, line);
    if (number <= this.highest) return;
    this.highest = number;
    this.highestLine = line;
  }

  private outOfRange(number: number, line: number): void {
    const range = `1..${this.summary.plan ?? 'N'}`;
    this.breakPlan('number-out-of-range', `test number ${number} is outside the plan ${range}`, line);
  }

  private breakPlan(code: TapProblem['code'], message: string, line: number): void {
    this.summary.planFollowed = false;
    this.report('error', code, message, line);
  }
}

function tests(count: number): string {
  return count === 1 ? '1 test' : `${count} tests`;
}
