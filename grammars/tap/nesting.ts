// The part of TAP that is not context-free: how each line's margin compares with those before it.
import type { ParseEvent, Recognizer } from 'earleo';

/** The spaces by which a subtest is indented. */
export const STEP = 4;

/** How many spaces a line begins with. */
export function marginOf(line: string): number {
  let margin = 0;
  while (line[margin] === ' ') margin++;
  return margin;
}

/** Hears of each line before it is read, and supplies the virtual tokens of tap.slif. */
export class Nesting {
  /** For each open subtest, outermost first: whether a brace opened it. */
  private readonly subtests: boolean[] = [];
  /** The margin of the open YAML block. */
  private yamlMargin: number | null = null;
  /** Whether the last line that was not blank ended in a brace that may open a subtest. */
  private mayOpen = false;
  private bailedOut = false;

  readonly onEvent = ({ kind, symbol, start, end }: ParseEvent, parser: Recognizer): void => {
    if (kind === 'predicted') {
      this.mayOpen = true;
      return;
    }
    const margin = marginOf(parser.slice(start!, end));
    if (this.yamlMargin !== null && this.takesAsYaml(parser, symbol, margin, end! - start!)) return;
    const opensYaml = symbol === 'dashes line' && margin > STEP * this.subtests.length;
    if (this.mayOpen && !opensYaml) this.openIfBody(parser, symbol, margin);
    this.mayOpen = false;
    if (opensYaml) this.yamlMargin = margin;
    else parser.read(this.bailedOut ? 'other line' : this.place(parser, symbol, margin), margin);
  };

  /** Every line has a reading, so only the end of the text is ever rejected: something is still open. */
  readonly onReject = (parser: Recognizer): void => {
    if (!parser.read('abandon')) parser.read('cut');
  };

  /** Whether the line is the open block's content or end. If not, the block is abandoned. */
  private takesAsYaml(parser: Recognizer, kind: string, margin: number, length: number): boolean {
    if (kind === 'dots line') {
      if (margin === this.yamlMargin) this.yamlMargin = null;
      else parser.read('rest', undefined, length);
      return true;
    }
    if (margin >= this.yamlMargin! || margin % STEP !== 0) return true;
    this.yamlMargin = null;
    parser.read('abandon');
    return false;
  }

  private openIfBody(parser: Recognizer, kind: string, margin: number): void {
    const extra = margin - STEP * this.subtests.length;
    if (extra < STEP && !(extra === 0 && kind === 'closing line')) return;
    parser.read('open');
    this.subtests.push(true);
  }

  /** Opens and closes subtests as the line requires, and gives the token that is to begin it. */
  private place(parser: Recognizer, kind: string, margin: number): string {
    const { subtests } = this;
    const depth = margin / STEP;
    const isAligned = margin % STEP === 0;
    switch (kind) {
      case 'point line':
        if (!isAligned) break;
        if (depth < subtests.length) {
          this.closeDownTo(parser, depth);
          parser.read('dedent');
        } else this.openUpTo(parser, depth);
        return kind;
      case 'closing line':
        if (!isAligned || !subtests[depth]) break;
        this.closeDownTo(parser, depth);
        return 'close';
      case 'plan line':
      case 'version line':
      case 'pragma line':
        if (!isAligned || depth < subtests.length) break;
        this.openUpTo(parser, depth);
        return kind;
      case 'bail line':
        if (!isAligned) break;
        this.openUpTo(parser, depth);
        this.bailedOut = true;
        return kind;
      case 'heading line':
        if (!isAligned || depth < subtests.length) return 'comment line';
        this.openUpTo(parser, depth);
        return kind;
      case 'opening line':
        if (depth !== subtests.length) break;
        return kind;
      case 'comment line':
        return kind;
    }
    return 'other line';
  }

  private openUpTo(parser: Recognizer, depth: number): void {
    for (; this.subtests.length < depth; this.subtests.push(false)) parser.read('indent');
  }

  /** Leaves `depth` subtests open. The outermost of the others is closed; those inside it are cut short. */
  private closeDownTo(parser: Recognizer, depth: number): void {
    for (let inner = this.subtests.length - 1; inner > depth; inner--) parser.read('cut');
    this.subtests.length = depth;
  }
}
