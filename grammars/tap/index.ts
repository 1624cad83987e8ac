import { decode, decodeStream } from 'earleo';
import type { Chunks, Input, ParseOptions } from 'earleo';
import { ITEMS, actions } from './actions.js';
import { Collector } from './collector.js';
import { Interpreter } from './interpreter.js';
import { cleanLog, cleanPieces } from './log.js';
import { Nesting } from './nesting.js';
import grammar from './tap.generated.js';
import type { TapEvent, TapOptions, TapResult } from './types.js';

export type * from './types.js';

/** How many problems a level, and how many comments a point, keep in a stream. */
const KEPT_IN_STREAMS = 1000;

/** The result of a whole TAP stream. Every text has one: this never throws on content. */
export function parseTap(input: Input, { yaml, encoding }: TapOptions = {}): TapResult {
  const collector = new Collector();
  const interpreter = new Interpreter({ emit: collector.add, kept: Infinity }, yaml);
  grammar.parse(cleanLog(decode(input, { encoding, invalid: 'replace' })), parseOptions(interpreter));
  interpreter.end();
  return collector.result!;
}

/** The events of a TAP stream, as its lines arrive. The last is the `result`. What is yielded is not kept. */
export async function* readTap(
  stream: Chunks,
  { yaml, encoding }: TapOptions = {},
): AsyncGenerator<TapEvent, void, undefined> {
  const events: TapEvent[] = [];
  const interpreter = new Interpreter({ emit: (event) => events.push(event), kept: KEPT_IN_STREAMS }, yaml);
  const lines = cleanPieces(decodeStream(stream, { encoding, invalid: 'replace' }));
  const items = grammar.stream(lines, { ...parseOptions(interpreter), item: ITEMS });
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- an item's action has left its events
  for await (const _ of items) {
    if (events.length > 0) for (const event of events.splice(0)) yield event;
  }
  interpreter.end();
  yield* events;
}

function parseOptions(
  state: Interpreter,
): ParseOptions<Interpreter> & { actions: typeof actions; state: Interpreter } {
  const { onEvent, onReject } = new Nesting();
  // The work is linear, so no line is too long and no subtest too deep.
  return {
    actions,
    state,
    onEvent,
    onReject,
    limits: { work: Infinity, held: Infinity, standstill: Infinity },
  };
}
