import { actions } from '../../grammars/json/actions.js';
import source from '../../grammars/json/json.slif';
import { compile } from '../index.js';
import { reportAll } from './exit.js';
import type { Reader } from './languages.js';

/** Reads JSON for `earleo parse json --recover`, and prints its errors. */
export const recoverJson: Reader = (input, { fileName }) => {
  const { value, errors } = compile(source).recover(input, { actions, fileName });
  reportAll(errors);
  return value;
};
