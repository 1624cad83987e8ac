import { walk } from 'earleo';
import grammar from './uri.generated.js';

/** The components of a URI, as they are written. One that is absent is left out; one that is empty is `''`. */
export interface Uri {
  scheme?: string;
  userinfo?: string;
  host?: string;
  /** The rule of RFC 3986 that the host matches first. */
  hostKind?: 'IP-literal' | 'IPv4address' | 'reg-name';
  port?: string;
  path: string;
  query?: string;
  fragment?: string;
}

const COMPONENTS = ['scheme', 'userinfo', 'host', 'port', 'path', 'query', 'fragment'] as const;

/**
 * Splits a URI or a relative reference into its components.
 * @throws ParseError
 */
export function parseUri(text: string): Uri {
  const uri: Uri = { path: '' };
  walk(grammar.tree(text, { ambiguity: 'first' }), {
    enter(node) {
      // A rule that matches nothing has no children, so an empty authority stands for its empty host.
      const type = node.type === 'authority' && node.start === node.end ? 'host' : node.type;
      const component = COMPONENTS.find((name) => name === type.replace(/^path-.*/, 'path'));
      if (!component || !('children' in node)) return true;
      uri[component] = text.slice(node.start, node.end);
      if (component === 'host') uri.hostKind = (node.children[0]?.type ?? 'reg-name') as Uri['hostKind'];
      return false;
    },
  });
  return uri;
}
