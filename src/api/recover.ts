import type { BoundActions } from '../evaluate/machine.js';
import { Output } from '../evaluate/programs.js';
import type { TreeNode } from '../evaluate/tree.js';
import { guardActions } from '../recovery/guard.js';
import { markRepairs } from '../recovery/marks.js';
import { readWithRepairs } from '../recovery/repairs.js';
import { treeOutput } from './session.js';
import type { Session } from './session.js';
import type { Input, Recovery, TreeOptions } from './types.js';

/** Runs a new session as `Grammar.recover`. */
export function recover(session: Session, input: Input): Recovery {
  const { engine, driver, reader } = session;
  const { actions, lossless, onEvent, onReject } = session.options as TreeOptions;
  // With no actions given, the caller may want only the tree. If the grammar needs some, `value` says so.
  let bound: BoundActions | undefined;
  try {
    bound = engine.bind(actions);
  } catch (error) {
    if (actions !== undefined) throw error;
  }

  session.load(input);
  const errors = readWithRepairs(driver, Boolean(onEvent ?? onReject));
  const repairs = errors.flatMap(({ repair }) => repair ?? []);
  const plain = session.evaluate(treeOutput(lossless)) as TreeNode;
  const tree = lossless ? plain : markRepairs(plain, repairs, reader.text);
  if (!bound) {
    const throwing = { enumerable: false, get: () => engine.bind(undefined) };
    return Object.defineProperty({ value: null, tree, errors }, 'value', throwing);
  }

  const functions = guardActions(bound.functions, repairs, errors);
  const value = session.evaluate(Output.Value, { ...bound, functions });
  errors.sort((a, b) => a.offset - b.offset);
  return { value, tree, errors };
}
