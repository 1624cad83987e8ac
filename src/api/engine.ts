import { ActionNames } from '../evaluate/actions.js';
import type { Actions } from '../evaluate/actions.js';
import type { BoundActions } from '../evaluate/machine.js';
import type { RuleTable } from '../grammar/table.js';
import type { EventName } from '../notation/ast.js';
import { Automaton } from '../recognizer/automaton.js';
import type { CacheSizes } from '../recognizer/automaton.js';

/** All that the parses of one rule table share. */
export class Engine {
  readonly automaton: Automaton;
  /** Every name that an event can have. */
  readonly eventNames: ReadonlySet<string>;
  readonly switchedOff: ReadonlySet<string>;
  private readonly actionNames: ActionNames;

  constructor(
    readonly table: RuleTable,
    readonly sizes?: CacheSizes,
    readonly inlineActions?: Actions,
  ) {
    this.automaton = new Automaton(table, sizes);
    this.actionNames = new ActionNames(table, inlineActions);
    const events: EventName[] = [
      ...table.events,
      ...table.discards.flatMap(({ event }) => event ?? []),
      ...table.lexemes.flatMap(({ pause, event }, terminal) =>
        pause ? (event ?? { name: table.symbols[terminal].name, on: true }) : [],
      ),
    ];
    this.eventNames = new Set([...events.map(({ name }) => name), "'rejected", "'exhausted"]);
    this.switchedOff = new Set(events.filter(({ on }) => !on).map(({ name }) => name));
  }

  bind(actions: Actions | undefined): BoundActions {
    const { actionNames } = this;
    return { owner: actions, functions: actionNames.bind(actions), indexByRule: actionNames.indexByRule };
  }
}
