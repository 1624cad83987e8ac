// A grammar's text on its way into generated code, where it must stay text.
import { escapeControls } from '../text/escape.js';

/** A string literal, on one line. It is safe inside an HTML script too. */
export function literal(text: string): string {
  return escapeControls(JSON.stringify(text)).replace(/<(?=\/|!--)/g, '\\x3c');
}

/** A doc comment that shows lines of a grammar. */
export function ruleComment(rules: readonly string[], indent = ''): string {
  const lines = rules.map((rule) => `\`${escapeControls(rule).replace(/(?<=[*<])\//g, '\\/')}\``);
  if (lines.length === 1) return `${indent}/** ${lines[0]} */`;
  return [`${indent}/**`, ...lines.map((line) => `${indent} * - ${line}`), `${indent} */`].join('\n');
}

/** A different identifier for each name, as like it as can be. */
export function identifiers(prefix: string, names: Iterable<string>): Map<string, string> {
  const uses = new Map<string, number>();
  const byName = new Map<string, string>();
  for (const name of new Set(names)) {
    const stem = prefix + name.replace(/\W+/g, '_');
    const count = (uses.get(stem) ?? 0) + 1;
    uses.set(stem, count);
    byName.set(name, count === 1 ? stem : `${stem}$${count}`);
  }
  return byName;
}

/** The members of a union type, each as code. */
export type Union = readonly string[];

export function unite(unions: readonly Union[]): Union {
  return [...new Set(unions.flat())];
}

export function printUnion(members: Union): string {
  return members.join(' | ') || 'never';
}

/** A type parameter's name. If `body` does not use it, an underscore keeps `noUnusedParameters` quiet. */
export function parameter(name: string, body: string): string {
  const words = body.replace(/\/\*\*.*?\*\/|"(?:[^"\\]|\\.)*"/gs, '').split(/[^\w$]+/);
  return words.includes(name) ? name : `_${name}`;
}
