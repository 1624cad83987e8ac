import { expect, test } from 'vitest';
import { useCommand } from '../support/command.js';

const earleo = useCommand();

const files = {
  'catalan.slif': `Top ::= S; S ::= S S | 'a'`,
  'words.slif': `Words ::= Word*; Word ::= /a+/ ' '`,
  'deep.slif': `S ::= ${'{'.repeat(501)} 'a' ${'}'.repeat(501)}`,
  'one.txt': 'a',
  'many.txt': 'a'.repeat(50),
};

// arguments, exit status, and what standard error says
// prettier-ignore
test.each([
  ['parse catalan.slif many.txt --first --limit work=1e3', 1, /S ::= S S[^]*--limit work=NUMBER/],
  ['parse catalan.slif many.txt --all --limit work=1000', 1, /1,000 units of work/],
  ['parse catalan.slif many.txt --recover --limit work=1000', 1, /1,000 units of work/],
  ['parse words.slif many.txt --each Word --limit held=10', 1, /--limit held=NUMBER/],
  ['trace catalan.slif many.txt --limit work=1000', 1, /1,000 units of work/],
  ['parse deep.slif one.txt', 2, /500 deep[^]*--limit nesting=NUMBER/],
  ['parse deep.slif one.txt --limit nesting=600 --limit work=none', 0, /^$/],
  ['check catalan.slif --limit size=10', 2, /too large to analyse.*\nhelp: .*--limit size=NUMBER/],
  ['check catalan.slif --limit work=10', 2, /The limits are nesting, size, imports/],
  ['parse catalan.slif one.txt --limit work', 2, /needs a number/],
])('earleo %s', (args, status, message) => {
  expect(earleo.run(args.split(' '), { files })).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
