/** A stretch of text in UTF-16 units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A line and a column. Both start at 1; columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A grammar or an input, under the name that messages give it. */
export interface SourceFile {
  readonly name: string;
  readonly text: string;
  /** Where `text` begins, if a stream has forgotten what came before. Spans count from the true beginning. */
  readonly origin?: Position & { readonly offset: number };
}

/** A span of a known file. */
export interface Place extends Span {
  readonly file: SourceFile;
}
