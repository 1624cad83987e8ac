import { NO_ACTIONS } from '../evaluate/machine.js';
import { Output } from '../evaluate/programs.js';
import { framedTable } from '../stream/frames.js';
import { Harvester } from '../stream/harvester.js';
import { EarleoError, ParseError } from '../text/errors.js';
import { iterable } from './chunks.js';
import { Engine } from './engine.js';
import { unknownName } from './misuse.js';
import { treeOutput } from './session.js';
import { SteeredSession } from './steered-session.js';
import type { Chunks, Input, StreamOptions } from './types.js';

/** A larger chunk is read in pieces, so that its items need not all be held at once. */
const PIECE = 1 << 16;
const END = Symbol();

const framedEngines = new WeakMap<Engine, Map<string, Engine>>();

/** What is wrong with the call is thrown at once; what is wrong with the text, after the items before it. */
export function streamItems(
  engine: Engine,
  chunks: Chunks,
  options: StreamOptions,
): AsyncIterableIterator<unknown> {
  const framed = framedEngine(engine, options?.item);
  const session = new SteeredSession(framed, options);
  const [output, actions] = options.trees
    ? [treeOutput(options.lossless), NO_ACTIONS]
    : [Output.Value, framed.bind(options.actions)];
  return items(session, new Harvester(session, output, actions, options.limits?.held), iterable(chunks));
}

async function* items(
  session: SteeredSession,
  harvester: Harvester,
  chunks: Iterable<Input> | AsyncIterable<Input>,
): AsyncGenerator<unknown> {
  /** Writes a piece, or ends the text. */
  function* feed(piece: Input | typeof END): Generator<unknown> {
    const ready: unknown[] = [];
    let failure: { error: unknown } | undefined;
    try {
      if (piece === END) session.end();
      else session.write(piece);
    } catch (error) {
      failure = { error };
    }
    try {
      // An item that a handler has refused is not yielded.
      const until = failure?.error instanceof ParseError ? failure.error.offset : Infinity;
      harvester.harvest(ready, piece === END || failure !== undefined, until);
    } catch (error) {
      // It concerns earlier text than any error in reading.
      failure = { error };
    }
    yield* ready;
    if (failure) throw failure.error;
  }

  for await (const chunk of chunks)
    for (const piece of pieces(chunk)) for (const item of feed(piece)) yield item;
  for (const item of feed(END)) yield item;
}

function* pieces(chunk: Input): Generator<Input> {
  if (!(chunk?.length > PIECE)) yield chunk;
  else {
    for (let at = 0; at < chunk.length; at += PIECE) {
      yield typeof chunk === 'string' ? chunk.slice(at, at + PIECE) : chunk.subarray(at, at + PIECE);
    }
  }
}

function framedEngine(engine: Engine, item: StreamOptions['item']): Engine {
  const names = [item].flat();
  if (names.length === 0 || names.some((name) => typeof name !== 'string'))
    throw new EarleoError('bad-option', 'stream() needs the option item: a symbol, or a list of symbols');
  let byItem = framedEngines.get(engine);
  if (!byItem) framedEngines.set(engine, (byItem = new Map<string, Engine>()));
  const key = JSON.stringify(names);
  let framed = byItem.get(key);
  if (!framed) {
    const { table, sizes, inlineActions, automaton } = engine;
    const symbols = [...new Set(names)].flatMap((name) => {
      const named = automaton.grammar.symbolsNamed(name);
      if (named.length > 0) return named;
      throw unknownName(
        'symbol',
        name,
        table.symbols.map(({ name }) => name),
      );
    });
    byItem.set(key, (framed = new Engine(framedTable(table, symbols), sizes, inlineActions)));
  }
  return framed;
}
