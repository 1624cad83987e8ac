// A new process imports the library, compiles the JSON grammar and parses 1 KB.
import { raceCold } from '../harness/race.js';
import { speedRow } from '../harness/report.js';
import { jsonText } from '../inputs/json.js';

const coldStart = (name) => () => {
  const text = jsonText(1000);
  return {
    run: async () => (await import(`../peers/json/${name}.js`)).parse(text),
    expected: JSON.parse(text),
  };
};

export const contestants = { earleo: coldStart('earleo'), peggy: coldStart('peggy') };

export default async function () {
  const [ours, peggy] = await raceCold(import.meta.url, ['earleo', 'peggy']);
  speedRow('import, compile JSON, parse 1 KB: times as fast as peggy', ours, peggy, 1);
}
