import { InputError, type Place } from "../runtime/errors.js";
import {
  adjacentBracket,
  type Declaration,
  factorsOf,
  isJuxtaposed,
  type Phrase,
  placeOf,
  spelledName,
} from "./grammar/tree.js";

/** A declared name, with the arguments written after it. */
export interface DeclaredName {
  readonly name: string;
  readonly args?: readonly Phrase[];
  readonly at: Place;
}

/** The names under `keyword`, or undefined if it is not used. Spaces may stand for commas. */
export function namesUnder(keyword: string, declarations: readonly Declaration[]): DeclaredName[] | undefined {
  const lines = declarations.filter((declaration) => declaration.keyword === keyword);
  if (lines.length === 0) return undefined;
  return lines.flatMap(({ items }) =>
    items.flatMap(({ item, value }) => {
      if (value) {
        throw new InputError(`"${keyword}:" takes a list of names`, placeOf(value), "a comma or the end of the line");
      }
      return namesIn(item);
    }),
  );
}

export function namesIn(phrase: Phrase): DeclaredName[] {
  const factors = factorsOf(phrase);
  if (!factors) throw new InputError("expected a name", placeOf(phrase), "a name");
  const [{ atom, marks }] = factors;
  if (factors.length === 1 && atom.kind === "group" && marks.length === 0) return atom.items.flatMap(namesIn);
  const names: DeclaredName[] = [];
  for (let i = 0; i < factors.length; i++) {
    const name = spelledName(factors[i]);
    const { at } = factors[i];
    if (name === undefined || /[∂∇]/.test(name) || (i > 0 && factors[i].joint !== "space")) {
      throw new InputError("expected a name", at, "a name");
    }
    const next = factors[i + 1];
    const args = isJuxtaposed(next) && next.marks.length === 0 ? adjacentBracket(next)?.items : undefined;
    if (args) i++;
    names.push({ name, args, at });
  }
  return names;
}

/** Refuses a name that is declared twice. */
export function checkDistinct(names: readonly DeclaredName[]): void {
  const seen = new Set<string>();
  for (const { name, at } of names) {
    if (seen.has(name)) throw new InputError(`${name} is declared twice`, at);
    seen.add(name);
  }
}

/** The names alone, none of which may have arguments. */
export function plainNames(names: readonly DeclaredName[]): string[] {
  const applied = names.find(({ args }) => args);
  if (applied) throw new InputError(`${applied.name} cannot take arguments in this declaration`, applied.at, "a name");
  return names.map(({ name }) => name);
}

/** A list of an object input as a line of text, so that both forms are read by the same code. */
export function asDeclaration(keyword: string, items: readonly string[] | undefined): string[] {
  const fault = items?.find((item) => /[\n\r;#=]/.test(item) || item.trim() === "");
  if (fault !== undefined) {
    throw new InputError(`"${fault.slice(0, 40)}" in "${keyword}" is not a name`, undefined, "a name");
  }
  return items ? [`${keyword}: ${items.join(", ")}`] : [];
}

/** Each spelling of each keyword. A keyword "" is a heading that declares nothing. */
export function keywordTable(spellings: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(spellings).flatMap(([keyword, words]) => words.split(" ").map((word) => [word, keyword])),
  );
}
