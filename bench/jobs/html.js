// Real HTML: on how many pages the element tree is that of parse5, which follows the WHATWG algorithm.
import { race } from '../harness/race.js';
import { growthRow, megabytes, row, speedRow } from '../harness/report.js';
import { HTML_PACKAGES, htmlPages } from '../inputs/html.js';
import { ourOutline, parse5Outline } from '../peers/html/outline.js';

const TIMED_PACKAGE = 'libjsoncpp-doc';

/** Pages of `count` repetitions, on which a search of the open elements at each tag would be quadratic. */
const TANGLES = {
  'unclosed blocks': (count) => '<div><span>'.repeat(count),
  'stray end tags': (count) => '<span>'.repeat(count) + '</x></p>'.repeat(count),
  'misnested formatting': (count) => '<b><i>'.repeat(count) + '<p>x</b>y</i>'.repeat(count),
  'tables in tables': (count) => '<table><td><li>x'.repeat(count),
};

export const contestants = {
  async earleo() {
    const { parseHtml } = await import('earleo/html');
    const pages = htmlPages(TIMED_PACKAGE);
    return { run: () => pages.map(({ text }) => parseHtml(text).children.at(0) !== undefined) };
  },
  async parse5() {
    const { parse } = await import('parse5');
    const pages = htmlPages(TIMED_PACKAGE);
    return { run: () => pages.map(({ text }) => parse(text).childNodes.at(0) !== undefined) };
  },
  async tangle({ tangle, count }) {
    const { parseHtml } = await import('earleo/html');
    const text = TANGLES[tangle](count);
    return { run: () => parseHtml(text).end, expected: text.length };
  },
};

export default async function ({ scale }) {
  for (const tangle of Object.keys(TANGLES)) {
    const entrants = [5e3, 5e4].map((count) => ({ name: 'tangle', tangle, count: count * scale }));
    const times = await race(import.meta.url, entrants, { warmUps: 1, rounds: 3, collect: true });
    growthRow(`${tangle}: time for 10 times the input`, times, 15);
  }

  const packages = Object.keys(HTML_PACKAGES);
  if (!packages.every(htmlPages)) return console.log(`  not compared: apt-get install ${packages.join(' ')}`);
  await compareTrees(scale);
  const size = megabytes(htmlPages(TIMED_PACKAGE).reduce((sum, { text }) => sum + text.length, 0));
  const [ours, theirs] = await race(import.meta.url, ['earleo', 'parse5'], { warmUps: 2, rounds: 5 });
  speedRow(`${TIMED_PACKAGE}, ${size}: times as fast as parse5`, ours, theirs);
}

async function compareTrees(scale) {
  const [{ parseHtml }, { parse }] = await Promise.all([import('earleo/html'), import('parse5')]);
  const total = { equal: 0, pages: 0 };
  const report = (label, { equal, pages }, atLeast) =>
    row(`${label}: same element tree`, (100 * equal) / pages, {
      unit: '%',
      atLeast,
      from: `${equal} of ${pages}`,
    });

  for (const [name, generator] of Object.entries(HTML_PACKAGES)) {
    const pages = htmlPages(name).filter((_, i) => i % Math.round(1 / scale) === 0);
    const equal = pages.filter(
      ({ text }) => ourOutline(parseHtml(text)) === parse5Outline(parse(text)),
    ).length;
    report(`${name} (${generator})`, { equal, pages: pages.length });
    total.equal += equal;
    total.pages += pages.length;
  }
  report('all pages', total, 95);
}
