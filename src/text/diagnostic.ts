import { escapeControls } from './escape.js';
import { excerpt, formatPlace } from './excerpt.js';
import { positionIn } from './locate.js';
import type { Place } from './span.js';

/** A second place that a problem involves. */
export interface Related {
  readonly place: Place;
  readonly message: string;
}

/** A problem, as the code that finds it describes it. `message` and `help` are one line each. */
export interface Diagnostic {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly place?: Place;
  readonly related?: readonly Related[];
  readonly help?: string;
}

/** Where a problem lies. Offsets and columns count UTF-16 units; lines and columns start at 1. */
export interface SourceLocation {
  readonly fileName: string;
  /** Where the text in question starts. */
  readonly offset: number;
  /** Where it ends, exclusive. */
  readonly end: number;
  readonly line: number;
  readonly column: number;
}

/** A second place that a problem involves, and its part in it. */
export interface LocatedRelated extends SourceLocation {
  readonly message: string;
}

/** A problem in a grammar: plain data, which holds none of the file's text. */
export interface LocatedDiagnostic extends Partial<SourceLocation> {
  /** A stable name for the kind of problem. */
  readonly code: string;
  readonly severity: 'error' | 'warning';
  /** What is wrong, on one line. */
  readonly message: string;
  /** The other places involved. */
  readonly related?: readonly LocatedRelated[];
  /** A way out. */
  readonly help?: string;
  /** The problem as it is printed: its place, the message, the source line and a caret. */
  toString(): string;
}

/** A place as users get it. */
export function locatePlace({ file, start, end }: Place): SourceLocation {
  return { fileName: file.name, offset: start, end, ...positionIn(file, start) };
}

/** A related place as users get it. */
export function locateRelated({ message, place }: Related): LocatedRelated {
  return { message, ...locatePlace(place) };
}

/** A diagnostic as users get it. */
export function locateDiagnostic(diagnostic: Diagnostic): LocatedDiagnostic {
  const { code, severity, message, place, related, help } = diagnostic;
  const located = {
    code,
    severity,
    message,
    ...(place && locatePlace(place)),
    ...(related && { related: related.map(locateRelated) }),
    ...(help !== undefined && { help }),
  };
  return Object.defineProperty(located, 'toString', { value: () => renderDiagnostic(diagnostic) });
}

/** Three lines for the problem, three for each related place, and one for the help. */
export function renderDiagnostic(diagnostic: Partial<Diagnostic> & { readonly message: string }): string {
  const { severity, message, place, related = [], help } = diagnostic;
  const parts = [renderAt(place, severity === 'warning' ? `warning: ${message}` : message)];
  for (const other of related) parts.push(renderAt(other.place, `note: ${other.message}`));
  if (help !== undefined) parts.push(`help: ${escapeControls(help)}`);
  return parts.join('\n');
}

function renderAt(place: Place | undefined, message: string): string {
  const line = escapeControls(message);
  return place ? `${formatPlace(place)}: ${line}\n${excerpt(place)}` : line;
}
