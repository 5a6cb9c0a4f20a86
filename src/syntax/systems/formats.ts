import { InputError } from "../../runtime/errors.js";
import type { Source } from "../source.js";
import type { Framed } from "./ring.js";
import { fromSingular } from "./singular.js";

export function unframed(source: Source): Framed {
  return fromSingular(source) ?? fromMsolve(source) ?? fromCall(source) ?? fromIdeal(source);
}

/** msolve's files: a line of variables, a line with the characteristic, then polynomials between commas. */
function fromMsolve(source: Source): Framed | undefined {
  const header = /^\s*([A-Za-z_][\w \t,[\]]*)\n\s*(-?\d+)[ \t,]*(?:\n|$)/d.exec(source.text);
  if (!header) return undefined;
  const variables = header[1]
    .split(/[ \t,]+/)
    .filter(Boolean)
    .map((name) => name.replace(/\[(\d+)\]$/, "_$1"));
  const fault = variables.find((name) => !/^[A-Za-z_]\w*$/.test(name));
  if (fault) {
    throw new InputError(`${fault} is not the name of a variable`, source.at(source.text.indexOf(fault)), "a name");
  }
  const characteristic = { value: BigInt(header[2]), at: source.at(header.indices?.[2]?.[0] ?? 0) };
  const body = source.slice(header[0].length).rewrite(/:\s*$/g, "");
  return { body, variables, characteristic };
}

const NAME_LIST = /^\s*[[{(]?\s*(\w+(?:\s*,\s*\w+){0,9999})\s*[\]})]?\s*$/;

/** GroebnerBasis[{...}, {x, y}] of Mathematica and groebner([...], x, y) of SymPy, which list the variables in order. */
function fromCall(source: Source): Framed | undefined {
  const head = /^\s*(?:GroebnerBasis\[\s*(?=\{)|(?:sp\.|sympy\.)?groebner\(\s*(?=\[))/.exec(source.text);
  if (!head) return undefined;
  const start = head[0].length;
  const end = source.text.indexOf(source.text[start] === "{" ? "}" : "]", start) + 1;
  const names = NAME_LIST.exec(source.text.slice(end).replace(/^\s*,|[\])];?\s*$/g, ""))?.[1];
  if (end === 0 || !names) {
    throw new InputError(
      "only the polynomials and the variables of this call are read: leave out its options",
      source.at(end),
    );
  }
  return { body: source.slice(start, end), variables: names.split(/\s*,\s*/) };
}

/** I = <f, g> of textbooks, and R = QQ[x,y]; I = ideal(f, g) of Macaulay2. */
function fromIdeal(source: Source): Framed {
  const ring = /^\s*\w+\s*=\s*(?:QQ|ZZ\s*\/\s*(\d+))\s*\[([\w\s,]+)\]\s*;?/.exec(source.text);
  const rest = ring ? source.slice(ring[0].length) : source;
  const body = rest
    .rewrite(/^\s*(?:\w+\s*:?=\s*)?(?:ideal\s*(?=\()|(<|⟨|\\langle)|(?<==\s*)(?=\([^()]*,))/g, ([, angle]) =>
      angle ? "(" : "",
    )
    .rewrite(/(?:>|⟩|\\rangle)(?=[\s.;]*$)/g, ")");
  if (!ring) return { body };
  return {
    body,
    variables: ring[2].trim().split(/\s*,\s*/),
    characteristic: { value: BigInt(ring[1] ?? 0), at: source.at(0) },
  };
}
