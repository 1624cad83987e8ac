// Gives the names of an imported grammar their prefix.
import {
  mapExpression,
  mapRule,
  type Adverbs,
  type Expression,
  type Reference,
  type Statement,
} from '../notation/ast.js';

type Rename = (name: string) => string;

/** A statement with its symbols renamed by `symbol`, and its actions, events and rule names by `label`. */
export function renamed(statement: Statement, symbol: Rename, label: Rename): Statement {
  const reference = (item: Reference): Reference => ({
    ...item,
    name: symbol(item.name),
    args: item.args?.map(expression),
  });
  const expression = (item: Expression): Expression =>
    mapExpression(item, (part) => (part.kind === 'symbol' ? reference(part) : undefined));

  const adverbs = (own: Adverbs): Adverbs => {
    const { action, name, event, position } = own;
    return {
      ...own,
      ...(typeof action === 'string' && !action.startsWith('::') && { action: label(action) }),
      ...(name !== undefined && { name: label(name) }),
      ...(event?.name && { event: { ...event, name: label(event.name) } }),
      ...(position && { position: { ...position, anchor: expression(position.anchor) } }),
    };
  };

  switch (statement.kind) {
    case 'rule': {
      const levels = mapRule(statement, expression).levels.map((level) =>
        level.map((alternative) => ({ ...alternative, adverbs: adverbs(alternative.adverbs) })),
      );
      return {
        ...statement,
        lhs: symbol(statement.lhs),
        parameters: statement.parameters?.map(symbol),
        levels,
      };
    }
    case 'default':
    case 'discard default':
      return { ...statement, adverbs: adverbs(statement.adverbs) };
    case 'lexeme':
    case 'virtual':
      return { ...statement, symbol: reference(statement.symbol), adverbs: adverbs(statement.adverbs) };
    case 'discard': {
      const { item } = statement;
      return {
        ...statement,
        item: item.kind === 'symbol' ? reference(item) : item,
        adverbs: adverbs(statement.adverbs),
      };
    }
    case 'event':
      return {
        ...statement,
        symbol: reference(statement.symbol),
        event: { ...statement.event, name: label(statement.event.name) },
      };
    case 'start':
      return { ...statement, symbol: reference(statement.symbol) };
    default:
      return statement;
  }
}
