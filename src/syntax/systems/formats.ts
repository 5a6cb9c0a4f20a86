import { withoutComments, withShortGaps } from "../grammar/document.js";
import type { Source } from "../source.js";
import { fromMsolve, fromMsolveOutput, fromPhcpack, refuseUnknownHeader } from "./msolve.js";
import type { Framed } from "./ring.js";
import { fromScript } from "./scripts.js";

/** A text with what it says of the ring taken out, in whichever program's way it says that. */
export function unframed(commented: Source): Framed {
  const source = withShortGaps(withoutComments(commented));
  const framed = fromMsolveOutput(commented, source) ?? fromMsolve(source) ?? fromPhcpack(source) ?? fromScript(source);
  if (framed) return framed;
  refuseUnknownHeader(source);
  return { body: fromIdeal(source) };
}

/** I = <f, g>, I = (f, g) and ideal(f, g). */
function fromIdeal(source: Source): Source {
  return source
    .rewrite(/^\s*(?:\w+\s*:?=\s*)?(?:ideal\s*(?=\()|(<|⟨|\\langle)|(?<==\s*)(?=\([^()]*,))/g, ([, angle]) =>
      angle ? "(" : "",
    )
    .rewrite(/(?:>|⟩|\\rangle)(?=[\s.;]*$)/g, ")");
}
