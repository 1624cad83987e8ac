import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("the builder's actions are typed from their items", () => {
  const { config } = ts.readConfigFile(path('../../tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, path('../..'));
  const fixture = path('fixtures/typed.ts');
  const program = ts.createProgram([fixture], { ...options, types: [] });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(fixture));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
