// From tokens to a text that the lexer reads as those tokens. What it reads at one place depends on what is
// expected there and on the text ahead. So the recognizer is run forwards, and the text is written backwards.
import type { Match, RuleTable, SymbolId } from '../grammar/table.js';
import type { Acceptable } from '../lexer/candidates.js';
import { Scanner } from '../lexer/scanner.js';
import type { Lexed } from '../lexer/scanner.js';
import { Automaton } from '../recognizer/automaton.js';
import type { Memory } from '../recognizer/automaton.js';
import { Chart } from '../recognizer/chart.js';
import { HeldText } from '../text/held-text.js';
import type { Lexicon } from './lexicon.js';
import type { Random } from './random.js';

/** The terminals that one piece of text is to be read as, ascending. More than one is a tie. */
export type Word = readonly SymbolId[];

/** How much of the text ahead is shown to the lexer. */
const LOOKAHEAD = 200;
const RANDOM_TRIES = 4;
const SYSTEMATIC_TRIES = 50;
const UNLIMITED = { spend(): void {} };

export class Speller {
  private readonly automaton: Automaton;

  constructor(
    private readonly table: RuleTable,
    private readonly lexicon: Lexicon,
  ) {
    this.automaton = new Automaton(table);
  }

  /**
   * A text for the words of a sentence, with `plain` spellings or random ones; null if one has none where it
   * stands. Ties that were not meant may change what is expected, so only a parse can confirm the result.
   */
  spell(words: readonly Word[], style: 'plain' | 'random', random: Random): string | null {
    const memory = this.automaton.recall();
    const expected = expectations(memory, words);
    const separators = this.separators(random);
    const pieces: string[] = [];
    let ahead = '';
    for (let i = words.length - 1; i >= 0; i--) {
      const { afterGap } = expected[i + 1];
      const adjoins =
        ahead === '' || (afterGap && !words[i + 1].every((one) => afterGap.terminals.includes(one)));
      const gaps = adjoins ? [''] : separators.filter((gap) => skips(memory, expected[i + 1], gap, ahead));
      let piece: string | undefined;
      for (const text of this.spellings(memory, words[i], expected[i], style, random)) {
        if (text === undefined) continue;
        const gap = gaps.find((gap) => reads(lex(memory, expected[i], text + gap + ahead), text, words[i]));
        if (gap === undefined) continue;
        piece = text + gap;
        break;
      }
      if (piece === undefined) return null;
      pieces.push(piece);
      ahead = (piece + ahead).slice(0, LOOKAHEAD);
    }
    return pieces.reverse().join('');
  }

  /** What may stand between two tokens, the most readable first. */
  private separators(random: Random): string[] {
    const discarded = this.table.discards.flatMap(({ match }) => this.lexicon.plainText(match, random) ?? []);
    return [...new Set([' ', '', '\n', ...discarded, ...discarded.map((text) => `${text}\n`)])];
  }

  /** Texts to try for a word, the cheapest to find first. */
  private *spellings(
    { dfa }: Memory,
    word: Word,
    expected: Acceptable,
    style: 'plain' | 'random',
    random: Random,
  ): Generator<string | undefined> {
    const { lexicon } = this;
    const own = word.map((terminal) => this.table.lexemes[terminal].match as Match);
    if (style === 'plain') for (const match of own) yield lexicon.plainText(match, random);
    else for (let i = 0; i < RANDOM_TRIES; i++) yield lexicon.randomText(random.pick(own), random);

    // One text for each way in which the rivals can stand when the word ends.
    const rivals = dfa.candidates.at(expected).map(({ match }) => match);
    const holdsWord = (entrants: readonly number[]): boolean => entrants[own.length - 1] === own.length - 1;
    let tries = 0;
    for (const { text, matching } of lexicon.race([...own, ...rivals], holdsWord)) {
      if (!holdsWord(matching)) continue;
      if (reads(lex({ dfa }, expected, text), text, word)) {
        yield text;
        if (++tries === SYSTEMATIC_TRIES) break;
      }
    }
    // The race knows a recursive lexeme only roughly.
    for (const match of own.filter(({ kind }) => kind === 'recursive')) {
      for (let i = 0; i < SYSTEMATIC_TRIES; i++) yield lexicon.randomText(match, random);
    }
  }
}

/** What is acceptable before each word, and after the last. */
function expectations({ steps }: Memory, words: readonly Word[]): Acceptable[] {
  const chart = new Chart(steps, UNLIMITED);
  const expected = [chart.expectationOf(chart.last)];
  for (const word of words) {
    chart.read(steps.tokens.of(word, false), 0, 0);
    expected.push(chart.expectationOf(chart.last));
  }
  chart.release();
  return expected;
}

/** The longest match at the start of a text. */
function lex({ dfa }: Pick<Memory, 'dfa'>, expected: Acceptable, text: string): Lexed | null {
  const held = new HeldText('');
  held.append(text);
  const scanner = new Scanner(held, UNLIMITED);
  const race = scanner.begin(dfa, dfa.startRow(expected), 0);
  scanner.run(dfa, race, text.length);
  return scanner.result(dfa, race);
}

function reads(lexed: Lexed | null, text: string, word: Word): boolean {
  return lexed?.end === text.length && word.every((terminal) => lexed.terminals.includes(terminal));
}

/** Whether the lexer discards the gap, and nothing of the text after it. */
function skips(memory: Memory, expected: Acceptable, gap: string, ahead: string): boolean {
  for (let rest = gap; rest !== '';) {
    const lexed = lex(memory, expected, rest + ahead);
    if (!lexed || lexed.discards.length === 0 || lexed.end > rest.length) return false;
    rest = rest.slice(lexed.end);
  }
  return true;
}
