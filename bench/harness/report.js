const tally = { met: 0, missed: 0 };

/** Prints a figure, its target (`atLeast`, `atMost` or none) and whether it is met. `from` says what it came from. */
export function row(label, figure, { unit = '×', atLeast, atMost, from = '' } = {}) {
  let target = '';
  let verdict = '';
  if (atLeast !== undefined || atMost !== undefined) {
    target = atLeast === undefined ? `≤ ${atMost}` : `≥ ${atLeast}`;
    verdict = figure >= (atLeast ?? -Infinity) && figure <= (atMost ?? Infinity) ? 'met' : 'missed';
    tally[verdict]++;
  }
  const cells = [label.padEnd(58), `${figure.toFixed(2).padStart(7)} ${unit}`.padEnd(14), target.padEnd(6)];
  console.log(`  ${cells.join(' ')} ${verdict.padEnd(6)}  ${from}`.trimEnd());
}

/** A row for how many times as fast as a peer earleo is. */
export function speedRow(label, ours, theirs, atLeast) {
  row(label, theirs / ours, { atLeast, from: `${ms(ours)} against ${ms(theirs)}` });
}

/** A row for how a cost grows from a small input to a large one. `show` is `ms` or `megabytes`. */
export function growthRow(label, [small, large], atMost, show = ms) {
  row(label, large / small, { atMost, from: `${show(small)} to ${show(large)}` });
}

export function ms(time) {
  return `${time.toFixed(time < 100 ? 1 : 0)} ms`;
}

export function megabytes(bytes) {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/** A size such as `100 KB`. */
export function byteSize(bytes) {
  return bytes >= 1e6 ? `${bytes / 1e6} MB` : `${bytes / 1e3} KB`;
}

export function printTally() {
  console.log(`\n${tally.met} targets met, ${tally.missed} missed`);
}
