// Installs the tarball in an empty project outside the checkout, and uses it as a user would.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import * as esbuild from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { available, runNode } from "../programs.js";
import { CHROMIUM, launchChromium, serveFolder } from "../web/browser.js";

const folder = mkdtempSync(join(tmpdir(), "liewu-"));
const project = join(folder, "project");
const run = (command, args, cwd = project) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
let shipped = [];

const PROGRAM = `
import { identify, InputError, symmetries } from "liewu";
import { groebner, type AsyncOptions } from "liewu/async";
import { polynomialRing } from "liewu/poly";

async function main(): Promise<void> {
  const kdv = symmetries("u_t + u*u_x + u_xxx = 0");
  const name: string = identify(kdv).name;
  const options: AsyncOptions = { threads: 2 };
  const basis: string[] = (await groebner("x^2 + y^2 - 1; x - y", options)).basis;
  const sameClass = await groebner("x + (").catch((error: unknown) => error instanceof InputError);
  const square: string = polynomialRing("x").from("x + 1").power(2).toString();
  // @ts-expect-error: the types are real, so a number is no equation
  const unused = () => symmetries(5);
  console.log(JSON.stringify([kdv.dimension, name, basis, sameClass, square]));
}
main();
`;

const EXPECTED = JSON.stringify([4, "A_{4,9}^{-2/3}", ["x - y", "y^2 - 1/2"], true, "x^2 + 2*x + 1"]);

beforeAll(() => {
  // Packed from a copy without the prepare script, which some versions of npm run whatever they are told.
  const copy = join(folder, "copy");
  const { scripts: _, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const path of manifest.files) cpSync(path, join(copy, path), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  const [{ filename, files }] = JSON.parse(run("npm", ["pack", "--json"], copy));
  shipped = files.map(({ path }) => path);

  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module", "private": true }');
  run("npm", ["install", "--offline", "--no-audit", "--no-fund", join(copy, filename)]);
  writeFileSync(join(project, "main.ts"), PROGRAM);
  esbuild.buildSync({ entryPoints: ["main.ts"], bundle: true, outfile: "bundle.js", absWorkingDir: project });
});

afterAll(() => rmSync(folder, { recursive: true }));

test("it ships no source, test, page or debug kernel", () => {
  expect(shipped.filter((path) => !/^(build\/(lib|cli|types)\/|package\.json$)/.test(path))).toEqual([]);
  expect(shipped.filter((path) => /\.(wasm|map|draft)$|types\/(cli|web|document)\//.test(path))).toEqual([]);
});

test("the command runs the main job", () => {
  const output = run(join(project, "node_modules/.bin/liewu"), ["symmetries", "u_t + u*u_x + u_xxx = 0", "--json"]);
  expect(JSON.parse(output)).toMatchObject({ dimension: 4, name: "A_{4,9}^{-2/3}" });
});

test("the three entry points have their types, and work from import", () => {
  const flags = ["--strict", "--module", "nodenext", "--target", "es2022", "main.ts"];
  expect(runNode([resolve("node_modules/typescript/bin/tsc"), ...flags], { cwd: project }).stdout).toBe("");
  expect(run(process.execPath, ["main.js"]).trim()).toBe(EXPECTED);
});

test("a bundle made with no configuration works in Node", () => {
  expect(run(process.execPath, ["bundle.js"]).trim()).toBe(EXPECTED);
});

test.runIf(available("Chromium", CHROMIUM))("and in Chromium", async () => {
  writeFileSync(join(project, "index.html"), '<link rel="icon" href="data:,"><script src="bundle.js"></script>');
  const [browser, server] = await Promise.all([launchChromium(), serveFolder(project)]);
  try {
    const page = await browser.newPage();
    const [message] = await Promise.all([page.waitForEvent("console", { timeout: 60_000 }), page.goto(server.address)]);
    expect(message.text()).toBe(EXPECTED);
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
});
