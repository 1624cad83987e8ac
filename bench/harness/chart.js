/** A recognizer that has read the whole text, and so holds its chart: the thing to weigh. */
export function readAll(grammar, text, options) {
  const recognizer = grammar.recognizer(options);
  recognizer.write(text);
  recognizer.end();
  return recognizer;
}
