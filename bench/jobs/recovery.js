// One wrong token in a real file: how often that gives one error, and what it costs beside a clean parse.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compile, walk } from 'earleo';
import { byteSize, growthRow, row } from '../harness/report.js';
import { luaFiles } from '../inputs/lua.js';
import { createRandom, flat } from '../inputs/random.js';

const [SMALLEST, LARGEST] = [4e3, 100e3];

const grammarOf = (name) =>
  compile(readFileSync(new URL(`../../grammars/${name}/${name}.slif`, import.meta.url)));

function jsonFiles() {
  const root = realpathSync(new URL('../../node_modules', import.meta.url));
  return readdirSync(root, { recursive: true })
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(root, name))
    .filter((path) => statSync(path).isFile() && statSync(path).size <= LARGEST)
    .sort()
    .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
}

const LANGUAGES = {
  json: {
    files: jsonFiles,
    actions: {
      string: ([text]) => text.slice(1, -1),
      number: ([text]) => Number(text),
      true: () => true,
      false: () => false,
      object: Object.fromEntries,
    },
    withErrors: (count) => `[${'{"a": 1 "b": [2]},\n'.repeat(count)}0]`,
  },
  lua: { files: luaFiles, withErrors: (count) => 'x = f(a, b) + * 2\nprint(x)\n'.repeat(count) },
};

/** Each gives what stands in the place of a token. Spaces keep it from merging with its neighbours. */
const MUTATIONS = {
  delete: () => ' ',
  insert: (token, other) => ` ${other} ${token}`,
  replace: (token, other) => ` ${other} `,
};

function tokensOf(grammar, text) {
  const blanks = new Set(['whitespace', 'comment', 'shebang']);
  const tokens = [];
  walk(grammar.tree(text, { lossless: true }), {
    enter(node) {
      if (node.text?.trim() && !blanks.has(node.type)) tokens.push(node);
    },
  });
  return tokens;
}

function timed(run) {
  const start = performance.now();
  const result = run();
  return [performance.now() - start, result];
}

const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

export default async function ({ scale }) {
  for (const [language, { files, actions, withErrors }] of Object.entries(LANGUAGES)) {
    const grammar = grammarOf(language);
    const corpus = (files() ?? [])
      .filter(({ text }) => text.length >= SMALLEST && text.length <= LARGEST && grammar.accepts(text))
      .map(({ text }) => ({ text, tokens: tokensOf(grammar, text) }));
    if (corpus.length === 0) {
      console.log(`  ${language}: skipped, as its files are not installed`);
      continue;
    }
    const size = byteSize(Math.round(median(corpus.map(({ text }) => text.length)) / 100) * 100);
    console.log(`  ${language}: ${corpus.length} files, of median size ${size}`);

    const { pick } = createRandom();
    for (const [mutation, mutate] of Object.entries(MUTATIONS)) {
      const costs = [];
      let single = 0;
      let trees = 0;
      while (costs.length < 1000 * scale) {
        const { text, tokens } = pick(corpus);
        const { start, end, text: token } = pick(tokens);
        const damaged = flat(text.slice(0, start) + mutate(token, pick(tokens).text) + text.slice(end));
        // A change that leaves the file valid is no mistake that a parser could find.
        if (grammar.accepts(damaged)) continue;
        const [clean] = timed(() => grammar.parse(text, { actions }));
        const [time, { tree, errors }] = timed(() => grammar.recover(damaged, { actions }));
        costs.push(time / clean);
        if (errors.length === 1) single++;
        if (tree.children.length > 0) trees++;
      }
      const label = `${language}, ${mutation} a token:`;
      const share = (count) => (100 * count) / costs.length;
      row(`${label} exactly one error`, share(single), {
        unit: '%',
        atLeast: 90,
        from: `${costs.length} tries`,
      });
      row(`${label} a tree`, share(trees), { unit: '%', atLeast: 100 });
      row(`${label} median cost in clean parses`, median(costs), { atMost: 3 });
    }

    const counts = [1000 * scale, 10_000 * scale];
    const times = counts.map((count) => {
      const text = flat(withErrors(count));
      const runs = Array.from({ length: 3 }, () =>
        timed(() => grammar.recover(text, { actions }).errors.length),
      );
      if (runs[0][1] !== count) throw new Error(`${count} mistakes in ${language} gave ${runs[0][1]} errors`);
      return median(runs.map(([time]) => time));
    });
    growthRow(`${language}: time from ${counts[0]} errors to ${counts[1]}`, times, 13);
  }
}
