/** The options of `parseTap` and `readTap`. */
export interface TapOptions {
  /**
   * Reads YAML blocks to their `value`: all, or those of the points that a function picks.
   * Without this, blocks are only text and the `yaml` package is not loaded.
   */
  readonly yaml?: boolean | ((point: TapPointLine) => boolean);
  /** The encoding of bytes that have no byte order mark. The default is UTF-8, or evident UTF-16. */
  readonly encoding?: string;
}

/** The verdict on a stream or a subtest. The counts are those of its own level. */
export interface TapSummary {
  /** Whether it passes. */
  ok: boolean;
  /** The test points read. */
  count: number;
  /** The `not ok` points with neither TODO nor SKIP. */
  failed: number;
  /** The points with a TODO directive. */
  todo: number;
  /** The points with a SKIP directive. */
  skipped: number;
  /** N of the first `1..N`. */
  plan: number | null;
  /** Whether there is one plan, in its proper place, and the points agree with it in count and numbers. */
  planFollowed: boolean;
  /** Why all is skipped, if the plan is `1..0`; empty if it does not say. */
  skipReason: string | null;
  /** Whether there was a bail out, here or deeper. */
  bailedOut: boolean;
  /** The reason of the bail out; empty if it gives none. */
  bailReason: string | null;
  /** That of the version line, else that of the parent, else 12. */
  version: number;
  /** A subtest's name: that of its `# Subtest:` comment, else the description of its point. */
  name: string | null;
  /** False for a subtest that was never closed. */
  finished: boolean;
  /** What is wrong, apart from failed points. `readTap` keeps the first 1,000; its events have them all. */
  problems: TapProblem[];
}

/** A whole stream or subtest. */
export interface TapResult extends TapSummary {
  /** Those of this level, in order. */
  points: TapPoint[];
  /** The direct subtests, finished or not. */
  subtests: TapResult[];
  /** The comments that belong to no point. */
  comments: TapText[];
  /** The lines that are not TAP, in order. */
  noise: TapText[];
}

/** What the line of a test point says. */
export interface TapPointLine {
  /** As written, or else the point's position. */
  number: number;
  description: string;
  /** As it counts: true for `ok`, and for `not ok` with a directive. */
  ok: boolean;
  /** As it was written: true for `ok`. */
  writtenOk: boolean;
  directive: 'todo' | 'skip' | null;
  /** That of the directive; empty if it gives none. */
  reason: string | null;
  /** In the stream, from 1. */
  line: number;
  /** In milliseconds: from `# time=`, or else from `duration_ms` in YAML that has been read. */
  duration: number | null;
}

/** A test point, with all that belongs to it. */
export interface TapPoint<Subtest extends TapSummary = TapResult> extends TapPointLine {
  /** The block that follows it. */
  yaml: TapYaml | null;
  /** The subtest that it closes. */
  subtest: Subtest | null;
  /** The comments that follow it, each without its `# `. `readTap` keeps the first 1,000. */
  comments: string[];
  /** What the comments of a `not ok` point say of the failure. */
  diagnostics: TapDiagnostics | null;
}

/** A YAML block. */
export interface TapYaml {
  /** The lines between `---` and `...`, without the block's indentation. */
  text: string;
  /** With the option `yaml`, if the text is valid. */
  value?: unknown;
  /** With the option `yaml`, if it is not. */
  error?: string;
}

/** A failure as Test::More or Test2 describe it. What they do not say is null. */
export interface TapDiagnostics {
  /** With `line`, the place in the test's source. */
  file: string | null;
  line: number | null;
  got: string | null;
  expected: string | null;
  /** Where in a structure `got` and `expected` are, such as `{a}[0]`. */
  path: string | null;
  /** The rows of a Test2 comparison table. */
  rows: TapTableRow[];
}

/** A row of a Test2 comparison table. A cell of a column that the table lacks is empty. */
export interface TapTableRow {
  path: string;
  got: string;
  op: string;
  check: string;
}

/** A line of text, without its line break. */
export interface TapText {
  line: number;
  text: string;
}

/** Something wrong with a stream. An error makes it fail; a warning does not. */
export interface TapProblem {
  code:
    | 'no-plan'
    | 'second-plan'
    | 'misplaced-plan'
    | 'too-few'
    | 'too-many'
    | 'number-out-of-range'
    | 'repeated-number'
    | 'not-tap'
    | 'bail-out'
    | 'ok-over-failing-subtest'
    | 'unfinished-subtest'
    | 'unexpected-success';
  severity: 'error' | 'warning';
  message: string;
  /** In the stream, from 1. */
  line: number;
}

/** What `readTap` yields. `depth` is 0 at the top; for the start and end of a subtest, it is the subtest's own. */
export type TapEvent = { depth: number; line: number } & (
  | { type: 'version'; version: number }
  | { type: 'plan'; plan: number; reason: string | null }
  | { type: 'pragma'; key: string; on: boolean }
  | { type: 'point'; point: TapPointLine }
  | { type: 'pointEnd'; point: TapPoint<TapSummary> }
  | { type: 'comment'; text: string; belongsToPoint: boolean }
  | { type: 'yaml'; yaml: TapYaml }
  | { type: 'subtestStart'; name: string | null }
  | { type: 'subtestEnd'; result: TapSummary }
  | { type: 'bailOut'; reason: string }
  | { type: 'noise'; text: string }
  | { type: 'problem'; problem: TapProblem }
  | { type: 'result'; result: TapSummary }
);
