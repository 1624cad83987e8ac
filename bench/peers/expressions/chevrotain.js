import { createToken, EmbeddedActionsParser, Lexer } from 'chevrotain';
import { chevrotainParser, createTokens } from '../chevrotain.js';
import { apply } from './values.js';

const Additive = createToken({ name: 'Additive', pattern: Lexer.NA });
const Shift = createToken({ name: 'Shift', pattern: Lexer.NA });
const T = createTokens({
  Number: /[0-9]+/,
  Open: '(',
  Close: ')',
  Semicolon: ';',
  Times: '*',
  Plus: { pattern: '+', categories: Additive },
  Minus: { pattern: '-', categories: Additive },
  Left: { pattern: '<<', categories: Shift },
  Right: { pattern: '>>', categories: Shift },
  And: '&',
  Xor: '^',
  Or: '|',
});

// While Chevrotain records the grammar, `apply` gets placeholders, which do no harm.
// Each level is written out: closures from one helper would share their type feedback, and run slower.
class ExpressionParser extends EmbeddedActionsParser {
  constructor() {
    super({ ...T, Additive, Shift });

    this.RULE('start', () => {
      const values = [];
      this.AT_LEAST_ONE(() => {
        values.push(this.SUBRULE(this.bitOr));
        this.CONSUME(T.Semicolon);
      });
      return values;
    });

    this.RULE('bitOr', () => {
      let value = this.SUBRULE(this.bitXor);
      this.MANY(() => (value = apply(this.CONSUME(T.Or).image, value, this.SUBRULE2(this.bitXor))));
      return value;
    });

    this.RULE('bitXor', () => {
      let value = this.SUBRULE(this.bitAnd);
      this.MANY(() => (value = apply(this.CONSUME(T.Xor).image, value, this.SUBRULE2(this.bitAnd))));
      return value;
    });

    this.RULE('bitAnd', () => {
      let value = this.SUBRULE(this.shift);
      this.MANY(() => (value = apply(this.CONSUME(T.And).image, value, this.SUBRULE2(this.shift))));
      return value;
    });

    this.RULE('shift', () => {
      let value = this.SUBRULE(this.sum);
      this.MANY(() => (value = apply(this.CONSUME(Shift).image, value, this.SUBRULE2(this.sum))));
      return value;
    });

    this.RULE('sum', () => {
      let value = this.SUBRULE(this.product);
      this.MANY(() => (value = apply(this.CONSUME(Additive).image, value, this.SUBRULE2(this.product))));
      return value;
    });

    this.RULE('product', () => {
      let value = this.SUBRULE(this.operand);
      this.MANY(() => (value = apply(this.CONSUME(T.Times).image, value, this.SUBRULE2(this.operand))));
      return value;
    });

    const operands = [
      { ALT: () => Number(this.CONSUME(T.Number).image) },
      {
        ALT: () => {
          this.CONSUME(T.Open);
          const value = this.SUBRULE(this.bitOr);
          this.CONSUME(T.Close);
          return value;
        },
      },
    ];
    this.RULE('operand', () => this.OR(operands));

    this.performSelfAnalysis();
  }
}

export const parse = chevrotainParser(T, new ExpressionParser());
