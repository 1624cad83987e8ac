// What the page asks the worker, and what it is told. The answers are flat or shallow, so that they can be
// posted, and bounded, so that showing them cannot freeze the page.
import type { Tag } from '../diagram/markup.js';
import type { Progress } from '../recognizer/progress.js';
import type { Span } from '../text/span.js';
import type { State } from './state.js';

export interface Jobs {
  inspect(state: State): Inspection;
  progress(state: State, offset: number): CursorReport | null;
  complete(state: State, offset: number, explicit: boolean): Completions | null;
  diagrams(state: State): Tag[] | null;
  search(state: State): SearchResult | null;
}

export interface JobRequest {
  readonly job: keyof Jobs;
  readonly args: readonly unknown[];
}

export type JobReply = { readonly result: unknown } | { readonly failure: string };

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly help?: string;
  /** Absent if the problem has no place in the editor's text. */
  readonly span?: Span;
}

/** A node or a token. The rows of a tree stand in preorder. */
export interface TreeRow extends Span {
  readonly type: string;
  /** Only a token has it. It is shortened and quoted. */
  readonly text?: string;
  readonly repair?: 'missing' | 'skipped';
  readonly depth: number;
  /** The index of the parent's row, or -1. */
  readonly parent: number;
  /** The index of the first row that is not inside this one. */
  after: number;
}

export interface DrawnReading {
  readonly rule: string;
  /** Absent if the rule is in an imported file. */
  readonly ruleSpan?: Span;
  readonly drawing: Tag;
}

export interface DrawnAmbiguity extends Span {
  readonly headline: string;
  readonly help: string;
  readonly readings: readonly DrawnReading[];
}

export interface Inspection {
  /** Whether the grammar compiles. If not, there is nothing but its problems. */
  readonly compiled: boolean;
  readonly grammarProblems: readonly Problem[];
  readonly inputProblems: readonly Problem[];
  /** The first parse, or the repaired one. */
  readonly rows: readonly TreeRow[];
  /** The number of parses, in words. */
  readonly parses?: string;
  readonly ambiguities: readonly DrawnAmbiguity[];
}

export interface CursorReport {
  /** Why there is nothing to report. */
  readonly obstacle?: string;
  readonly expected: readonly string[];
  readonly rules: readonly (Progress & { readonly ruleSpan?: Span })[];
  readonly rulesLeftOut: number;
}

export interface Completions {
  /** Where the text to replace starts. */
  readonly from: number;
  readonly options: readonly Suggestion[];
}

export interface Suggestion {
  readonly label: string;
  /** One spelling of a lexeme that has many. For any other lexeme, the label is the text. */
  readonly sample?: string;
  /** What keeps the text apart from the word before it. */
  readonly lead?: string;
}

export interface SearchResult {
  readonly verdict: 'unambiguous' | 'ambiguous' | 'unknown';
  readonly message: string;
  readonly text?: string;
}
