// A script or a style sheet with all that it imports, as minified text: see tsup.config.ts.
declare module '*?bundled' {
  const text: string;
  export default text;
}
