import { InputError, type Place } from "../../runtime/errors.js";
import { compareNames } from "../alphabet.js";
import { asDeclaration, checkDistinct, keywordTable, namesUnder, plainNames } from "../declarations.js";
import type { Expr } from "../expression.js";
import { parseDocument } from "../grammar/document.js";
import type { Document, InputKind } from "../grammar/input-kind.js";
import { type Phrase, placeOf, type Statement, soleFactor, spelledName, wholeNumber } from "../grammar/tree.js";
import { eachFactor } from "../grammar/walk.js";
import { guardDimension } from "../guards.js";
import { Fields, parseIfJson } from "../json.js";
import { ambiguity, Context, declaring } from "../meaning/context.js";
import { negative } from "../meaning/draft.js";
import { draft } from "../meaning/drafting.js";
import { usageIn } from "../meaning/name-usage.js";
import { Constants, parseScalars } from "../scalars.js";
import { Source, START_OF_TEXT } from "../source.js";
import { type Dimension, inferBasis, wrongDimension } from "./basis.js";
import type { BracketTable } from "./table.js";
import { TableBuilder } from "./table.js";

export interface BracketsInput {
  readonly dimension?: number;
  readonly basis?: readonly string[];
  readonly parameters?: readonly string[];
  readonly constants?: Readonly<Record<string, string>>;
  readonly brackets: readonly string[];
}

const BRACKETS: InputKind = {
  keywords: keywordTable({
    dimension: "dimension dim",
    basis: "basis generators",
    parameters: "parameters parameter",
    "": "brackets relations",
  }),
  name: "brackets",
  prepare: withSignsAsLabels,
};

/** L_{-1}, E_+ and E^- become the names L_m1, E_plus and E_minus. Bold type is only type. */
function withSignsAsLabels(source: Source): Source {
  return source
    .rewrite(
      /\\(?:mathbf|boldsymbol|bm|vec)\s*(?:\{\s*([\w`]+)\s*\}|(\w))/g,
      ([, inBraces, letter]) => inBraces ?? letter,
    )
    .rewrite(/_\{\s*([-+])\s*(\d+)\s*\}/g, ([, sign, index]) => `_{${sign === "-" ? "m" : ""}${index}}`)
    .rewrite(/[_^](?:\{\s*([-+])\s*\}|([-+])(?!\d))/g, ([, inBraces, bare]) =>
      (inBraces ?? bare) === "+" ? "_{plus}" : "_{minus}",
    );
}

const BRACKET_FUNCTION = /^(bracket|Bracket|LieBracket|[Cc]ommutator)$/;

/** Whether `text` gives an algebra by its brackets, and not by a name or by differential equations. */
export function looksLikeBrackets(text: string): boolean {
  const plain = text
    .replace(/#.*|\\(?:left|right|[Bb]igg?[lr]?|[,;! ])/g, " ")
    .replace(/\\lbrack/g, "[")
    .replace(/\\rbrack/g, "]");
  const bracket =
    /(?<![\w\]'])\[[^[\],=()']{1,60},[^[\],=()']{1,60}\][\s&]{0,99}=|(?:^|[\s$])\\?\{[^,=()']{1,60},[^,=()']{1,60}\}[\s&]{0,99}=/;
  return (
    /^[ \t]*(?:dimension|dim|basis|brackets)[ \t]*:/im.test(plain) ||
    bracket.test(plain) ||
    /\b(?:[Bb]racket_?|LieBracket|[Cc]ommutator)[([]/.test(plain)
  );
}

/** Reads `[e1,e4] = e1; [e2,e3] = e1` in any notation and any names, an object or its JSON. */
export function readBrackets(input: string | BracketsInput): BracketTable {
  const { document, fixed } = parseBrackets(input);
  const declared = declaredIn(document, fixed);
  const entries = document.statements.filter(({ relation }) => relation !== "<" && relation !== "!=").map(entryOf);
  if (entries.length === 0 && !declared.dimension && !declared.basis) {
    throw new InputError("there is no bracket", START_OF_TEXT, "[e1,e2] = e1, or dimension: 2");
  }
  const known = declared.basis ?? likelyElements(entries, new Set(declared.parameters));
  const names = declaring({ dependent: known, parameters: declared.parameters });
  const context = new Context("algebra", document.notation, names, document.notes);
  const values = valuesOf(entries, context);
  const basis = declared.basis ?? inferBasis(known, values, new Set(declared.parameters), declared.dimension);
  guardDimension(basis.length);

  const named = [...declared.parameters, ...freeParameters(values, new Set([...basis, ...declared.parameters]))];
  const constants = new Constants(new Set([...basis, ...named]), fixed);
  const rational = values.map((value) => constants.replacedIn(value));
  const parameters = [...new Set([...named, ...constants.values.keys()])];
  const table = new TableBuilder(basis, parameters);
  for (const [i, { pair, at }] of entries.entries()) {
    const elements = pair.map((name) => context.declaredAs(name) ?? name);
    table.add(elements, rational[i], at);
  }
  return { basis, parameters, constants: constants.values, brackets: table.nonzero() };
}

function declaredIn(document: Document, fixed: ReadonlyMap<string, Expr>) {
  const elements = namesUnder("basis", document.declarations);
  const parameters = namesUnder("parameters", document.declarations) ?? [];
  checkDistinct([...(elements ?? []), ...parameters]);
  const basis = elements && plainNames(elements);
  const dimension = dimensionIn(document);
  if (basis && dimension && dimension.value !== basis.length) throw wrongDimension(dimension, basis);
  return { basis, dimension, parameters: [...new Set([...plainNames(parameters), ...fixed.keys()])] };
}

function valuesOf(entries: readonly Entry[], context: Context): Expr[] {
  const [drafts] = draft([entries.map(({ value }) => value)], context).groups;
  return entries.map(({ isNegated, value }, i) => ({
    ...(isNegated ? negative(drafts[i]) : drafts[i]),
    at: placeOf(value),
  }));
}

function freeParameters(values: readonly Expr[], taken: ReadonlySet<string>): string[] {
  const free = [...usageIn(values).names.values()].filter(({ name }) => !taken.has(name) && name !== "pi");
  const unit = free.find(({ name }) => name === "i" || name === "I");
  if (!unit) return free.map(({ name }) => name).sort(compareNames);
  const asUnit = "the algebra must be real, so absorb an imaginary unit into the basis";
  throw ambiguity(unit.name, [asUnit, `for a real constant declare "parameters: ${unit.name}"`], unit.at);
}

function parseBrackets(input: unknown): { document: Document; fixed: Map<string, Expr> } {
  const value = parseIfJson(input);
  if (typeof value === "string") return { document: parseDocument([value], BRACKETS), fixed: new Map() };
  const fields = new Fields(value, "a Lie algebra", ["dimension", "basis", "parameters", "constants", "brackets"]);
  const dimension = fields.natural("dimension");
  const declarations = [
    ...asDeclaration("basis", fields.strings("basis")),
    ...asDeclaration("parameters", fields.strings("parameters")),
    ...(dimension === undefined ? [] : [`dimension: ${dimension}`]),
  ];
  const constants = fields.pairs("constants") ?? [];
  const values = parseScalars(constants.map(([, text]) => text));
  const texts = [...fields.requiredStrings("brackets"), ...declarations.map((line) => Source.of(line))];
  return { document: parseDocument(texts, BRACKETS), fixed: new Map(constants.map(([name], i) => [name, values[i]])) };
}

function dimensionIn({ declarations }: Document): Dimension | undefined {
  const [line, again] = declarations.filter(({ keyword }) => keyword === "dimension");
  if (again) throw new InputError("the dimension is declared twice", again.at);
  if (!line) return undefined;
  const dimension = line.items.length === 1 ? wholeNumber(line.items[0].item) : undefined;
  if (dimension === undefined) throw new InputError("the dimension is not a whole number", line.at, "a whole number");
  guardDimension(dimension);
  return { value: dimension, at: line.at };
}

interface Entry {
  readonly pair: readonly string[];
  /** Whether a minus stands before the bracket. */
  readonly isNegated: boolean;
  readonly value: Phrase;
  readonly at: Place;
}

function entryOf({ left, right, at }: Statement): Entry {
  const [{ factors, negative: isNegated }] = left;
  const { atom, marks } = factors[factors.length - 1];
  const isAlone =
    left.length === 1 &&
    marks.length === 0 &&
    (factors.length === 1 || (factors.length === 2 && BRACKET_FUNCTION.test(spelledName(factors[0]) ?? "")));
  if (!isAlone || atom.kind !== "group" || atom.items.length !== 2) {
    throw new InputError("expected a bracket of two basis elements", at, "a bracket such as [e1,e2]");
  }
  if (!right) throw new InputError("this bracket has no value", at, '"=" and a combination of basis elements');
  const pair = atom.items.map((item) => {
    const name = spelledName(soleFactor(item));
    if (name === undefined) {
      throw new InputError("a bracket must hold the names of two basis elements", placeOf(item), "a name");
    }
    return name;
  });
  return { pair, isNegated, value: right, at };
}

/** The names inside brackets, and the Pz that only stands beside Px and Py in a value. */
function likelyElements(entries: readonly Entry[], parameters: ReadonlySet<string>): string[] {
  const names = new Set(entries.flatMap(({ pair }) => pair));
  const clash = entries.find(({ pair }) => pair.some((name) => parameters.has(name)));
  if (clash) throw new InputError("a parameter stands inside this bracket", clash.at, "two basis elements");
  guardDimension(names.size);
  const shapeOf = (name: string) => (/^[A-Z][A-Za-z]+$/.test(name) ? name[0] + name.length : undefined);
  const shapes = new Set([...names].map(shapeOf).filter(Boolean));
  for (const { value } of entries) {
    eachFactor(value, ({ atom }) => {
      if (atom.kind === "word" && shapes.has(shapeOf(atom.text)) && !parameters.has(atom.text)) names.add(atom.text);
    });
  }
  return [...names];
}
