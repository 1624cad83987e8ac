// Holds the manual and the doc comments to what the entry points export, and to the commands.
import { existsSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { defineCommands } from '../../src/cli/commands.js';
import { inProject } from '../support/command.js';
import { readManual } from './pages.js';
import { programOf } from './type-check.js';

const { exports } = JSON.parse(readFileSync(inProject('package.json'), 'utf8'));
const entryPoints = Object.keys(exports)
  .filter((path) => /^\.(\/[\w-]+)?$/.test(path))
  .map((path) => ({
    name: `earleo${path.slice(1)}`,
    file: [`src/${path}/index.ts`, `grammars/${path}/index.ts`].map(inProject).find(existsSync)!,
  }));
const program = programOf(entryPoints.map(({ file }) => file));
const checker = program.getTypeChecker();
const page = readFileSync(inProject('docs/api.md'), 'utf8');
const isOnPage = (name: string) => new RegExp(`\`(\\w+\\.)?${name}[\`(<]`).test(page);

function resolved(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

describe.each(entryPoints)('$name', ({ name, file }) => {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);

  test('is on the page, with all that it exports', () => {
    const names = [name, ...exported.map((symbol) => symbol.name).filter((name) => name !== 'default')];
    expect(names.filter((name) => !isOnPage(name))).toEqual([]);
  });

  test('has a doc comment on all that it exports', () => {
    const bare = exported.filter((symbol) => resolved(symbol).getDocumentationComment(checker).length === 0);
    expect(bare.map(({ name }) => name)).toEqual([]);
  });
});

test.each(['Grammar', 'Recognizer', 'StreamOptions', 'TreeOptions', 'ActionContext', 'Recovery'])(
  'the page has every member of %s',
  (name) => {
    const core = checker.getSymbolAtLocation(program.getSourceFile(inProject('src/index.ts'))!)!;
    const type = checker.getDeclaredTypeOfSymbol(resolved(checker.tryGetMemberInModuleExports(name, core)!));
    const members = type
      .getProperties()
      .filter(
        (member) => member.name[0] !== '#' && !member.getJsDocTags().some(({ name }) => name === 'internal'),
      );
    expect(members.map(({ name }) => name).filter((name) => !isOnPage(name))).toEqual([]);
  },
);

test('docs/cli.md has every command, and the manual every flag', () => {
  const read = (path: string) => readFileSync(inProject(path), 'utf8');
  const cli = read('docs/cli.md');
  const manual = readManual()
    .map(({ path }) => read(path))
    .join('');
  const earleo = new Command();
  defineCommands(earleo);
  const flags = earleo.commands.flatMap(({ options }) => options.map(({ long }) => long!));
  expect(
    earleo.commands.map((command) => command.name()).filter((name) => !cli.includes(`\`earleo ${name} `)),
  ).toEqual([]);
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});
