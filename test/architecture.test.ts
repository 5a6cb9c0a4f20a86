import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";

/** The layers, lowest first, as the table in the manual lists them. */
const layers = readFileSync("docs/architecture.md", "utf8")
  .split("## Layout")[1]
  .split("\n## ")[0]
  .split("\n")
  .filter((line) => line.startsWith("| `"))
  .map((line) => line.split("|")[1].match(/[\w.-]+/g));

const sources = readdirSync("src", { recursive: true }).filter((path) => path.endsWith(".ts"));
const folderOf = (path) => path.split(sep)[0].replace(/\.js$/, ".ts");
const levelOf = (path) => layers.findIndex((names) => names.includes(folderOf(path)));

test("every folder has its place in the manual", () => {
  expect(sources.filter((path) => levelOf(path) < 0)).toEqual([]);
});

test("imports run one way", () => {
  const wrongWay = sources.flatMap((path) => {
    const imports = [...readFileSync(join("src", path), "utf8").matchAll(/(?:from |import\()"(\.[^"]*)"/g)];
    return imports
      .map(([, specifier]) => join(dirname(path), specifier))
      .filter((target) => folderOf(target) !== folderOf(path) && levelOf(target) >= levelOf(path))
      .map((target) => `${path} imports ${target}`);
  });
  expect(wrongWay).toEqual([]);
});

test("only the engine knows how its kernels are implemented", () => {
  const looksInside = (path) => /engine\/(?:\w+\/)?(?:ts|wasm)\//.test(readFileSync(join("src", path), "utf8"));
  expect(sources.filter((path) => folderOf(path) !== "engine" && looksInside(path))).toEqual([]);
});
