// Real Lua, text to tree, against the hand-written luaparse. `tree` throws unless a file has exactly one
// parse. The two kinds of tree differ, so they are compared by where each top-level statement starts.
import { readFileSync } from 'node:fs';
import { race, raceCold } from '../harness/race.js';
import { megabytes, ms, row, speedRow } from '../harness/report.js';
import { LUA_PACKAGES, luaFiles } from '../inputs/lua.js';

/** The first run imports the parser, and compiles the grammar if there is one. */
const overFiles =
  (load) =>
  ({ scale }) => {
    const files = luaFiles().filter((_, i) => i % Math.round(1 / scale) === 0);
    let statementStarts;
    return { run: async () => files.map((statementStarts ??= await load())) };
  };

export const contestants = {
  earleo: overFiles(async () => {
    const { compile } = await import('earleo');
    const lua = compile(readFileSync(new URL('../../grammars/lua/lua.slif', import.meta.url)));
    return ({ path, text }) => {
      const [block] = lua.tree(text, { fileName: path }).children;
      return block.children.filter(({ type }) => type !== 'Empty').map(({ start }) => start);
    };
  }),
  luaparse: overFiles(async () => {
    const { default: luaparse } = await import('luaparse');
    const options = { luaVersion: '5.3', comments: false, ranges: true };
    return ({ text }) => luaparse.parse(text, options).body.map(({ range }) => range[0]);
  }),
};

export default async function ({ scale }) {
  const files = luaFiles();
  if (!files) return console.log(`  not run: Debian's ${LUA_PACKAGES.join(' and ')} are not both installed`);
  const size = megabytes(files.reduce((sum, { text }) => sum + text.length, 0));
  console.log(`  ${files.length} files, ${size}`);

  const entrants = ['earleo', 'luaparse'].map((name) => ({ name, scale }));
  const [ours, theirs] = await race(import.meta.url, entrants);
  speedRow('warm: times as fast as luaparse', ours, theirs, 1);
  const [ourFirst, theirFirst] = await raceCold(import.meta.url, entrants, { rounds: 5 });
  row("first pass, compiling included: times luaparse's", ourFirst / theirFirst, {
    atMost: 2.5,
    from: `${ms(ourFirst)} against ${ms(theirFirst)}`,
  });
}
