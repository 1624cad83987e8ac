import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { notationOfFile } from '../../src/compile-options.js';
import { importedPath } from '../../src/node/import-file.js';
import { store } from '../../src/node/store.js';
import { printModule } from '../../src/typegen/module.js';
import { inProject } from '../support/command.js';

/** A grammar, and the module that `earleo types` writes for it. */
export function generated(fileName, source = readFileSync(fileName), options = {}) {
  const { grammar, stored } = store(source, {
    notation: notationOfFile(fileName),
    ...options,
    fileName,
    resolve(path, importer) {
      const fileName = importedPath(path, importer);
      return { fileName, source: readFileSync(fileName) };
    },
  });
  return { grammar, code: printModule(stored, grammar.table, 'typescript') };
}

/** What `tsc` finds wrong in some files, given by name, which stand together in a folder. */
export function typeErrors(files) {
  const texts = new Map(
    Object.entries(files).map(([name, text]) => [inProject(`test/typegen/${name}`), text]),
  );
  const { config } = ts.readConfigFile(inProject('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, inProject(''));
  Object.assign(options, {
    types: [],
    exactOptionalPropertyTypes: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
  });
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => texts.has(resolve(path)) || ts.sys.fileExists(path);
  host.readFile = (path) => texts.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  return Object.keys(files).flatMap((name) => {
    const file = program.getSourceFile(inProject(`test/typegen/${name}`));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      (error) => ({
        place: `${name}:${file.getLineAndCharacterOfPosition(error.start).line + 1}`,
        code: `TS${error.code}`,
        message: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
      }),
    );
  });
}
