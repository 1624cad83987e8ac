import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nullableSymbols } from '../support/brute-force.js';
import { anyRules, CACHES, compileOrSkip, SYMBOLS, TERMINALS, toSlif } from '../support/random-grammar.js';
import { earleySets, solidSymbols } from '../support/textbook.js';

const numRuns = Number(process.env.RUNS ?? 100);
const plainRules = anyRules.filter((rules) => Object.values(rules).every(Array.isArray));
const choices = fc.array(fc.nat(), { minLength: 4, maxLength: 12 });

/** A viable prefix, so that the parse gets somewhere. */
function walkInto(grammar, picks) {
  let text = '';
  for (const pick of picks) {
    const letters = ['a', 'b'].filter(
      (letter) => attempt(() => grammar.recognizer().write(text + letter)) === undefined,
    );
    text += letters[pick % letters.length] ?? '';
  }
  return text;
}

function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (!error.code) throw error;
    return `${error.name} at ${error.offset}`;
  }
}

const snapshot = (recognizer) => ({
  offset: recognizer.offset,
  expected: recognizer.expected(),
  progress: recognizer.progress(),
  tree: attempt(() => recognizer.tree()),
});

describe.each(Object.entries(CACHES))('with the cache %s', (name, sizes) => {
  const settings = { seed: name.length, numRuns };

  test('events, progress and lastCompleted are those of the textbook sets', () => {
    fc.assert(
      fc.property(plainRules, fc.subarray(SYMBOLS), choices, (rules, watched, picks) => {
        const declarations = watched.flatMap((symbol) =>
          ['completed', 'nulled'].map((kind) => `event ${kind} = ${kind} ${symbol}`),
        );
        const grammar = compileOrSkip([toSlif(rules), ...declarations].join(';\n'), sizes);
        const text = walkInto(grammar, picks);
        const sets = earleySets(rules, text);
        const nullable = nullableSymbols(rules);
        const solid = solidSymbols(rules);
        const completions = (at, symbol) =>
          sets[at].filter(({ lhs, rhs, dot, origin }) => lhs === symbol && dot === rhs.length && origin < at);
        const longest = (at, symbol) => Math.min(...completions(at, symbol).map(({ origin }) => origin));
        const comesNext = (at, symbol) =>
          (at === 0 && symbol === 'S') || sets[at].some(({ rhs, dot }) => rhs[dot] === symbol);

        const heard = [];
        const recognizer = grammar.recognizer({
          onEvent: (e) => heard.push(`${e.offset} ${e.kind} ${e.symbol} ${e.start}`),
        });
        recognizer.write(text);
        const due = [...sets.keys()].flatMap((at) =>
          watched.flatMap((symbol) => [
            ...(completions(at, symbol).length > 0
              ? [`${at} completed ${symbol} ${longest(at, symbol)}`]
              : []),
            ...(nullable.has(symbol) && comesNext(at, symbol) ? [`${at} nulled ${symbol} undefined`] : []),
          ]),
        );
        expect(heard.sort()).toEqual(due.sort());

        sets.forEach((items, at) => {
          const shown = items
            .filter(({ rhs, dot, origin }) => dot < rhs.length || origin < at)
            .filter(({ lhs }) => solid.has(lhs))
            .map(
              ({ lhs, index, rhs, dot, origin }) =>
                `${lhs}${index} ${dot === rhs.length ? -1 : dot} ${origin}`,
            );
          const reported = recognizer
            .progress(at)
            .map(({ rule, dot, origin }) => `${rule.name} ${dot} ${origin}`);
          expect(reported.sort()).toEqual(shown.sort());
        });

        const end = sets.findLastIndex((_, at) => completions(at, 'S').length > 0);
        expect(recognizer.lastCompleted('S')).toEqual(end < 0 ? null : { start: longest(end, 'S'), end });
      }),
      settings,
    );
  });

  test('read accepts exactly what is expected, and a rejected read or a restore leaves no trace', () => {
    fc.assert(
      fc.property(anyRules, choices, (rules, picks) => {
        const grammar = compileOrSkip(`${toSlif(rules)}; Spare ::= ${TERMINALS.join(' ')}`, sizes);
        const text = walkInto(grammar, picks);
        const clean = grammar.recognizer();
        const tried = grammar.recognizer();
        const visited = [];
        for (const letter of text) {
          const checkpoint = tried.checkpoint();
          const known = grammar.table.lexemes.map((_, terminal) => grammar.table.symbols[terminal].name);
          const accepted = known.filter((terminal) => {
            const isRead = tried.read(terminal, 'trial');
            if (isRead) {
              attempt(() => tried.write('ab'));
              tried.restore(checkpoint);
            }
            return isRead;
          });
          expect(accepted.sort()).toEqual(clean.expected());
          expect(snapshot(tried)).toEqual(snapshot(clean));
          visited.push([checkpoint, snapshot(clean)]);
          clean.write(letter);
          tried.write(letter);
        }
        for (const pick of visited.length > 0 ? picks : []) {
          const [checkpoint, seen] = visited[pick % visited.length];
          tried.restore(checkpoint);
          expect(snapshot(tried)).toEqual(seen);
          tried.read(seen.expected[0], 'detour');
        }
      }),
      settings,
    );
  });

  test('a stream yields the items of the one parse, however the text is cut', async () => {
    const frames = [
      'Top ::= Item*',
      "Top ::= Item+ separator => ';'",
      'Top ::= Top Item | Item action => ::array',
      "Top ::= Block+; Block ::= '{' { Item | Block }* '}' | Item",
    ];
    const collect = (tree) => (tree.type === 'Item' ? [tree] : (tree.children ?? []).flatMap(collect));
    await fc.assert(
      fc.asyncProperty(
        anyRules,
        fc.nat(3),
        fc.array(choices, { minLength: 2, maxLength: 5 }),
        fc.integer({ min: 1, max: 9 }),
        async (rules, frame, walks, size) => {
          const inner = compileOrSkip(toSlif(rules), sizes);
          const sentences = walks.flatMap((picks) => {
            const text = walkInto(inner, picks);
            return (
              [...text].map((_, i) => text.slice(0, i + 1)).findLast((prefix) => inner.accepts(prefix)) ?? []
            );
          });
          fc.pre(sentences.length > 0);
          const source = `${toSlif(rules).replace(':start ::= S', ':start ::= Top')}; ${frames[frame]}; Item ::= 'x' S action => span`;
          const grammar = compileOrSkip(source, sizes);
          const items = sentences.map((sentence) => `x${sentence}`);
          const text =
            frame === 3 ? `${items[0]}{{${items.join('}{')}}}` : items.join(frame === 1 ? ';' : '');
          const options = {
            ambiguity: 'first',
            actions: { span: ([, value], { text, start }) => [start, text, value] },
          };
          const expected = [];
          grammar.parse(text, {
            ...options,
            actions: { span: (...args) => expected.push(options.actions.span(...args)) },
          });
          expect(expected).toHaveLength(collect(grammar.tree(text, options)).length);

          const chunks = text.match(new RegExp(`.{1,${size}}`, 'g'));
          const streamed = [];
          for await (const item of grammar.stream(chunks, { ...options, item: 'Item' })) streamed.push(item);
          expect(streamed).toEqual(expected);
        },
      ),
      settings,
    );
  });
});
