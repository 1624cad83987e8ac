import { EmbeddedActionsParser } from 'chevrotain';
import { chevrotainParser, createTokens } from '../chevrotain.js';
import { NUMBER, STRING, unquote } from './values.js';

const T = createTokens({
  String: STRING,
  Number: NUMBER,
  Comma: ',',
  Colon: ':',
  OpenBrace: '{',
  CloseBrace: '}',
  OpenBracket: '[',
  CloseBracket: ']',
  True: 'true',
  False: 'false',
  Null: 'null',
});

class JsonParser extends EmbeddedActionsParser {
  constructor() {
    super(T);

    const values = [
      { ALT: () => unquote(this.CONSUME(T.String).image) },
      { ALT: () => Number(this.CONSUME(T.Number).image) },
      { ALT: () => this.SUBRULE(this.object) },
      { ALT: () => this.SUBRULE(this.array) },
      { ALT: () => (this.CONSUME(T.True), true) },
      { ALT: () => (this.CONSUME(T.False), false) },
      { ALT: () => (this.CONSUME(T.Null), null) },
    ];
    this.RULE('start', () => this.OR(values));

    this.RULE('object', () => {
      const object = {};
      this.CONSUME(T.OpenBrace);
      this.MANY_SEP({
        SEP: T.Comma,
        DEF: () => {
          const key = unquote(this.CONSUME(T.String).image);
          this.CONSUME(T.Colon);
          object[key] = this.SUBRULE(this.start);
        },
      });
      this.CONSUME(T.CloseBrace);
      return object;
    });

    this.RULE('array', () => {
      const array = [];
      this.CONSUME(T.OpenBracket);
      this.MANY_SEP({ SEP: T.Comma, DEF: () => array.push(this.SUBRULE(this.start)) });
      this.CONSUME(T.CloseBracket);
      return array;
    });

    this.performSelfAnalysis();
  }
}

export const parse = chevrotainParser(T, new JsonParser());
