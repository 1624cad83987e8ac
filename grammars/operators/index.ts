// A calculator whose programs declare their own operators. One pass reads the declarations;
// the grammar that is built from them then reads the whole program.
import { GrammarBuilder, type ActionContext, type Grammar, type Piece } from 'earleo';
import { evaluate, type Operator, type Term } from './evaluate.js';

const ASSOC = { infixl: 'left', infixr: 'right', prefix: 'prefix', postfix: 'left' } as const;

type Fixity = keyof typeof ASSOC;

interface Declaration extends Operator {
  readonly fixity: Fixity;
  readonly level: number;
  readonly text: string;
  readonly parameters: readonly string[];
}

const BUILT_IN: readonly [Fixity, number, string, (a: number, b: number) => number][] = [
  ['infixl', 10, '<', (a, b) => Number(a < b)],
  ['infixl', 20, '+', (a, b) => a + b],
  ['infixl', 20, '-', (a, b) => a - b],
  ['infixl', 30, '*', (a, b) => a * b],
  ['infixl', 30, '/', (a, b) => a / b],
  ['prefix', 40, '-', (a) => -a],
  ['infixr', 50, '^', (a, b) => a ** b],
];

/** The values of a program's expressions, one for each line that has one. */
export function run(program: string): number[] {
  const terms = programGrammar(readDeclarations(program)).parse(program) as Term[];
  return terms.map(evaluate);
}

/** What both passes share: the lines, and the head of a declaration, such as `infixl 20 a <> b means`. */
function lineGrammar(declare: (head: Declaration, context: ActionContext) => Declaration): {
  builder: GrammarBuilder;
  Line: Piece<Term | null, 'symbol'>;
  Head: Piece<Declaration>;
  name: Piece<string>;
} {
  const builder = new GrammarBuilder().discard(/[ \t\ufeff]+/).discard(/#.*/);
  const Line = builder.symbol<Term | null>('Line');
  const Head = builder.symbol<Declaration>('Head');
  const name = builder.lexeme('name', /[a-z]\w*/, {
    except: [...Object.keys(ASSOC), 'means', 'if', 'then', 'else'],
  });
  const level = builder.lexeme('level', /\d{1,3}/);
  const operator = builder.lexeme('operator', /[^\s\w()#.]+/);
  const newline = builder.hide(builder.lexeme('newline', /\r\n?|\n/));
  const means = builder.hide('means');

  const line = builder.optional(Line);
  builder.rule(
    builder.symbol<Term[]>('Program'),
    [line, builder.many(builder.group(newline, line))],
    ([first, rest]) => [first, ...rest].filter((term) => term !== null),
  );
  const head = (
    context: ActionContext,
    fixity: string,
    digits: string,
    text: string,
    ...parameters: string[]
  ): Declaration => declare({ fixity: fixity as Fixity, level: Number(digits), text, parameters }, context);
  builder
    .rule(
      Head,
      [builder.choice('infixl', 'infixr'), level, name, operator, name, means],
      ([fixity, n, a, text, b], at) => head(at, fixity, n, text, a, b),
    )
    .rule(Head, ['prefix', level, operator, name, means], ([fixity, n, text, a], at) =>
      head(at, fixity, n, text, a),
    )
    .rule(Head, ['postfix', level, name, operator, means], ([fixity, n, a, text], at) =>
      head(at, fixity, n, text, a),
    );
  return { builder, Line, Head, name };
}

/** An operator may have one meaning before an operand, and one after. */
function keyOf({ fixity, text }: Declaration): string {
  return `${fixity === 'prefix'} ${text}`;
}

function readDeclarations(program: string): Map<string, Declaration> {
  const declared = new Map<string, Declaration>();
  const fixities = new Map<number, Fixity>();
  const add = (declaration: Declaration): Declaration => {
    declared.set(keyOf(declaration), declaration);
    fixities.set(declaration.level, declaration.fixity);
    return declaration;
  };
  for (const [fixity, level, text, builtIn] of BUILT_IN)
    add({ fixity, level, text, builtIn, parameters: [] });

  const { builder, Line, Head, name } = lineGrammar((head, { fail }) => {
    const fixity = fixities.get(head.level) ?? head.fixity;
    if (declared.has(keyOf(head))) fail(`the operator ${head.text} is declared already`);
    if (fixity !== head.fixity) fail(`level ${head.level} is for ${fixity} operators`);
    return add(head);
  });
  const anyToken = builder.choice(name, 'if', 'then', 'else', /[^\sa-z#]/);
  builder.rule(Line, [builder.optional(Head), builder.some(anyToken)], () => null);
  builder.build().parse(program);
  return declared;
}

function programGrammar(declared: ReadonlyMap<string, Declaration>): Grammar {
  // Actions run from left to right, so a head is seen before its body.
  let parameters: readonly string[] = [];
  const { builder, Line, Head, name } = lineGrammar((head) => {
    parameters = head.parameters;
    return declared.get(keyOf(head))!;
  });
  const Expr = builder.symbol<Term>('Expr');
  const whole = builder.full(Expr);
  const word = (text: string): Piece<never, 'hidden'> => builder.hide(text);

  builder
    .rule(Line, [Expr], ([term]) => term)
    .rule(Line, [Head, Expr], ([declaration, body]) => {
      declaration.body = body;
      parameters = [];
      return null;
    })
    .rule(Expr, [builder.lexeme('number', /\d+(\.\d+)?/)], ([digits]) => Number(digits))
    .rule(Expr, [name], ([text], { fail }) =>
      parameters.includes(text) ? { parameter: parameters.indexOf(text) } : fail(`${text} is not defined`),
    )
    .rule(Expr, [word('('), whole, word(')')], ([inner]) => inner)
    .rule(
      Expr,
      [word('if'), whole, word('then'), whole, word('else'), Expr],
      ([test, ...branches]) => ({ test, branches }),
      { precedence: -1, assoc: 'prefix' },
    );

  for (const operator of declared.values()) {
    const { fixity, level, text } = operator;
    const items = [
      ...(fixity === 'prefix' ? [] : [Expr]),
      word(text),
      ...(fixity === 'postfix' ? [] : [Expr]),
    ];
    builder.rule(Expr, items, (operands) => ({ operator, operands }), {
      precedence: level,
      assoc: ASSOC[fixity],
    });
  }
  return builder.build();
}
