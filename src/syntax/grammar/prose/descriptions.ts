// What a sentence says of the names in it: "a and b are constants", "f is an arbitrary function of u".

import { InputError } from "../../../runtime/errors.js";
import type { Source } from "../../source.js";
import type { Document } from "../input-kind.js";

const NAME = "<[^>]+>";
const NAMES = `${NAME}(?:(?: ,| and| , and) ${NAME}){0,99}`;
const VERB = "(?:is|are|being|be|denotes?|depends?)\\b";
/** Names, what is said of them, and what they depend on. */
const CLAUSE = new RegExp(`(${NAMES}) ((?:(?!o[fn] <)[^<.:,])*)(?:o[fn] (${NAMES})(?! ${VERB}))?`, "g");
const NAMED_CONSTANTS = new RegExp(`\\b(?:constant|parameter)s? (${NAMES})(?! ${VERB})`, "g");

const namesIn = (list: string) => [...list.matchAll(/<([^>]+)>/g)].map(([, name]) => name);

function mayBeUnknown(name: string, text: string): boolean {
  const pattern = name.replace(/[{}()]/g, "\\$&");
  const differentiated = new RegExp(`${pattern}[_'"]|(?:∂|\\bd|dot|∇|Delta)[^-+=/]{0,9}${pattern}`);
  return /^[u-z]/.test(name) || differentiated.test(text);
}

/**
 * Notes the roles in `document`, and gives the statements that say what depends on what. In `sentence` the words are in
 * lower case, and the symbols in angle brackets.
 */
export function describeNames(sentence: string, source: Source, start: number, { described }: Document) {
  if (/\b(?:vectors?|matrix|matrices|tensors?|summation)\b/.test(sentence) && sentence.includes("<")) {
    throw new InputError("vectors, matrices and summation are not read: write the components", source.at(start));
  }
  if (/\b(?:polar|spherical|cylindrical|radial)/.test(sentence) && /∇|Delta|[lL]ap/.test(source.text)) {
    throw new InputError("∇ and Δ are read only in Cartesian variables: write them out", source.at(start));
  }
  const { size } = described;
  const describe = (names: readonly string[], role: Parameters<typeof described.set>[1]) => {
    for (const name of names) if (!name.includes("(")) described.set(name.replace(/[`{}]/g, ""), role);
  };
  let statements = "";
  let isUnderstood = true;
  for (const [, list, said, slots] of sentence.matchAll(CLAUSE)) {
    const names = namesIn(list);
    if (/\b(?:not|non|boundary|initial)/.test(said)) isUnderstood = false;
    else if (/\b(?:functions?|depend(?:s|ing)?(?: only)?) $/.test(said) && slots) {
      const heads = names.filter((name) => !name.includes("("));
      statements += heads.map((name) => `¶let ${name} = ${name}(${namesIn(slots)});`).join("");
    } else if (/\b(?:arbitrary|given|known|prescribed)\b.*\bfunctions?\b/.test(said)) describe(names, "functions");
    else if (/\bfunctions?\b/.test(said)) {
      // An unknown is a function too.
      describe(
        names.filter((name) => !mayBeUnknown(name, source.text)),
        "functions",
      );
    } else if (/\b(?:constant|parameter)s?\b/.test(said) && !/\bcomplex/.test(said)) describe(names, "parameters");
    else isUnderstood = false;
    if (/\bcomplex/.test(said) && !/\b(?:constant|parameter|number|conjugate)/.test(said)) {
      describe(
        names.map((name) => name.replace(/\(.*/, "")),
        "complex",
      );
    }
  }
  for (const [, list] of sentence.matchAll(NAMED_CONSTANTS)) describe(namesIn(list), "parameters");
  const variable = /\bprimes?\b[^<]*\b(?:to|by) (<[^>]+>)/.exec(sentence)?.[1];
  if (variable && !/∂|_\{?[txyz]/.test(source.text)) describe(namesIn(variable), "independent");
  return { statements, isUnderstood: isUnderstood && (described.size > size || statements !== "") };
}
