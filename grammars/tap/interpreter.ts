// Turns the lines and the nesting that the grammar finds into events. It decides what belongs to which point.
import { readDiagnostics } from './diagnostics.js';
import { Level } from './level.js';
import type { Output, WrittenPoint } from './level.js';
import { STEP, marginOf } from './nesting.js';
import type { TapOptions, TapPoint, TapSummary, TapText } from './types.js';
import { durationIn, readYaml } from './yaml.js';

/** A level that is open. */
interface Frame {
  readonly level: Level;
  /** The line on which it began. */
  readonly line: number;
  /** The last point, while more may come that belongs to it. */
  point: TapPoint<TapSummary> | null;
  takesComments: boolean;
  /** The name in the last `# Subtest` comment, if no point has come since. */
  announced: string | null | undefined;
  /** Whether a `# Subtest` comment that is its first line would be its own, as in old node-tap. */
  readonly isUnannounced: boolean;
  /** The brace that opened it. */
  readonly brace: Brace | null;
}

/** A `{` that may open a subtest: on the line of a point, which then has two readings, or alone. */
type Brace = { line: number; asText: WrittenPoint; asOpening: WrittenPoint } | TapText;

/** Has a method for each item of tap.slif. */
export class Interpreter {
  private readonly frames: Frame[] = [];
  private top: Frame;
  /** The last line read. */
  private line = 0;
  /** A brace whose meaning the next line that is not blank will show. */
  private brace: Brace | null = null;
  /** The subtest that the point now being read closes. */
  private closing: Frame | null = null;
  /** The subtest that has been opened for the line now being read, and not yet reported. */
  private starting: Frame | null = null;

  constructor(
    private readonly output: Output,
    private readonly readsYaml: TapOptions['yaml'],
  ) {
    this.top = this.push(new Level(output, null), null, false);
  }

  indent(): void {
    this.settle();
    const parent = this.top;
    this.endPoint(parent);
    this.starting = this.push(new Level(this.output, parent.level), null, parent.announced === undefined);
    this.starting.level.summary.name = parent.announced ?? null;
    parent.announced = undefined;
  }

  open(): void {
    const brace = this.brace!;
    this.brace = null;
    if ('asOpening' in brace) this.addPoint(brace.asOpening, brace.line, null);
    const { level, point } = this.top;
    this.starting = this.push(new Level(this.output, level), brace, false);
    this.starting.level.summary.name = point!.description;
  }

  dedent(): void {
    this.settle();
    const { brace, level } = (this.closing = this.pop());
    if (brace === null) return;
    // No `}` has come, so the brace was text.
    level.summary.name = null;
    if ('text' in brace) this.top.level.noise(brace.text, brace.line);
    else
      Object.assign(this.top.point!, { description: brace.asText.description, reason: brace.asText.reason });
  }

  close(): void {
    this.nextLine();
    const subtest = this.endSubtest(this.pop());
    this.top.point!.subtest = subtest;
  }

  cut(): void {
    this.settle();
    const frame = this.pop();
    const { level, point } = this.top;
    frame.level.summary.finished = false;
    const subtest = this.endSubtest(frame);
    if (frame.brace) point!.subtest = subtest;
    if (!subtest.bailedOut)
      level.report('warning', 'unfinished-subtest', 'this subtest never ends', frame.line);
  }

  loneBrace(text: string): void {
    const line = this.nextLine();
    this.brace = { line, text };
  }

  /** `asOpening` is what a point with a brace says if that opens a subtest. */
  point(asText: WrittenPoint, asOpening: WrittenPoint | null): void {
    const line = this.nextLine();
    const { closing } = this;
    if (closing) {
      this.closing = null;
      closing.level.summary.name ??= asText.description;
      this.addPoint(asText, line, this.endSubtest(closing));
    } else if (asOpening) this.brace = { line, asText, asOpening };
    else this.addPoint(asText, line, null);
  }

  yaml(dashes: string, rows: readonly (string | null)[]): void {
    const line = this.nextLine();
    this.line += rows.length + 1;
    const margin = marginOf(dashes);
    let text = '';
    for (const row of rows) text += row === null ? '\n' : `${row.slice(Math.min(margin, marginOf(row)))}\n`;
    const { readsYaml } = this;
    const point = this.top.point!;
    const yaml = (typeof readsYaml === 'function' ? readsYaml(point) : readsYaml) ? readYaml(text) : { text };
    point.yaml = yaml;
    point.duration ??= durationIn(yaml);
    this.output.emit({ type: 'yaml', depth: this.top.level.depth, line, yaml });
  }

  brokenYaml(dashes: string, rows: readonly (string | null)[]): void {
    for (const row of [dashes, ...rows]) {
      const line = this.nextLine();
      if (row?.trim()) this.top.level.noise(row, line);
    }
  }

  plan(count: number, reason: string | null): void {
    const line = this.nextLine();
    this.endPoint(this.top);
    this.top.level.plan(count, reason, line);
  }

  version(version: number, text: string): void {
    this.top.level.version(version, text, this.nextLine());
  }

  pragma(key: string, on: boolean): void {
    const line = this.nextLine();
    const { level } = this.top;
    if (key === 'strict') level.strict = on;
    this.output.emit({ type: 'pragma', depth: level.depth, line, key, on });
  }

  bailOut(reason: string): void {
    const line = this.nextLine();
    this.endPoint(this.top);
    for (const { level } of this.frames)
      Object.assign(level.summary, { bailedOut: true, bailReason: reason });
    this.output.emit({ type: 'bailOut', depth: this.top.level.depth, line, reason });
    this.frames[0].level.report('error', 'bail-out', reason ? `bailed out: ${reason}` : 'bailed out', line);
  }

  comment(margin: number, text: string): void {
    const line = this.nextLine();
    const frame = this.frameAt(margin);
    const { point } = frame;
    const belongsToPoint = point !== null && frame.takesComments;
    if (belongsToPoint && point.comments.length < this.output.kept) point.comments.push(text);
    this.output.emit({ type: 'comment', depth: frame.level.depth, line, text, belongsToPoint });
  }

  heading(name: string | null): void {
    const { top } = this;
    if (top === this.starting && top.isUnannounced) top.level.summary.name = name;
    else top.announced = name;
    this.settle();
    top.takesComments = false;
    this.comment(Infinity, name === null ? 'Subtest' : `Subtest: ${name}`);
  }

  noise(margin: number, text: string): void {
    const { level } = this.frameAt(this.top.level.summary.bailedOut ? 0 : margin);
    level.noise(text, this.nextLine());
  }

  blank(): void {
    this.line++;
  }

  /** Call when the text has ended. */
  end(): void {
    this.settle();
    this.endPoint(this.top);
    const line = Math.max(this.line, 1);
    this.output.emit({ type: 'result', depth: 0, line, result: this.top.level.end(line) });
  }

  private nextLine(): number {
    this.settle();
    return ++this.line;
  }

  /** Reports what had to wait for the next line. A brace that is still waiting has opened nothing. */
  private settle(): void {
    const { brace, starting } = this;
    if (starting) {
      const { depth, summary } = starting.level;
      this.starting = null;
      this.output.emit({ type: 'subtestStart', depth, line: starting.line, name: summary.name });
    } else if (brace) {
      this.brace = null;
      if ('text' in brace) this.top.level.noise(brace.text, brace.line);
      else this.addPoint(brace.asText, brace.line, null);
    }
  }

  private addPoint(written: WrittenPoint, line: number, subtest: TapSummary | null): void {
    const { top } = this;
    this.endPoint(top);
    const { number, description, ok, writtenOk, directive, reason, duration } = top.level.point(
      written,
      line,
    );
    // prettier-ignore
    top.point = {
      number, description, ok, writtenOk, directive, reason, line, duration,
      yaml: null, subtest, comments: [], diagnostics: null,
    };
    top.takesComments = true;
    top.announced = undefined;
  }

  private endPoint(frame: Frame): void {
    const { point, level } = frame;
    if (point === null) return;
    frame.point = null;
    const { line, writtenOk, directive, subtest, comments } = point;
    if (!writtenOk && comments.length > 0) point.diagnostics = readDiagnostics(comments);
    this.output.emit({ type: 'pointEnd', depth: level.depth, line, point });
    if (!writtenOk) return;
    if (directive === 'todo' && subtest?.ok !== false) {
      level.report('warning', 'unexpected-success', `${nameOf(point)} passes, but is marked TODO`, line);
    } else if (directive === null && subtest?.ok === false && !subtest.bailedOut) {
      level.report(
        'warning',
        'ok-over-failing-subtest',
        `${nameOf(point)} is ok, but its subtest fails`,
        line,
      );
    }
  }

  private endSubtest(frame: Frame): TapSummary {
    const { level } = frame;
    const { line } = this;
    this.endPoint(frame);
    const result = level.end(line);
    this.output.emit({ type: 'subtestEnd', depth: level.depth, line, result });
    return result;
  }

  /** The level that a comment or a line of noise belongs to. */
  private frameAt(margin: number): Frame {
    return this.frames[Math.min(Math.floor(margin / STEP), this.frames.length - 1)];
  }

  private push(level: Level, brace: Brace | null, isUnannounced: boolean): Frame {
    const line = this.line + 1;
    this.top = { level, line, point: null, takesComments: false, announced: undefined, isUnannounced, brace };
    this.frames.push(this.top);
    return this.top;
  }

  private pop(): Frame {
    const frame = this.frames.pop()!;
    this.top = this.frames[this.frames.length - 1];
    return frame;
  }
}

function nameOf({ number, description }: Pick<TapPoint, 'number' | 'description'>): string {
  return description === '' ? `test ${number}` : `test ${number} (${description})`;
}
