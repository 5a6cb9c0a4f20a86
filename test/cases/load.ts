import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const folder = process.env.LIEWU_CASES ?? fileURLToPath(new URL("../../../shared/cases", import.meta.url));

/** The text of a file in the folder of cases with known answers. */
export const readCase = (name) => readFileSync(`${folder}/${name}`, "utf8");

export const loadCases = (name) => JSON.parse(readCase(name));
