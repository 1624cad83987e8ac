import { failAt } from '../evaluate/actions.js';
import { Output } from '../evaluate/programs.js';
import type { TreeNode } from '../evaluate/tree.js';
import type { SymbolId } from '../grammar/table.js';
import { copyRace } from '../lexer/scanner.js';
import type { Race } from '../lexer/scanner.js';
import type { Agenda, Handlers } from '../recognizer/driver.js';
import { History } from '../recognizer/history.js';
import type { Moment } from '../recognizer/history.js';
import { lastCompleted, progressAt } from '../recognizer/progress.js';
import type { Progress } from '../recognizer/progress.js';
import { Stop } from '../recognizer/reader.js';
import { expectedNames, syntaxError } from '../recognizer/syntax-error.js';
import { ChunkJoiner } from '../text/chunk-joiner.js';
import { EarleoError } from '../text/errors.js';
import type { Chunk } from '../text/held-text.js';
import type { Span } from '../text/span.js';
import type { Forest } from './forest-types.js';
import { checkRange, unknownName, wrongMoment } from './misuse.js';
import { Session, treeOutput } from './session.js';
import type { Checkpoint, Input, Recognizer, SuppliedToken, TreeOptions } from './types.js';

interface Saved extends Checkpoint {
  readonly moment: Moment;
  readonly agenda: Agenda;
  readonly state: unknown;
  readonly inLexeme: boolean;
  /** Null if the checkpoint was made in a handler. */
  readonly input: {
    readonly text: Chunk;
    readonly ended: boolean;
    readonly joiner: ChunkJoiner;
    readonly race: Race | null;
  } | null;
}

/** A parse that the application sees and steers. */
export class SteeredSession extends Session implements Recognizer {
  readonly history = new History(this.reader);
  private joiner = new ChunkJoiner(this.options);
  /** Whether the last `write` left the lexer inside a lexeme. */
  private inLexeme = false;

  get offset(): number {
    return this.reader.offset;
  }

  get length(): number {
    return this.reader.text.end;
  }

  get ended(): boolean {
    return this.reader.ended;
  }

  write(chunk: Input): void {
    this.refuseInHandler('write');
    if (this.ended) throw wrongMoment('write() was called after end()');
    this.reader.text.append(this.joiner.write(chunk));
    this.readOn(false);
  }

  end(): void {
    this.refuseInHandler('end');
    if (!this.ended) this.reader.text.append(this.joiner.end());
    this.reader.ended = true;
    this.readOn(true);
  }

  read(symbol: string, value?: unknown, length: number = 0): boolean {
    return this.readAny([{ symbol, value }], length);
  }

  readAny(tokens: readonly SuppliedToken[], length: number = 0): boolean {
    const { reader, driver } = this;
    const { text } = reader;
    if (!driver.inHandler) driver.deliver();
    // With no text at all, the offsets are those of an outside lexer.
    const isOutside = text.start === text.end && !this.ended && !driver.inHandler;
    checkRange('length', length, 0, isOutside ? 2 ** 31 - 1 - this.offset : text.end - this.offset);

    if (length === 0 && this.isUnsettled) {
      const [settles, accepts] = this.settled((settles) => [settles, this.acceptable(tokens).length > 0]);
      if (!accepts) return false;
      if (settles) this.readOn(true);
    }
    const accepted = this.acceptable(tokens);
    if (accepted.length === 0) return false;
    if (isOutside && length > 0) text.skipTo(this.offset + length);
    const value = accepted.length === 1 ? accepted[0].value : accepted.map(({ value }) => value);
    this.inLexeme = false;
    driver.supply(
      accepted.map(({ terminal }) => terminal),
      value,
      length,
    );
    if (!driver.inHandler) driver.deliver();
    return true;
  }

  seek(offset: number): void {
    checkRange('the offset', offset, this.reader.text.start, this.length);
    this.inLexeme = false;
    this.driver.seek(offset);
  }

  slice(start: number, end: number = this.length): string {
    checkRange('the start', start, this.reader.text.start, this.length);
    checkRange('the end', end, start, this.length);
    return this.reader.text.slice(start, end);
  }

  wait(): void {
    if (!this.driver.inHandler) throw wrongMoment('wait() is only for handlers');
    if (this.ended) throw wrongMoment('wait() was called, but all the text is here: check `ended` first');
    this.driver.waiting = true;
  }

  fail(message: string, span: Span = { start: this.offset, end: this.offset }): never {
    failAt(this.reader.text, message, span);
  }

  activate(event: string, on: boolean = true): void {
    const { driver, engine } = this;
    if (!engine.eventNames.has(event)) throw unknownName('event', event, engine.eventNames);
    const switchedOff = new Set(driver.switchedOff);
    if (on) switchedOff.delete(event);
    else switchedOff.add(event);
    driver.switchedOff = switchedOff;
  }

  expected(): string[] {
    return this.settled(() => expectedNames(this.reader));
  }

  progress(location: number = -1): Progress[] {
    const { chart } = this.reader;
    return this.settled(() => {
      const wanted = location < 0 ? chart.location + 1 + location : location;
      checkRange('the location', wanted, chart.floorLocation, chart.location);
      return progressAt(chart, chart.locations.setAt(chart, wanted));
    });
  }

  lastCompleted(symbol: string): Span | null {
    const { grammar } = this.engine.automaton;
    const symbols = grammar.symbolsNamed(symbol);
    if (symbols.length === 0)
      throw unknownName(
        'symbol',
        symbol,
        grammar.table.symbols.map(({ name }) => name),
      );
    return this.settled(() => lastCompleted(this.reader.chart, symbols));
  }

  lexemeSpan(location: number = -1): Span | null {
    const { chart } = this.reader;
    return this.settled(() => {
      const wanted = location < 0 ? chart.location + 1 + location : location;
      if (!Number.isInteger(wanted) || wanted <= chart.floorLocation || wanted > chart.location) return null;
      const set = chart.locations.setAt(chart, wanted);
      return { start: chart.startAfter(chart.before(set)), end: chart.endOf(set) };
    });
  }

  checkpoint(): Checkpoint {
    const { driver, offset, state, inLexeme, ended, reader, joiner } = this;
    const input = driver.inHandler
      ? null
      : { text: reader.text.snapshot(), ended, joiner: joiner.copy(), race: copyRace(reader.race) };
    const saved: Saved = {
      offset,
      moment: this.history.now(),
      agenda: driver.agenda,
      state,
      inLexeme,
      input,
    };
    return saved;
  }

  restore(checkpoint: Checkpoint): void {
    const { driver, reader, history } = this;
    const { moment, agenda, state, inLexeme, input } = (checkpoint ?? {}) as Saved;
    if (!moment || !history.knows(moment)) {
      throw new EarleoError(
        'bad-checkpoint',
        'that is not a checkpoint of this recognizer, or a stream has moved past it',
      );
    }
    if (input && !driver.inHandler) {
      reader.text.revert(input.text);
      reader.ended = input.ended;
      reader.forgetDeadEnds();
      this.joiner = input.joiner.copy();
    } else if (moment.offset > this.length) {
      throw new EarleoError('bad-checkpoint', 'the text that the checkpoint was made in has been taken back');
    }
    history.returnTo(moment);
    if (input && !driver.inHandler) reader.resume(copyRace(input.race), true);
    this.state = state;
    this.inLexeme = inLexeme;
    driver.restore(agenda);
  }

  value(): unknown {
    const actions = this.engine.bind(this.options.actions);
    return this.whole(() => this.evaluate(Output.Value, actions));
  }

  tree(options: Pick<TreeOptions, 'lossless'> = this.options as TreeOptions): TreeNode {
    return this.whole(() => this.evaluate(treeOutput(options.lossless)) as TreeNode);
  }

  override forest(): Forest {
    return this.whole(() => super.forest());
  }

  /** The application may keep the recognizer, so the chart stays its own. */
  override close(): void {
    this.engine.automaton.trim();
  }

  protected override handlers(): Handlers {
    const { options } = this;
    return {
      onEvent: options.onEvent && ((event) => options.onEvent!(event, this)),
      onReject: options.onReject && (() => options.onReject!(this)),
      exhaustionEvents: options.exhaustion === 'event',
      rejectionEvents: options.rejection === 'event',
      standstillLimit: options.limits?.standstill,
      switchedOff: this.engine.switchedOff,
    };
  }

  private readOn(asIfEnded: boolean): void {
    const { reader, driver } = this;
    this.inLexeme = false;
    const accepted = driver.run(asIfEnded);
    this.engine.automaton.trim();
    if (!accepted) throw syntaxError(reader);
    this.inLexeme = !driver.waiting && reader.offset < reader.text.end;
  }

  private get isUnsettled(): boolean {
    return this.inLexeme && !this.driver.inHandler;
  }

  /** Looks at the parse as it would be if the text ended here, where it can; no handler hears of that. */
  private settled<T>(look: (settles: boolean) => T): T {
    if (!this.isUnsettled) return look(true);
    const { reader, history } = this;
    const seen = history.attempt(() => {
      let stop: Stop;
      while ((stop = reader.advance(0, true)) === Stop.Notable) reader.take(reader.lexed!);
      return stop === Stop.Rejected ? null : { value: look(true) };
    });
    return seen ? seen.value : look(false);
  }

  /** Uses what has been read, which must be a whole parse. */
  private whole<T>(use: () => T): T {
    return this.settled((settles) => {
      if (!settles || !this.reader.accepted) throw syntaxError(this.reader);
      return use();
    });
  }

  /** The acceptable terminals among the tokens, ascending. */
  private acceptable(tokens: readonly SuppliedToken[]): { terminal: SymbolId; value: unknown }[] {
    const { chart } = this.reader;
    const { grammar } = this.engine.automaton;
    const { lexemes, symbols } = grammar.table;
    const expected = chart.expectationOf(chart.last).symbols;
    const accepted: { terminal: SymbolId; value: unknown }[] = [];
    for (const { symbol, value } of tokens) {
      const named = grammar.symbolsNamed(symbol);
      if (!(named[0] < lexemes.length))
        throw unknownName(
          'lexeme',
          symbol,
          lexemes.map((_, id) => symbols[id].name),
        );
      for (const terminal of named)
        if (terminal < lexemes.length && expected[terminal]) accepted.push({ terminal, value });
    }
    if (accepted.length < 2) return accepted;
    accepted.sort((a, b) => a.terminal - b.terminal);
    const twice = accepted.find(({ terminal }, i) => terminal === accepted[i - 1]?.terminal);
    if (twice)
      throw new EarleoError('duplicate-token', `readAny() was given ${symbols[twice.terminal].name} twice`);
    return accepted;
  }

  private refuseInHandler(method: string): void {
    if (this.driver.inHandler)
      throw wrongMoment(`${method}() cannot be called from a handler of the same parse`);
  }
}
