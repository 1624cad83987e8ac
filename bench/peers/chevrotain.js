import { createToken, Lexer } from 'chevrotain';

const Space = createToken({ name: 'Space', pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED });

/** Token types by name. A definition is a pattern, or the options of `createToken`. */
export function createTokens(definitions) {
  return Object.fromEntries(
    Object.entries(definitions).map(([name, definition]) => [
      name,
      createToken({ name, ...(definition.pattern ? definition : { pattern: definition }) }),
    ]),
  );
}

/**
 * A parse function, set up as Chevrotain's guide to performance says: an optimised lexer that tracks only
 * offsets, and one parser for all inputs. The parsers embed their actions and cache their arrays of alternatives.
 */
export function chevrotainParser(tokens, parser) {
  const lexer = new Lexer([Space, ...Object.values(tokens)], {
    positionTracking: 'onlyOffset',
    ensureOptimizations: true,
  });
  return (text) => {
    const lexed = lexer.tokenize(text);
    parser.input = lexed.tokens;
    const value = parser.start();
    if (lexed.errors.length > 0 || parser.errors.length > 0) throw new Error('Chevrotain rejects the input');
    return value;
  };
}
