// Writes everything under build/. `node build.mjs kernels [NAME...]` compiles only those WebAssembly modules.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import * as esbuild from "esbuild";

/** Each folder of assembly/ with an index.ts is one module. It is embedded as base64, so users configure no bundler. */
async function buildKernels(only) {
  const entries = readdirSync("assembly", { recursive: true }).filter((path) => /^[^/\\]+[/\\]index\.ts$/.test(path));
  const names = only.length > 0 ? only : entries.map((path) => path.split(/[/\\]/)[0]);
  for (const target of ["release", "debug"]) {
    mkdirSync(`build/kernels/${target}`, { recursive: true });
    for (const name of names) {
      const stem = `build/kernels/${target}/${name}`;
      const flags = [`assembly/${name}/index.ts`, "--target", target, "--outFile", `${stem}.wasm`];
      const { error } = await asc.main(flags, { stdout: process.stdout, stderr: process.stderr });
      if (error) throw error;
      writeFileSync(`${stem}.js`, `export default "${readFileSync(`${stem}.wasm`, "base64")}";\n`);
    }
  }
}

async function buildLibrary() {
  await esbuild.build({ entryPoints: ["src/index.ts"], bundle: true, format: "esm", outdir: "build/lib" });
}

function buildDeclarations() {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--emitDeclarationOnly"], { stdio: "inherit" });
}

const [part, ...names] = process.argv.slice(2);
await buildKernels(names);
if (part !== "kernels") {
  await buildLibrary();
  buildDeclarations();
}
