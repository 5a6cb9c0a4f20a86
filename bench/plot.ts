// A dot plot of ratios on a logarithmic axis, as SVG.

export interface RatioPlot {
  readonly title: string;
  /** What the filled and the hollow dots are. */
  readonly legend: readonly [string, string];
  readonly rows: readonly { name: string; filled: number; hollow: number }[];
}

const LEFT = 170;
const WIDTH = 720;
const TOP = 64;
const ROW = 17;
const TICKS = [0.01, 0.03, 0.1, 0.3, 1, 3];
const INK = "#224e9c";

const xOf = (ratio: number) => Math.round(LEFT + ((WIDTH - LEFT - 30) * Math.log(ratio / 0.007)) / Math.log(5 / 0.007));
const text = (x: number, y: number, words: string, anchor = "start") =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;
const dot = (x: number, y: number, fill: string) =>
  `<circle cx="${x}" cy="${y}" r="4" fill="${fill}" stroke="${INK}"/>`;

export function ratioPlot({ title, legend, rows }: RatioPlot): string {
  const bottom = TOP + ROW * rows.length;
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP - 10}V${bottom}" stroke="${tick === 1 ? "#555" : "#ddd"}"/>`,
    text(xOf(tick), bottom + 16, `${tick}`, "middle"),
  ]);
  const marks = rows.flatMap(({ name, filled, hollow }, i) => {
    const y = TOP + ROW * i;
    return [text(LEFT - 10, y + 4, name, "end"), dot(xOf(hollow), y, "white"), dot(xOf(filled), y, INK)];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 28}" font-family="sans-serif" font-size="12">`,
    `<title>${title}</title>`,
    `<rect width="100%" height="100%" fill="white"/>`,
    text(LEFT, 18, title),
    dot(LEFT + 5, 35, INK),
    text(LEFT + 15, 39, legend[0]),
    dot(LEFT + 165, 35, "white"),
    text(LEFT + 175, 39, legend[1]),
    ...grid,
    ...marks,
    "</svg>\n",
  ].join("\n");
}
