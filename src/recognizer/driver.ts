import type { SymbolId } from '../grammar/table.js';
import type { Lexed } from '../lexer/scanner.js';
import { addDiscardEvents, addPauses, addSetEvents } from './events.js';
import type { ParseEvent } from './events.js';
import { standstillError } from './limit-errors.js';
import { Stop } from './reader.js';
import type { Reader } from './reader.js';
import { Step, StepFlag } from './step-cache.js';

/** The application's side of a parse. */
export interface Handlers {
  readonly onEvent: ((event: ParseEvent) => void) | undefined;
  readonly onReject: (() => void) | undefined;
  readonly exhaustionEvents: boolean;
  readonly rejectionEvents: boolean;
  readonly standstillLimit: number | undefined;
  /** The names of the events that start switched off. */
  readonly switchedOff: ReadonlySet<string>;
}

/** What happens at a place unless a handler moves on from it: a lexeme is read, or the input is rejected. */
interface Impending {
  readonly location: number;
  readonly offset: number;
  readonly lexed: Lexed | null;
  /** Whether `onReject` is still to be called. */
  readonly mayRepair: boolean;
}

/** The part of a driver that a checkpoint saves. */
export interface Agenda {
  readonly events: readonly ParseEvent[];
  readonly impending: Impending | null;
  readonly switchedOff: ReadonlySet<string> | undefined;
  readonly begun: boolean;
  readonly waiting: boolean;
  readonly standstill: Standstill;
}

interface Standstill {
  /** The furthest offset from which a handler has moved, and the tokens read by then. */
  readonly offset: number;
  readonly location: number;
  /** The least offset to which a handler has gone back since. */
  readonly least: number;
  readonly moves: number;
}

const NO_STANDSTILL: Standstill = { offset: -1, location: 0, least: -1, moves: 0 };
const STANDSTILL_BASE = 10_000;
// Closing all that is open takes moves in proportion to what has been read; and after a look far ahead,
// each character on the way there may be a token.
const STANDSTILL_PER_TOKEN = 4;
const WORK_PER_CALL = 32;

/** Runs a reader, and calls the handlers where it stops. Handlers never nest: their events wait their turn. */
export class Driver {
  inHandler = false;
  /** Whether a handler has asked to be called again when there is more text. */
  waiting = false;
  /** Replaced, never changed, so that a checkpoint can share it. */
  switchedOff: ReadonlySet<string> | undefined;
  private events: ParseEvent[] = [];
  private delivered = 0;
  private impending: Impending | null = null;
  private begun = false;
  private standstill = NO_STANDSTILL;
  private readonly stopFlags: number;

  constructor(
    readonly reader: Reader,
    private readonly handlers: Handlers | null,
  ) {
    this.switchedOff = handlers?.switchedOff;
    const exhausted = handlers?.exhaustionEvents ? StepFlag.Exhausted : 0;
    this.stopFlags = handlers?.onEvent ? StepFlag.HasEvents | exhausted : 0;
  }

  /** Reads all the text there is. Returns false if the input is rejected, where the reader then stands. */
  run(asIfEnded: boolean): boolean {
    const { reader } = this;
    this.waiting = false;
    for (;;) {
      if (!this.deliver()) return true;
      if (this.impending) {
        if (!this.proceed(this.impending)) return false;
        continue;
      }
      const stop = reader.advance(this.stopFlags, asIfEnded);
      if (stop === Stop.Flagged) this.noteStep(this.events.length);
      else if (stop === Stop.Notable) this.noteLexed(reader.lexed!);
      else if (stop === Stop.Rejected || (reader.ended && !reader.accepted)) this.noteRejection();
      else return true;
    }
  }

  /** Hands the pending events to the application. Returns false if it must wait for more text. */
  deliver(): boolean {
    const { reader } = this;
    if (!this.begun) {
      this.begun = true;
      if (this.stopFlags !== 0) this.noteStep(0);
    }
    while (this.delivered < this.events.length && !this.waiting) {
      const event = this.events[this.delivered++];
      if (event.kind === 'exhausted' && event.offset === reader.text.end) {
        // It fires only with input left.
        this.waiting = !reader.ended;
      } else if (!this.switchedOff?.has(event.name)) this.call(event);
      if (this.waiting) this.events.splice(this.delivered, 0, event);
    }
    if (this.waiting) return false;
    if (this.delivered > 0) {
      this.events = [];
      this.delivered = 0;
    }
    return true;
  }

  supply(terminals: readonly SymbolId[], value: unknown, length: number): void {
    const flags = this.reader.supply(terminals, value, length, !this.inHandler);
    this.noteMove();
    if ((flags & this.stopFlags) !== 0) this.noteStep(this.events.length);
  }

  seek(offset: number): void {
    this.reader.moveTo(offset);
    this.noteMove();
  }

  get agenda(): Agenda {
    const { impending, switchedOff, begun, waiting, standstill } = this;
    return { events: this.events.slice(this.delivered), impending, switchedOff, begun, waiting, standstill };
  }

  restore({ events, impending, switchedOff, begun, waiting, standstill }: Agenda): void {
    this.events = events.slice();
    this.delivered = 0;
    this.impending = impending;
    this.switchedOff = switchedOff;
    this.begun = begun;
    this.waiting = waiting && !this.inHandler;
    // A handler cannot take back its moves, or it could go round for ever.
    if (this.inHandler) this.noteMove();
    else this.standstill = standstill;
  }

  /** Calls `onEvent`, or with null `onReject`. */
  private call(event: ParseEvent | null): void {
    this.reader.budget.spend(WORK_PER_CALL);
    this.inHandler = true;
    try {
      if (event) this.handlers!.onEvent!(event);
      else this.handlers!.onReject!();
    } finally {
      this.inHandler = false;
    }
  }

  /** Does what was impending, unless a handler has moved on. Returns false for a rejection that stands. */
  private proceed(impending: Impending): boolean {
    const { reader } = this;
    this.impending = null;
    if (impending.location !== reader.chart.location || impending.offset !== reader.offset) return true;
    if (impending.lexed) this.take(impending.lexed);
    else if (!impending.mayRepair) return false;
    else {
      this.impending = { ...impending, mayRepair: false };
      this.call(null);
      if (this.waiting) this.impending = impending;
    }
    return true;
  }

  private take(lexed: Lexed): void {
    const { chart } = this.reader;
    const first = this.events.length;
    this.reader.take(lexed);
    if (this.stopFlags === 0) return;
    if (lexed.terminals.length === 0) return addDiscardEvents(this.events, chart, lexed);
    addPauses(this.events, chart, lexed, 'after');
    this.noteStep(first);
  }

  /** Queues the events of the last set. Those of the same stop begin at index `first`. */
  private noteStep(first: number): void {
    const { chart, offset } = this.reader;
    const flags = chart.stepField(chart.last, Step.Flags) & this.stopFlags;
    if ((flags & StepFlag.HasEvents) !== 0) addSetEvents(this.events, chart, offset);
    if ((flags & StepFlag.Exhausted) === 0) return;
    if (this.events.slice(first).every(({ name }) => this.switchedOff?.has(name))) this.noteOwn('exhausted');
  }

  private noteLexed(lexed: Lexed): void {
    const { chart, offset } = this.reader;
    if (this.stopFlags !== 0) addPauses(this.events, chart, lexed, 'before');
    if (this.events.length === 0) this.take(lexed);
    else this.impending = { location: chart.location, offset, lexed, mayRepair: false };
  }

  private noteRejection(): void {
    const { handlers, reader } = this;
    const { chart, offset } = reader;
    if (handlers?.rejectionEvents && handlers.onEvent && offset < reader.text.end) this.noteOwn('rejected');
    this.impending = {
      location: chart.location,
      offset,
      lexed: null,
      mayRepair: handlers?.onReject !== undefined,
    };
  }

  private noteOwn(kind: 'exhausted' | 'rejected'): void {
    const { automaton, offset } = this.reader;
    const { symbols, start } = automaton.table;
    this.events.push({ name: `'${kind}`, kind, symbol: symbols[start].name, offset });
  }

  private noteMove(): void {
    if (!this.inHandler) return;
    const { offset, chart, text } = this.reader;
    const since = this.standstill;
    if (offset > since.offset) {
      this.standstill = { offset, location: chart.location, least: offset, moves: 1 };
      return;
    }
    const least = Math.min(since.least, offset);
    const tokens = since.location + since.offset - least;
    const allowed = this.handlers!.standstillLimit ?? STANDSTILL_BASE + STANDSTILL_PER_TOKEN * tokens;
    if (since.moves >= allowed) throw standstillError(text.place(offset), allowed);
    this.standstill = { offset: since.offset, location: since.location, least, moves: since.moves + 1 };
  }
}
