// Draws docs/scaling.svg: time against input size, beside the peers.
import { writeFileSync } from 'node:fs';
import { logLogPlot } from '../harness/plot.js';
import { raceRepeated } from '../harness/race.js';

const PANELS = { json: 'JSON', expressions: 'Expressions, six levels' };
const NAMES = ['earleo', 'chevrotain', 'peggy', 'nearley'];
const SIZES = [1e3, 1e4, 1e5, 1e6];

export default async function ({ scale }) {
  const panels = [];
  for (const [job, title] of Object.entries(PANELS)) {
    const series = NAMES.map((name) => ({ name, points: [] }));
    for (const size of SIZES.filter((size) => size <= SIZES.at(-1) * scale)) {
      const entrants = series.map(({ name }) => ({ name, size }));
      const times = await raceRepeated(new URL(`${job}.js`, import.meta.url).href, entrants);
      for (const [i, { points }] of series.entries()) points.push([size, times[i]]);
    }
    panels.push({ title, series });
  }
  const svg = logLogPlot(panels);
  if (scale < 1) return console.log('  a quick run leaves docs/scaling.svg as it is');
  writeFileSync(new URL('../../docs/scaling.svg', import.meta.url), svg);
  console.log('  drew docs/scaling.svg');
}
