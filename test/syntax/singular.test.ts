// Generated scripts, read by us and run by Singular: a script that both accept means the same ideal to both.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { InputError } from "../../src/runtime/errors.js";
import { Random } from "../../src/runtime/random.js";
import { printPoly } from "../../src/syntax/output/polynomial.js";
import { readSystem } from "../../src/syntax/systems/read.js";
import { available, onPath } from "../programs.js";

const RINGS = [
  { ring: "0,(x,y,e),dp", names: ["x", "y", "e"], atoms: ["x2", "3xy2", "2e2", "1/2x", "yx3"] },
  { ring: "QQ[x,y]", names: ["x", "y"], atoms: ["x2y", "4y", "x0", "var(2)"] },
  { ring: "7,(x,y1),lp", names: ["x", "y1"], atoms: ["x3", "8x", "14"] },
  { ring: "(0,a),(x,y),dp", names: ["x", "y", "a"], atoms: ["ax", "2a2y", "1/a"] },
  { ring: "32003,(x(1..2)(0..1)),dp", names: ["x(1)(0)", "x(1)(1)", "x(2)(0)", "x(2)(1)"], atoms: ["x(n)(n-1)"] },
];

function scriptIn({ names, atoms }, random: Random): string {
  const pick = (list) => list[random.between(0, list.length - 1)];
  const poly = (depth: number) => {
    if (depth === 0) return pick([...names, ...names, ...atoms, "2", "3", "n", "3/4", "f", "3000000000"]);
    const inner = () => poly(random.between(0, depth - 1));
    return pick([
      () => inner() + pick(["+", "-", " - ", "*", "*", "*-", "\n+"]) + inner(),
      () => `${inner()}+${inner()}`,
      () => inner() + pick(["^2", "**2", "^n", "^2^2", "/2", " / 3", "^0"]),
      () => pick(["(#)", "-(#)", "(#)^2", `diff(#,${names[0]})`]).replace("#", inner()),
    ])();
  };
  // Only the generators of a list have known places.
  const listed = pick(["#,#", "(#,#)", "ideal(#),#", "jacob(#)"]);
  const built = pick([
    "ideal(#)+#",
    "ideal(#,#)*(#)",
    "ideal(#,#)^2",
    "#+ideal(#)",
    "maxideal(2)*(#)",
    "std(ideal(#))",
  ]);
  const change = pick([`i[${random.between(1, 4)}]=#;`, "i=i,#;", "i=i+(#);", "i[size(i)+1]=f;", "i=i[1]*f;"]);
  const ideal = random.between(0, 1) ? `${listed}; ${change}` : `${built};`;
  return `int n=2; poly f=${names[1]}-1; f=#; ideal i=${ideal}`.replace(/#/g, () => poly(2));
}

/** The generators that we read, in Singular's own names. */
function readByUs(ring, script: string): string | undefined {
  try {
    const { polynomials } = readSystem(`ring r=${ring.ring}; ${script}`);
    return polynomials.map(({ num }) => printPoly(num, ring.names)).join(",");
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const RUNS = Number(process.env.LIEWU_FUZZ_RUNS ?? 2000) / 5;

test.skipIf(!available("Singular", onPath("Singular")))("a script means what it means in Singular", () => {
  const random = new Random(3);
  const scripts = Array.from({ length: RUNS }, (_, i) => {
    const ring = RINGS[i % RINGS.length];
    const script = scriptIn(ring, random);
    return { ring: ring.ring, script, ours: readByUs(ring, script) };
  }).filter(({ ours }) => ours !== undefined);
  // An error ends the procedure, which then prints no verdict. Each generator is tried in the other ideal.
  const program = scripts.map(
    ({ ring, script, ours }, k) => `proc p${k}() { ring r=${ring}; ${script} ideal ours=${ours};
      "verdict ${k} " + string(size(reduce(i,std(ours),5)) + size(reduce(ours,std(i),5))); }\np${k}();`,
  );
  const { stdout } = spawnSync("Singular", ["-q", "--no-rc"], {
    input: `${program.join("\n")}\nquit;`,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const verdicts = [...stdout.matchAll(/^verdict (\d+) (\d+)/gm)];
  expect(verdicts.filter(([, , differences]) => differences !== "0").map(([, k]) => scripts[k])).toEqual([]);
  expect(verdicts.length).toBeGreaterThan(RUNS / 2);
});
