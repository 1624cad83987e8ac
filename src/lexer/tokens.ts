import type { SymbolId } from '../grammar/table.js';

/** What one step of the recognizer reads. A token below the number of terminals is that terminal, lexed. */
export type Token = number;

/** Stands for the value of a token that recovery supplies. */
export const MISSING = Symbol();

/** Numbers the other tokens: lexemes that tie over one span, and lexemes that the application supplies. */
export class Tokens {
  private readonly terminals: (readonly SymbolId[])[];
  private readonly supplied = new Set<Token>();
  private readonly missing: Token[] = [];
  private readonly byKey = new Map<string | SymbolId, Token>();

  constructor(terminalCount: number) {
    this.terminals = Array.from({ length: terminalCount }, (_, terminal) => [terminal]);
  }

  /** `terminals` are distinct and ascending. */
  of(terminals: readonly SymbolId[], supplied: boolean): Token {
    if (terminals.length === 1 && !supplied) return terminals[0];
    const key = terminals.length === 1 ? terminals[0] : `${terminals.join()}${supplied ? '!' : ''}`;
    let token = this.byKey.get(key);
    if (token === undefined) {
      this.byKey.set(key, (token = this.terminals.push(terminals) - 1));
      if (supplied) this.supplied.add(token);
    }
    return token;
  }

  /** The token by which recovery supplies a terminal. */
  ofMissing(terminal: SymbolId): Token {
    return (this.missing[terminal] ??= this.terminals.push([terminal]) - 1);
  }

  isMissing(token: Token): boolean {
    return this.missing[this.terminals[token][0]] === token;
  }

  terminalsOf(token: Token): readonly SymbolId[] {
    return this.terminals[token];
  }

  isSupplied(token: Token): boolean {
    return this.supplied.has(token);
  }
}
