// The declarations that describe a grammar's trees.
import type { RuleTable } from '../grammar/table.js';
import { Children, groupRules, spellRules } from './children.js';
import { identifiers, literal, printUnion, ruleComment, unite, type Union } from './code.js';
import { either, elementOf, EMPTY, one, printShape } from './shapes.js';

/** Declares `Tree`, `TreeNode`, `TreeToken` and `Root`, and their loose forms. They need `LexemeName`. */
export function treeTypes(table: RuleTable): string[] {
  const byType = groupRules(table, ({ node }) => node);
  const nodes = identifiers('Node_', byType.keys());
  const token = (type: string): Union => [`TreeToken<${literal(type)}>`];
  const children = new Children(table, {
    token: (terminal) => token(table.symbols[terminal].name),
    named: ({ node }) => [nodes.get(node!)!],
    helper({ lhs, semantics }, shape) {
      if (semantics.kind !== 'token') return shape;
      const joined = one(token(semantics.type));
      return table.symbols[lhs].nullRule === undefined ? joined : either([joined, EMPTY]);
    },
    nullsItems: () => false,
  });

  const joined = table.rules.flatMap(({ semantics }) => (semantics.kind === 'token' ? semantics.type : []));
  const tokenTypes = unite([['LexemeName'], joined.map(literal)]);
  const gapTypes = unite([table.discards.map(({ name }) => literal(name)), ['"skipped"']]);

  return [
    ...[...byType].map(
      ([type, rules]) => `${ruleComment(spellRules(table, rules))}
export interface ${nodes.get(type)} extends earleo.TypedNode<${literal(type)}, Tree> {
  readonly children: ${printUnion(printShape(either(rules.map((rule) => children.ofRule(rule)))))};
}`,
    ),
    `export type NodeType = ${printUnion([...byType.keys()].map(literal))};
export type TokenType = ${printUnion(tokenTypes)};`,
    `/** Any node, or those of a type. */
export type TreeNode<Type extends NodeType = NodeType> = Nodes[Type];
interface Nodes {
${[...nodes].map(([type, node]) => `  ${literal(type)}: ${node};`).join('\n')}
}`,
    `/** Any token, or those of a type. */
export type TreeToken<Type extends TokenType = TokenType> = Type extends unknown ? earleo.TypedToken<Type, Tree> : never;
export type Tree = TreeNode | TreeToken;
/** What \`tree\` gives. */
export type Root = ${printUnion(elementOf(children.ofSymbol(table.start)))};`,
    `/** In a tree that is lossless or repaired, tokens can stand anywhere. */
export type LooseTree = LooseNode | LooseToken;
export type LooseNode<Type extends NodeType = NodeType> = Type extends unknown ? LooseNodeOf<Type> : never;
export interface LooseNodeOf<Type extends NodeType> extends earleo.TypedNode<Type, LooseTree> {
  readonly children: LooseTree[];
}
export type LooseToken<Type extends string = TokenType | ${printUnion(gapTypes)}> = Type extends unknown ? earleo.TypedToken<Type, LooseTree> : never;`,
  ];
}
