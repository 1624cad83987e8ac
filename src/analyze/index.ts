export type { RuleReference } from '../grammar/spelling.js';
export { check } from './check.js';
export type { CheckReport } from './check.js';
export { classify } from './classify.js';
export type { Classification, Conflict, Tie } from './classify.js';
export { findAmbiguity } from './find-ambiguity.js';
export type { SearchOptions, Witness } from './find-ambiguity.js';
export { generate } from './generate.js';
export type { GenerateOptions } from './generate.js';
