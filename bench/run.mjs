// `npm run bench [-- SUITE... --FLAG...]`: bundles each of bench/suites/*.ts and runs it in a process of its own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const suites = readdirSync("bench/suites")
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));
const flags = process.argv.slice(2).filter((argument) => argument.startsWith("--"));
const asked = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));

const unknown = asked.find((name) => !suites.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". The suites are: ${suites.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus()[0]?.model ?? "an unknown processor"}`);
for (const suite of asked.length > 0 ? asked : suites) {
  const outfile = `build/bench/${suite}.mjs`;
  const entryPoints = [`bench/suites/${suite}.ts`];
  await esbuild.build({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", target: "es2022" });
  const { status } = spawnSync(process.execPath, ["--expose-gc", outfile, ...flags], { stdio: "inherit" });
  if (status !== 0) {
    console.error(`The suite "${suite}" failed.`);
    process.exitCode = 1;
  }
}
