import { compileFunction } from 'node:vm';
import nearley from 'nearley';
import compile from 'nearley/lib/compile.js';
import generate from 'nearley/lib/generate.js';
import nearleyLanguage from 'nearley/lib/nearley-language-bootstrapped.js';

/**
 * Does what `nearleyc` does, and gives a parse function. The grammar sees the names in `scope`.
 * Whitespace is dropped from the moo lexer's tokens, so that the grammar is spared it.
 */
export function nearleyParser(source, lexer, scope) {
  const next = lexer.next.bind(lexer);
  lexer.next = () => {
    const token = next();
    return token?.type === 'space' ? next() : token;
  };

  const [ast] = new nearley.Parser(nearley.Grammar.fromCompiled(nearleyLanguage)).feed(source).results;
  const module = { exports: {} };
  const names = { module, lexer, ...scope };
  compileFunction(generate(compile(ast, {}), 'grammar'), Object.keys(names))(...Object.values(names));
  const grammar = nearley.Grammar.fromCompiled(module.exports);
  return (text) => new nearley.Parser(grammar).feed(text).results[0];
}
