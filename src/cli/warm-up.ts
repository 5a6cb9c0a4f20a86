// Run by the build: does some typical jobs, so that V8 compiles their code, and saves the bytecode for `loadCommand`.

import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fingerprint, loadCommand } from "./load.js";

const TYPICAL_RUNS = [
  ["symmetries", "u_t + u*u_x + u_xxx = 0"],
  ["symmetries", "u_t = u_xx", "--json"],
  ["symmetries", "y'' + y = 0"],
  ["symmetries", "x^2*y'' = a*y^n + x*y'"],
  ["symmetries", "functions: f(u); u_tt = u_xx + f(u)"],
  ["symmetries", "y' = exp(x)*sqrt(y) + log(x)/2"],
  ["identify", "[x,y] = z; [x,z] = -y"],
  ["groebner", "x^2 + y^2 + z^2 - 1; x*y - 2*z; x - y^2"],
  ["solve", "x^6 + y^5 - 3*x*y - 1; y^7 - 2*x^2*y + x", "--json"],
];

async function warmUp(folder: string): Promise<void> {
  const { command, script } = loadCommand(folder);
  for (const run of TYPICAL_RUNS) await command.main(run, "");
  const head = Buffer.from(fingerprint(readFileSync(join(folder, "main.js"), "utf8")));
  const draft = join(folder, `${process.pid}.draft`);
  writeFileSync(draft, Buffer.concat([head, script.createCachedData()]));
  renameSync(draft, join(folder, "main.bytecode"));
}

warmUp(process.argv[2]);
