// A parser that tries every split. It shares nothing with the engine, and reads the rules of random-grammar.ts.

/** `(A1 'a' (B0 …))`: a node's name and children. A nulled symbol is `(A)`, whatever its rule. */
export function show(tree) {
  if (!tree.children) return `${tree.type}@${tree.start}`;
  if (tree.start === tree.end) return `(${tree.type[0]})`;
  return `(${[tree.type, ...tree.children.map(show)].join(' ')})`;
}

export function nullableSymbols(rules) {
  const nullable = new Set();
  for (let size = -1; size !== nullable.size;) {
    size = nullable.size;
    for (const [lhs, definition] of Object.entries(rules)) {
      const isNullable = Array.isArray(definition)
        ? definition.some((rhs) => rhs.every((symbol) => nullable.has(symbol)))
        : definition.quantifier === '*';
      if (isNullable) nullable.add(lhs);
    }
  }
  return nullable;
}

/** Returns `parses(symbol, start, end)`: the trees of that stretch of the text, `limit` of them at most. */
export function bruteForce(rules, text, limit = Infinity) {
  const nullable = nullableSymbols(rules);
  const known = new Map();
  const joined = (heads, tails) =>
    heads.flatMap((head) => tails.map((tail) => [head, ...tail])).slice(0, limit);

  function parses(symbol, start, end) {
    if (!(symbol in rules)) {
      return end === start + 1 && symbol.includes(text[start])
        ? [{ type: symbol, start, end, text: text[start] }]
        : [];
    }
    if (start === end) return nullable.has(symbol) ? [{ type: symbol, start, end, children: [] }] : [];
    const key = `${symbol} ${start} ${end}`;
    if (!known.has(key)) {
      known.set(key, []);
      const definition = rules[symbol];
      const byRule = Array.isArray(definition)
        ? definition.map((rhs) => childLists(rhs, start, end))
        : [itemLists(definition, start, end)];
      const trees = byRule.flatMap((lists, i) =>
        lists.map((children) => ({ type: symbol + i, start, end, children })),
      );
      known.set(key, trees.slice(0, limit));
    }
    return known.get(key);
  }

  // The tail is tried first, so a symbol meets its own stretch again only by a cycle that derives nothing.
  function childLists([first, ...rest], start, end) {
    if (first === undefined) return start === end ? [[]] : [];
    const lists = [];
    for (let middle = end; middle >= start; middle--) {
      if (middle === start && parses(first, start, start).length === 0) continue;
      const tails = childLists(rest, middle, end);
      if (tails.length > 0) lists.push(...joined(parses(first, start, middle), tails));
    }
    return lists;
  }

  function itemLists(sequence, start, end) {
    const { item, separator, proper } = sequence;
    const lists = [];
    for (let middle = end; middle > start; middle--) {
      const next = separator ? middle + 1 : middle;
      if (middle < end && separator && parses(separator, middle, next).length === 0) continue;
      const tails = middle === end || (next === end && !proper) ? [[]] : itemLists(sequence, next, end);
      if (tails.length > 0) lists.push(...joined(parses(item, start, middle), tails));
    }
    return lists;
  }

  return parses;
}
