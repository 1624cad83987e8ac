// Flattens the events of a stream into the test cases that CI systems and people want to hear of.
import { readTap } from 'earleo/tap';
import type { TapEvent, TapPoint, TapProblem, TapSummary } from 'earleo/tap';
import { explain } from './explain.js';
import type { Explanation } from './explain.js';

/** A stream to report on. */
export interface Source {
  readonly name: string;
  readonly chunks: AsyncIterable<Uint8Array>;
  readonly encoding: string | undefined;
}

/** A test, or a problem of a stream. */
export interface Case extends Explanation {
  /** The names of the subtests around it, outermost first. */
  readonly path: readonly string[];
  readonly name: string;
  /** A failure is `excused` if it is inside a subtest whose own point passes. */
  readonly status: 'passed' | 'failed' | 'skipped' | 'todo' | 'excused' | 'warning';
  /** In the stream. */
  readonly line: number;
  readonly duration: number | null;
}

interface Subtest {
  readonly parent: Subtest | null;
  name: string;
  /** Whether its point passes. */
  passes: boolean;
}

/** A case whose path, and whether it is excused, are not known until the subtests around it end. */
interface Held {
  readonly subtest: Subtest | null;
  readonly found: Omit<Case, 'path'>;
}

/** How many of the last lines that are not TAP are shown when a stream ends too soon. */
const NOISE_SHOWN = 20;

/** One stream's cases, and their totals so far. */
export class Run {
  /** Set when the cases have been read. */
  result!: TapSummary;
  private readonly totals = { passed: 0, failed: 0, skipped: 0, todo: 0, excused: 0 };
  /** By depth; the top level is null. */
  private readonly open: (Subtest | null)[] = [null];
  private readonly ended = new WeakMap<TapSummary, Subtest>();
  private readonly held: Held[] = [];
  private isHolding = false;
  private readonly noise: string[] = [];

  /** With `'trouble'`, tests that do not fail are only counted, and take no memory. */
  constructor(
    private readonly source: Source,
    private readonly wanted: 'all' | 'trouble',
  ) {}

  /** The cases, each as soon as the top-level test that it is in has ended. */
  async *cases(onEvent?: (event: TapEvent) => void): AsyncGenerator<Case> {
    const { chunks, encoding } = this.source;
    const yaml = this.wanted === 'all' || (({ ok }: { ok: boolean }): boolean => !ok);
    for await (const event of readTap(chunks, { encoding, yaml })) {
      onEvent?.(event);
      this.note(event);
      if (this.isHolding || this.held.length === 0) continue;
      for (const held of this.held.splice(0)) yield this.release(held);
    }
  }

  /** The totals in words, once the cases have been read. */
  tally(): string {
    const { skipReason } = this.result;
    const counts = Object.entries(this.totals).flatMap(([status, count]) =>
      count > 0 ? `${count} ${status}` : [],
    );
    if (skipReason !== null) counts.push(`all skipped${skipReason && `: ${skipReason}`}`);
    return counts.join(', ');
  }

  private note(event: TapEvent): void {
    switch (event.type) {
      case 'subtestStart':
        this.open.push({ parent: this.open[event.depth - 1], name: '', passes: false });
        this.isHolding = true;
        break;
      case 'subtestEnd': {
        const subtest = this.open.pop()!;
        subtest.name = event.result.name || '(unnamed)';
        this.ended.set(event.result, subtest);
        break;
      }
      case 'pointEnd': {
        const { subtest, ok } = event.point;
        if (subtest) this.ended.get(subtest)!.passes = ok && subtest.finished;
        if (subtest && event.depth === 0) this.isHolding = false;
        if (isCase(event.point)) this.addPoint(event.point, event.depth);
        break;
      }
      case 'problem':
        this.addProblem(event.problem, event.depth);
        break;
      case 'noise':
        if (this.noise.push(event.text) > NOISE_SHOWN) this.noise.shift();
        break;
      case 'result':
        this.result = event.result;
        this.isHolding = false;
    }
  }

  private addPoint(point: TapPoint<TapSummary>, depth: number): void {
    const { description, number, directive, ok, line, duration, subtest } = point;
    const isSkipped = directive === 'skip' || (ok && subtest?.plan === 0);
    const status = directive === 'todo' ? 'todo' : isSkipped ? 'skipped' : ok ? 'passed' : 'failed';
    if (ok) this.totals[status]++;
    if (ok && this.wanted === 'trouble') return;
    const name = description || subtest?.name || `test ${number}`;
    this.hold(this.open[depth], { name, status, line, duration, ...explain(point) });
  }

  private addProblem({ code, severity, message, line }: TapProblem, depth: number): void {
    // A producer that stops early has most likely said why.
    const details = code === 'no-plan' || code === 'too-few' ? this.noise.splice(0) : [];
    const status = severity === 'error' ? 'failed' : 'warning';
    this.hold(this.open[depth], {
      name: message,
      status,
      line,
      duration: null,
      message,
      details,
      place: null,
    });
  }

  private hold(subtest: Subtest | null, found: Held['found']): void {
    // A copy, because a slice of the input would keep its whole chunk alive.
    this.held.push({ subtest, found: this.isHolding ? structuredClone(found) : found });
  }

  private release({ subtest, found }: Held): Case {
    const path: string[] = [];
    let { status } = found;
    for (let around = subtest; around; around = around.parent) {
      path.push(around.name);
      if (around.passes && status === 'failed') status = 'excused';
    }
    if (status === 'failed' || status === 'excused') this.totals[status]++;
    return { ...found, status, path: path.reverse() };
  }
}

/** A point that only sums up its subtest is no case: those inside it are. */
function isCase({ subtest, ok, yaml, comments }: TapPoint<TapSummary>): boolean {
  if (subtest === null || subtest.count === 0) return true;
  // Where a subtest died, only the comments of its point say why.
  if (!ok && subtest.plan === null && comments.length > 0) return true;
  const failureType = (yaml?.value as { failureType?: unknown } | null | undefined)?.failureType;
  return !ok && (subtest.ok || (yaml !== null && failureType !== 'subtestsFailed'));
}
