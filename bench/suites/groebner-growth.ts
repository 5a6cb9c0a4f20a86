// Time and peak memory of Gröbner bases against the size of the system. Flags: --quick.
import { type Family, familyText } from "../groebner/families.js";
import { timeGroebner } from "../groebner/timing.js";
import { hasFlag, printTable, ratio } from "../harness.js";

const P31 = 2 ** 31 - 1;

/** A family, a characteristic, its least size and its greatest. A quick run stops two short of that. */
const SERIES: [Family, number, number, number][] = [
  ["cyclic", P31, 5, 9],
  ["katsura", P31, 7, 13],
  ["cyclic", 0, 5, 8],
  ["katsura", 0, 7, 11],
];

for (const [family, characteristic, least, greatest] of SERIES) {
  const sizes = Array.from({ length: greatest - least + (hasFlag("quick") ? -1 : 1) }, (_, i) => least + i);
  const runs = sizes.map((n) => timeGroebner({ text: familyText(family, n, characteristic), engine: "wasm", runs: 1 }));
  printTable({
    title: `Growth of ${family}-n ${characteristic === 0 ? "over Q" : `modulo ${characteristic}`}`,
    method:
      "grevlex, wasm, one run in a fresh process. Seconds are of computation alone; the peak memory is the whole " +
      "process's, with the printed basis. A factor compares a row with the one before.",
    columns: ["n", "elements", "printed MB", "factor", "seconds", "factor", "peak MB"],
    rows: runs.map((run, i) => [
      sizes[i],
      run?.result.size,
      ratio(run?.result.characters, 2 ** 20),
      ratio(run?.result.characters, runs[i - 1]?.result.characters),
      run?.result.first,
      ratio(run?.result.first, runs[i - 1]?.result.first),
      run?.megabytes,
    ]),
  });
}
