import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { inProject } from '../support/command.js';

/** The calls whose first argument is a code. */
const TAKES_A_CODE = /^(EarleoError|super|.*\bproblems(\.(error|warn|badLiteral)|\[.*\]))$/s;

const SOURCES = ['src', 'grammars']
  .flatMap((folder) => readdirSync(inProject(folder), { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith('.ts'))
  .map((path) =>
    ts.createSourceFile(path, readFileSync(inProject(path), 'utf8'), ts.ScriptTarget.Latest, true),
  );

function stringsOf(node: ts.Node | undefined): string[] {
  if (node && ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(stringsOf);
  return node && ts.isStringLiteral(node) ? [node.text] : [];
}

/** The strings that the source gives to a field or variable of this name, or first to a call that `takesIt` matches. */
function valuesOf(name: string, takesIt: RegExp): string[] {
  const found = new Set<string>();
  const visit = (node: ts.Node): void => {
    let value: ts.Node | undefined;
    if ((ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) && node.name.getText() === name)
      value = node.initializer;
    else if (
      (ts.isCallExpression(node) || ts.isNewExpression(node)) &&
      takesIt.test(node.expression.getText())
    )
      value = node.arguments?.[0];
    for (const text of stringsOf(value)) found.add(text);
    ts.forEachChild(node, visit);
  };
  SOURCES.forEach(visit);
  return [...found].sort();
}

/** The names in the first column of a page's tables. */
function namesIn(page: string): string[] {
  const rows = readFileSync(inProject(page), 'utf8').matchAll(/^\| `([\w-]+)` +\|/gm);
  return Array.from(rows, ([, name]) => name).sort();
}

test('docs/error-codes.md has each code of the source once, and no other', () => {
  expect(namesIn('docs/error-codes.md')).toEqual(valuesOf('code', TAKES_A_CODE));
});

test('docs/limits.md has each limit of the library once, and no other', () => {
  // The sample language with operators has one of its own.
  const limits = valuesOf('limit', /^pastLimit$|overBudget$/).filter((limit) => limit !== 'steps');
  expect(namesIn('docs/limits.md')).toEqual(limits);
});
