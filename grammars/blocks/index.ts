import { compile, indentation } from 'earleo';
import source from './blocks.slif';

export const blocks = compile(source, { fileName: 'blocks.slif' });

/** The options that every parse of `blocks` needs. */
export const layout = indentation();
