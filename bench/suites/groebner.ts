// Gröbner bases beside Giac and Singular. Flags: --quick, --only=PATTERN, --no-ts, --no-singular, --plot=FILE.
import { readFileSync, writeFileSync } from "node:fs";
import { type Family, familyText } from "../groebner/families.js";
import { runGiac, runSingular } from "../groebner/peers.js";
import { timeGroebner } from "../groebner/timing.js";
import { casesFolder, flagValue, geometricMean, hasFlag, hasPeer, printTable, ratio } from "../harness.js";

import { ratioPlot } from "../plot.js";

interface System {
  readonly name: string;
  readonly text: string;
}

const P31 = 2 ** 31 - 1;
const QUICK = hasFlag("quick");
const RUNS = 10;

/** Seconds after which a peer is given up. */
const GIAC_CAP = QUICK ? 10 : 600;
const SINGULAR_CAP = QUICK ? 2 : 5;

/** A family, a characteristic, the size for a quick run and that for a full one. */
const GENERATED: [Family, number, number, number][] = [
  ["cyclic", P31, 7, 8],
  ["katsura", P31, 9, 11],
  ["eco", 65521, 10, 12],
  ["noon", P31, 6, 8],
  ["reimer", 32003, 6, 7],
  ["quadrics", P31, 8, 11],
  ["cyclic", 0, 6, 7],
  ["katsura", 0, 8, 9],
  ["eco", 0, 9, 11],
  ["reimer", 0, 5, 6],
  ["quadrics", 0, 6, 7],
];

function generatedSystems(): System[] {
  return GENERATED.map(([family, characteristic, quick, full]) => {
    const n = QUICK ? quick : full;
    const field = characteristic === 0 ? "over Q" : `mod ${characteristic}`;
    return { name: `${family}-${n} ${field}`, text: familyText(family, n, characteristic) };
  });
}

function collectedSystems(): System[] {
  const folder = casesFolder();
  if (!folder) return [];
  const index: { file: string; terms: number; tags: string[] }[] = JSON.parse(
    readFileSync(`${folder}/groebner/index.json`, "utf8"),
  );
  return index
    .filter(({ tags, terms }) => tags.includes("bench") && !(QUICK && terms > 30_000))
    .map(({ file }) => ({ name: file.replace(".ms", ""), text: readFileSync(`${folder}/groebner/${file}`, "utf8") }));
}

const withGiac = hasPeer("Giac", "giac", "xcas");
const withSingular =
  !hasFlag("no-singular") && hasPeer("Singular", "Singular", "singular-ui, singular-modules, singular-data");

function compare({ name, text }: System) {
  const wasm = timeGroebner({ text, engine: "wasm", runs: RUNS })?.result;
  const ts = hasFlag("no-ts") ? undefined : timeGroebner({ text, engine: "ts", runs: RUNS })?.result;
  const giac = withGiac ? runGiac(text, GIAC_CAP) : undefined;
  const singular = withSingular ? runSingular(text, SINGULAR_CAP) : undefined;
  if ([ts, giac, singular].some((other) => other && other.size !== wasm?.size)) {
    throw new Error(`the bases of ${name} differ in size`);
  }
  return {
    name,
    seconds: [wasm?.best, ts?.best, giac?.seconds, singular?.seconds],
    ratios: [
      ratio(wasm?.best, giac?.seconds),
      ratio(wasm?.first, giac?.seconds),
      ratio(wasm?.best, singular?.seconds),
      ratio(ts?.best, wasm?.best),
    ],
  };
}

function report(title: string, systems: readonly System[]) {
  const pattern = new RegExp(flagValue("only") ?? "");
  const results = systems.filter(({ name }) => pattern.test(name)).map(compare);
  if (results.length === 0) return results;
  const summary = (label: string, summarize: (values: number[]) => number) => {
    const columns = results[0].ratios.map((_, i) => results.flatMap(({ ratios }) => ratios[i] ?? []));
    return [
      label,
      ...results[0].seconds.map(() => ""),
      ...columns.map((values) => (values.length > 0 ? summarize(values) : undefined)),
    ];
  };
  printTable({
    title,
    method:
      `grevlex, one thread, seconds of computation alone. liewu's are the best of up to ${RUNS} runs in one process; ` +
      `"first" is the first of them, before the JIT has warmed up. Giac runs gbasis with proba_epsilon 1e-7, for at ` +
      `most ${GIAC_CAP} s, and averages a short run over repeats. Singular runs std, for at most ${SINGULAR_CAP} s. A dash is a run that was not finished.`,
    columns: ["system", "wasm", "ts", "Giac", "Singular", "wasm/Giac", "first/Giac", "wasm/Singular", "ts/wasm"],
    rows: [
      ...results.map(({ name, seconds, ratios }) => [name, ...seconds, ...ratios]),
      summary("geometric mean", geometricMean),
      summary("least", (values) => Math.min(...values)),
      summary("greatest", (values) => Math.max(...values)),
    ],
  });
  return results;
}

const compared = [
  ...report("Gröbner bases of the classic families", generatedSystems()),
  ...report("Gröbner bases of the collected systems", collectedSystems()),
];
const plotFile = flagValue("plot");
if (plotFile) {
  const rows = compared.flatMap(({ name, ratios: [filled, hollow] }) =>
    filled && hollow ? [{ name, filled, hollow }] : [],
  );
  const title = "liewu's time over Giac's; left of 1 is faster";
  rows.sort((a, b) => a.filled - b.filled);
  writeFileSync(plotFile, ratioPlot({ title, legend: ["best of its runs", "first run in a fresh process"], rows }));
}
