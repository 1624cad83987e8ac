// The build and the tests load a grammar file as its text.
declare module '*.slif' {
  const source: string;
  export default source;
}

declare module '*bnf' {
  const source: string;
  export default source;
}
