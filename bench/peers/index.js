/** A contestant for each parser of a language in this folder. It parses `input(size)`, and loads no other parser. */
export function contestantsFor(language, input) {
  const inJavaScript =
    (name) =>
    async ({ size }) => {
      const { parse } = await import(`./${language}/${name}.js`);
      const text = input(size);
      return { run: () => parse(text) };
    };
  return {
    ...Object.fromEntries(
      ['earleo', 'chevrotain', 'peggy', 'nearley'].map((name) => [name, inJavaScript(name)]),
    ),
    marpa: async ({ size }) => (await import('./marpa.js')).marpaContestant(language, input(size)),
  };
}
