// The chart's bytes per token, seen from outside: how much more is alive while a recognizer that has read a text is held.
import { readFileSync } from 'node:fs';
import { readAll } from '../harness/chart.js';
import { weigh } from '../harness/race.js';
import { megabytes, row } from '../harness/report.js';
import { countExpressionTokens, expressionsText } from '../inputs/expressions.js';
import { countJsonTokens, jsonText } from '../inputs/json.js';

const LANGUAGES = {
  json: {
    input: jsonText,
    countTokens: countJsonTokens,
    load: async () =>
      (await import('earleo')).compile(
        readFileSync(new URL('../../grammars/json/json.slif', import.meta.url), 'utf8'),
      ),
  },
  expressions: {
    input: expressionsText,
    countTokens: countExpressionTokens,
    load: async () => (await import('../peers/expressions/earleo.js')).grammar,
  },
};

export const contestants = {
  async hold({ language, size }) {
    const { input, load } = LANGUAGES[language];
    const grammar = await load();
    // The grammar's caches are no part of a chart, so they are filled first.
    grammar.accepts(input(size / 100));
    const text = input(size);
    return { run: () => readAll(grammar, text) };
  },
};

export default async function ({ scale }) {
  const size = 5e6 * scale;
  for (const [language, { input, countTokens }] of Object.entries(LANGUAGES)) {
    const [bytes] = await weigh(import.meta.url, [{ name: 'hold', language, size }]);
    const tokens = countTokens(input(size));
    const from = `${megabytes(bytes)} for ${tokens} tokens`;
    row(`${language}: chart memory per token`, bytes / tokens, { unit: 'bytes', atMost: 24, from });
  }
}
