// TAP, text to results, against tap-parser. That always reads YAML, so earleo is asked to as well.
import { race } from '../harness/race.js';
import { byteSize, speedRow } from '../harness/report.js';
import { flatTap, nestedTap } from '../inputs/tap.js';

const SHAPES = { flat: flatTap, 'subtests and YAML': nestedTap };

const textOf = ({ shape, size }) => [...SHAPES[shape](size)].join('');

export const contestants = {
  async parseTap(params) {
    const { parseTap } = await import('earleo/tap');
    const text = textOf(params);
    return {
      run() {
        const { ok, count, skipped } = parseTap(text, { yaml: true });
        return { ok, count, skipped };
      },
    };
  },

  async readTap(params) {
    const { readTap } = await import('earleo/tap');
    const text = textOf(params);
    return {
      async run() {
        let last;
        for await (last of readTap(text, { yaml: true }));
        const { ok, count, skipped } = last.result;
        return { ok, count, skipped };
      },
    };
  },

  async 'tap-parser'(params) {
    const { Parser } = await import('tap-parser');
    const text = textOf(params);
    // In pieces, as from a pipe.
    const pieces = text.match(/[^]{1,65536}/g);
    return {
      run() {
        const parser = new Parser();
        for (const piece of pieces) parser.write(piece);
        parser.end();
        const { ok, count, skip } = parser.results;
        return { ok, count, skipped: skip };
      },
    };
  },
};

export default async function ({ scale }) {
  const size = 1e6 * scale;
  for (const shape of Object.keys(SHAPES)) {
    const entrants = Object.keys(contestants).map((name) => ({ name, shape, size }));
    const [whole, streamed, theirs] = await race(import.meta.url, entrants);
    speedRow(`${byteSize(size)} ${shape}, parseTap against tap-parser`, whole, theirs, 1);
    speedRow(`${byteSize(size)} ${shape}, readTap against tap-parser`, streamed, theirs, 1);
  }
}
