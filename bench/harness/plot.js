const WIDTH = 400;
const HEIGHT = 330;
const MARGIN = { left: 62, right: 84, top: 36, bottom: 44 };
const COLOURS = ['#d55e00', '#0072b2', '#009e73', '#8a5fbf', '#666666'];

/** An SVG of log-log panels side by side. A panel is `{ title, series: [{ name, points: [[bytes, ms]] }] }`. */
export function logLogPlot(panels) {
  const size = `width="${WIDTH * panels.length}" height="${HEIGHT}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" role="img">`,
    '<title>Parse time against input size, on logarithmic axes</title>',
    `<rect ${size} fill="#fff"/>`,
    ...panels.flatMap((panel, i) => [`<g transform="translate(${i * WIDTH})">`, ...drawPanel(panel), '</g>']),
    '</svg>\n',
  ].join('\n');
}

function* drawPanel({ title, series }) {
  const points = series.flatMap((line) => line.points);
  const [left, right, top, bottom] = [MARGIN.left, WIDTH - MARGIN.right, MARGIN.top, HEIGHT - MARGIN.bottom];
  const x = logAxis(
    points.map(([bytes]) => bytes),
    left,
    right,
  );
  const y = logAxis(
    points.map(([, ms]) => ms),
    bottom,
    top,
  );

  yield `<text x="${left}" y="20" font-weight="bold">${title}</text>`;
  for (const tick of x.ticks) {
    yield `<path d="M${x.at(tick)} ${top}V${bottom}" stroke="#ddd"/>`;
    const label = tick >= 1e6 ? `${tick / 1e6} MB` : `${tick / 1e3} KB`;
    yield `<text x="${x.at(tick)}" y="${bottom + 18}" text-anchor="middle">${label}</text>`;
  }
  for (const tick of y.ticks) {
    yield `<path d="M${left} ${y.at(tick)}H${right}" stroke="#ddd"/>`;
    const label = tick >= 1000 ? `${tick / 1000} s` : `${tick} ms`;
    yield `<text x="${left - 6}" y="${y.at(tick) + 4}" text-anchor="end">${label}</text>`;
  }

  // Each line is named at its end. From the top down, a name moves as far as it must to clear the one above.
  const lines = series.map((line, i) => ({ ...line, colour: COLOURS[i], end: y.at(line.points.at(-1)[1]) }));
  let labelY = -Infinity;
  for (const { name, points, colour, end } of lines.sort((a, b) => a.end - b.end)) {
    const path = points.map(([bytes, ms]) => `${x.at(bytes)},${y.at(ms)}`).join(' ');
    yield `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="2"/>`;
    labelY = Math.max(end + 4, labelY + 13);
    yield `<text x="${right + 6}" y="${labelY}" fill="${colour}">${name}</text>`;
  }
}

/** The powers of ten that enclose the values, and where a value lies between the pixels `from` and `to`. */
function logAxis(values, from, to) {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.ceil(Math.log10(Math.max(...values)));
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, i) => Number(`1e${low + i}`)),
    at: (value) => Math.round(from + ((Math.log10(value) - low) / (high - low)) * (to - from)),
  };
}
