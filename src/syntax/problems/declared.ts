import { InputError } from "../../runtime/errors.js";
import { GREEK } from "../alphabet.js";
import {
  asDeclaration,
  checkDistinct,
  type DeclaredName,
  keywordTable,
  namesIn,
  namesUnder,
  plainNames,
} from "../declarations.js";
import { parseDocument } from "../grammar/document.js";
import type { Document, InputKind } from "../grammar/input-kind.js";
import { withoutProse } from "../grammar/prose/prose.js";
import type { Declaration } from "../grammar/tree.js";
import { placeOf } from "../grammar/tree.js";
import { Fields, isRecord, parseIfJson } from "../json.js";
import { type Declared, piIsTaken } from "../meaning/context.js";
import { Source, START_OF_TEXT } from "../source.js";
import { withShorthandsRewritten } from "./shorthands.js";

export const EQUATIONS: InputKind = {
  keywords: keywordTable({
    independent: "independent independents",
    dependent: "dependent dependents unknown unknowns",
    parameters: "parameters parameter constants constant",
    functions: "functions function arbitrary",
    complex: "complex",
    infinitesimals: "infinitesimals",
    domain: "domain",
    "": "equations equation system",
  }),
  name: "equations",
  prepare: withoutProse,
};

const LISTS = ["independent", "dependent", "parameters", "functions", "complex"];

/** A problem in any of its forms, parsed: text, an object, its JSON, or a saved result that holds one. */
export function parseProblem(input: unknown): Document {
  const value = parseIfJson(input);
  if (typeof value === "string") return parseDocument([value], { ...EQUATIONS, prepare: withShorthandsRewritten });
  const problem = isRecord(value) && isRecord(value.problem) ? value.problem : value;
  const fields = new Fields(Array.isArray(problem) ? { equations: problem } : problem, "a problem", [
    ...LISTS,
    "infinitesimals",
    "domain",
    "equations",
    "notes",
  ]);
  const equations = fields.requiredStrings("equations");
  const infinitesimals = fields.pairs("infinitesimals")?.map(([variable, unknown]) => `${variable}: ${unknown}`);
  const declarations = [
    ...LISTS.flatMap((keyword) => asDeclaration(keyword, fields.strings(keyword))),
    ...asDeclaration("infinitesimals", infinitesimals),
    ...(fields.strings("domain") ?? []).map(asDomain),
  ];
  const document = parseDocument([...equations, ...declarations.map((line) => Source.of(line))], EQUATIONS);
  for (const note of fields.strings("notes") ?? []) document.notes.add(note);
  return document;
}

function asDomain(inequality: string): string {
  if (/[\n\r;#]/.test(inequality))
    throw new InputError(`"${inequality.slice(0, 40)}" in "domain" is not an inequality`);
  return `domain: ${inequality}`;
}

export interface DeclaredProblem extends Declared {
  /** From each variable to the unknown that is its coefficient. */
  readonly infinitesimals?: ReadonlyMap<string, string>;
  /** Unknowns that were declared with their variables, as in `dependent: u(t, x)`. */
  readonly applied: readonly DeclaredName[];
}

export function declaredIn({ declarations, described }: Document): DeclaredProblem {
  const lists = LISTS.map((keyword) => namesUnder(keyword, declarations));
  const taken = new Set(lists.flatMap((list) => list?.map(({ name }) => name) ?? []));
  for (const [name, role] of described) {
    const i = LISTS.indexOf(role);
    if (!taken.has(name) && !(role === "independent" && lists[i]))
      lists[i] = [...(lists[i] ?? []), { name, at: START_OF_TEXT }];
  }
  const [independent, dependent, parameters, functions, complex] = lists;
  const pairs = infinitesimalsIn(declarations);
  const including = (list: DeclaredName[] | undefined, more: DeclaredName[]) => {
    const all = [...(list ?? []), ...more.filter(({ name }) => !list?.some((other) => other.name === name))];
    return all.length > 0 ? all : undefined;
  };
  const variables = including(independent, pairs?.map(([variable]) => variable) ?? []);
  const unknowns = including(dependent, pairs?.map(([, unknown]) => unknown) ?? []);
  const all = [variables, including(unknowns, complex ?? []), parameters, functions].flatMap((list) => list ?? []);
  checkDistinct(all);
  checkDistinct(complex ?? []);
  const pi = all.find(({ name }) => name === "pi");
  if (pi) throw piIsTaken(pi.at);
  checkSubscriptsRead(variables ?? []);
  return {
    independent: variables && plainNames(variables),
    dependent: unknowns?.map(({ name }) => name),
    parameters: plainNames(parameters ?? []),
    functions: new Map(functions?.map(({ name, args }) => [name, args])),
    complex: complex?.map(({ name }) => name) ?? [],
    infinitesimals: pairs && new Map(pairs.map(([variable, unknown]) => [variable.name, unknown.name])),
    applied: [...(unknowns ?? []), ...(complex ?? [])].filter(({ args }) => args),
  };
}

function infinitesimalsIn(declarations: readonly Declaration[]): [DeclaredName, DeclaredName][] | undefined {
  const items = declarations.filter(({ keyword }) => keyword === "infinitesimals").flatMap((line) => line.items);
  if (items.length === 0) return undefined;
  const pairs = items.map(({ item, value }): [DeclaredName, DeclaredName] => {
    const names = value ? [...namesIn(item), ...namesIn(value)] : [];
    if (names.length === 2) return [names[0], names[1]];
    throw new InputError(
      '"infinitesimals:" takes pairs such as "x: xi"',
      placeOf(item),
      "a variable, a colon and an unknown",
    );
  });
  checkDistinct(pairs.flat());
  return pairs;
}

/** With variables x, y and xy, the derivative u_xy could not be told from another. */
function checkSubscriptsRead(variables: readonly DeclaredName[]): void {
  const names = new Set(variables.map(({ name }) => name));
  const clash = variables.find(
    ({ name }) => name.length > 1 && !GREEK.has(name) && [...name].every((letter) => names.has(letter)),
  );
  if (clash) {
    throw new InputError(
      `the variable ${clash.name} is spelled by other variables, so a subscript could mean either: rename it`,
      clash.at,
    );
  }
}
