import { actions } from '../../grammars/json/actions.js';
import grammar from '../../grammars/json/json.generated.js';
import { reportAll } from './exit.js';
import type { Reader } from './languages.js';

/** Reads JSON for `earleo parse json --recover`, and prints its errors. */
export const recoverJson: Reader = (input, { fileName }) => {
  const { value, errors } = grammar.recover(input, { actions, fileName });
  reportAll(errors);
  return value;
};
