import { indentation } from 'earleo';

export { default as blocks } from './blocks.generated.js';

/** The options that every parse of `blocks` needs. */
export const layout = indentation();
