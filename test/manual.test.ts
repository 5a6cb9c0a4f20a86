// The examples of the manual and of the doc comments are run as they are printed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { liewu, runNode } from "./programs.js";

const pages = [
  "README.md",
  ...readdirSync("docs", { recursive: true })
    .filter((path) => path.endsWith(".md"))
    .map((path) => join("docs", path)),
];

const blocksOf = (page, language) => {
  return [...readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code,
  );
};

/** A line "..." stands for any lines. */
function patternOf(lines) {
  const escaped = lines.map((line) =>
    line === "..." ? "(?:.*\\n)*" : `${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}\\n`,
  );
  return new RegExp(`^${escaped.join("")}$`);
}

/** `expression; // value` becomes an assertion. */
function withAssertions(code) {
  const asserted = code.replace(
    /^(?!import |const )(\S.*); \/\/ ((?:["[{\d-]|true|false).*)$/gm,
    "deepStrictEqual($1, $2);",
  );
  return `import { deepStrictEqual } from "node:assert";\n${asserted}`;
}

describe.each(["README.md", "docs/guide.md"])("%s", (page) => {
  const sessions = blocksOf(page, "console").flatMap((block) => block.split(/^\$ /m).slice(1));
  test.each(sessions.map((session) => session.trimEnd().split("\n")))("%s", (command, ...output) => {
    const words = [...command.matchAll(/"([^"]*)"|(\S+)/g)].map(([, quoted, bare]) => quoted ?? bare);
    const { status, stdout } = liewu(words.slice(1));
    expect(status).toBe(0);
    expect(stdout).toMatch(patternOf(output));
  });

  test.each(blocksOf(page, "js").map((code, i) => [i + 1, code]))("program %i", (_, code) => {
    const { status, stderr } = runNode(["--input-type=module"], { input: withAssertions(code) });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const targets = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([\w./-]+\.(?:md|png|svg))/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test.each(["api/index", "api/async/index", "api/poly/index"])(
  "every export of %s has a doc comment with an example",
  (entry) => {
    expect(undocumentedIn(join("build/types", `${entry}.d.ts`))).toEqual([]);
  },
);

/** Follows the re-exports of a declaration file; with `names`, only those. */
function undocumentedIn(file, names?) {
  const text = readFileSync(file, "utf8");
  const isWanted = (name) => !names || names.includes(name);
  const declarations = [
    ...text.matchAll(
      /(\/\*\*(?:(?!\*\/).)*\*\/\s*)?^export (?:declare )?(?:function|class|const|interface|type) (\w+)/gms,
    ),
  ];
  const own = declarations
    .filter(([, comment, name]) => isWanted(name) && !comment?.includes("@example"))
    .map(([, , name]) => name);
  const passedOn = [...text.matchAll(/^export (?:type )?(?:\*|\{([^}]*)\}) from "(.*)\.js"/gm)].flatMap(
    ([, list, stem]) => {
      return undocumentedIn(
        join(dirname(file), `${stem}.d.ts`),
        list?.replaceAll("type ", "").match(/\w+/g).filter(isWanted) ?? names,
      );
    },
  );
  return [...own, ...passedOn];
}
