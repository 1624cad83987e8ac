export type { Chooser, Forest, ForestNode, ForestReading } from './api/forest-types.js';
export { decodeStream } from './api/chunks.js';
export { Grammar } from './api/grammar.js';
export type {
  GrammarTypes,
  TypedForest,
  TypedGrammar,
  TypedNode,
  TypedRecognizer,
  TypedRecovery,
  TypedToken,
} from './api/typed.js';
export type {
  Checkpoint,
  Chunks,
  StreamOptions,
  Input,
  ParseOptions,
  Recognizer,
  Recovery,
  SuppliedToken,
  TreeOptions,
} from './api/types.js';
export type { CompileOptions, Notation, Resolve, ResolvedImport } from './compile-options.js';
export { compile } from './compile.js';
export { GrammarBuilder } from './compose/builder.js';
export type { LexemeOptions, Piece, RuleItem, RuleOptions, ValuesOf } from './compose/builder.js';
export { slif } from './compose/tag.js';
export type { SlifValue } from './compose/tag.js';
export type { Action, ActionContext, Actions } from './evaluate/actions.js';
export { walk } from './evaluate/tree.js';
export type { Tree, TreeNode, TreeToken, Visitor } from './evaluate/tree.js';
export type { CompileLimits } from './notation/limits.js';
export type { Limits } from './recognizer/budget.js';
export type { ParseEvent } from './recognizer/events.js';
export type { Progress } from './recognizer/progress.js';
export { indentation } from './steer/indentation.js';
export type { IndentationOptions } from './steer/indentation.js';
export { storedGrammar } from './stored.js';
export type { StoredGrammar } from './stored.js';
export type { Ambiguity, AmbiguityCause, Reading } from './text/ambiguity.js';
export { decode } from './text/decode.js';
export type { DecodeOptions } from './text/decode.js';
export type { LocatedDiagnostic } from './text/diagnostic.js';
export { AmbiguityError, EarleoError, GrammarError, LimitError, ParseError } from './text/errors.js';
export type { Repair } from './text/errors.js';
export { locate } from './text/locate.js';
export type { Position, Span } from './text/span.js';
