// The part of the library that is used here. It has no types of its own.
declare module '@prantlf/railroad-diagrams/lib/index.mjs' {
  export class FakeSVG {
    tagName: string;
    attrs: Record<string, string | number>;
    children: string | (FakeSVG | string)[];
    width: number;
  }
  interface Label {
    href?: string;
    title?: string;
  }
  const railroad: {
    Diagram(item: FakeSVG): { format(padding: number): FakeSVG };
    Sequence(...items: FakeSVG[]): FakeSVG;
    Stack(...rows: FakeSVG[]): FakeSVG;
    Choice(straight: number, ...items: FakeSVG[]): FakeSVG;
    Optional(item: FakeSVG): FakeSVG;
    OneOrMore(item: FakeSVG, wayBack?: FakeSVG): FakeSVG;
    Group(item: FakeSVG, label: string): FakeSVG;
    Terminal(text: string, label?: Label): FakeSVG;
    NonTerminal(text: string, label?: Label): FakeSVG;
    Comment(text: string): FakeSVG;
    Skip(): FakeSVG;
  };
  export default railroad;
  export const Options: { CHAR_WIDTH: number };
}
