// TypeScript's view of the library's source, under the project's own options.
import ts from 'typescript';
import { inProject } from '../support/command.js';

const { config } = ts.readConfigFile(inProject('tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, inProject(''));
const host = ts.createCompilerHost(options);
const parsedFiles = new Map<string, ts.SourceFile | undefined>();

/** The project's files are parsed only once. A sample's may change. */
const getSourceFile: typeof host.getSourceFile = (path, version) => {
  const isFixed = path.startsWith(inProject('')) || path.includes('/node_modules/');
  if (!isFixed || !parsedFiles.has(path)) parsedFiles.set(path, host.getSourceFile(path, version));
  return parsedFiles.get(path);
};

export function programOf(paths: readonly string[]): ts.Program {
  return ts.createProgram(paths, options, { ...host, getSourceFile });
}

/** The errors of one module, as `tsc` prints them. */
export function typeErrorsOf(path: string): string {
  const program = programOf([path]);
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, program.getSourceFile(path)), host);
}
