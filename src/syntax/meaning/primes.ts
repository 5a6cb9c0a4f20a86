// The handbooks' y''_{xx}, in which the subscript only names the variables that the primes count.

import { InputError } from "../../runtime/errors.js";
import type { Factor, Mark, Phrase, Subscript } from "../grammar/tree.js";
import { eachFactor, type Respelling } from "../grammar/walk.js";
import { COORDINATES, type Context, OTHER_COORDINATES } from "./context.js";
import { atomsOf, cutSubscript } from "./labels.js";

interface Pair {
  readonly primes: Mark;
  readonly count: number;
  readonly subscript: Subscript;
  readonly isPrimedFirst: boolean;
}

function pairIn({ marks }: Factor): Pair | undefined {
  for (let i = 1; i < marks.length; i++) {
    const isPrimedFirst = marks[i].kind === "subscript";
    const [primes, subscript] = isPrimedFirst ? [marks[i - 1], marks[i]] : [marks[i], marks[i - 1]];
    const count =
      primes.kind === "primes"
        ? primes.count
        : primes.kind === "orders" && primes.orders.length === 1 && primes.certain && primes.orders[0] > 2
          ? primes.orders[0]
          : 0;
    if (subscript.kind === "subscript" && count > 0 && !/^\d/.test(subscript.text))
      return { primes, count, subscript, isPrimedFirst };
  }
  return undefined;
}

const nameOf = ({ atom }: Factor) => (atom.kind === "word" ? atom.text.slice(atom.whole ? 0 : -1) : "(");

/** Drops the primes that a subscript repeats. Undefined if the text has no primes beside a subscript. */
export function readingPrimedSubscripts(phrases: Iterable<Phrase>, context: Context): Respelling | undefined {
  const [paired, plain, unpaired, unprimed] = [0, 1, 2, 3].map(() => new Set<string>());
  const survey = (visit: (factor: Factor) => void) => {
    for (const phrase of phrases) eachFactor(phrase, visit);
  };
  survey((factor) => pairIn(factor) && paired.add(nameOf(factor)));
  if (paired.size === 0 || context.mode === "algebra") return undefined;
  survey((factor) => {
    const [name, pair] = [nameOf(factor), pairIn(factor)];
    const subscript = factor.marks.find((mark) => mark.kind === "subscript");
    if (pair ? pair.isPrimedFirst || pair.subscript.text.length > 1 : !subscript) plain.add(name);
    if (!pair && subscript) unprimed.add(`${name}_${subscript.text}`);
    if (!pair && (subscript || factor.marks.some(({ kind }) => kind === "primes"))) unpaired.add(name);
  });

  const respell = (factor: Factor): Factor[] | undefined => {
    const [name, pair] = [nameOf(factor), pairIn(factor)];
    if (!pair || context.names.has(`${name}_${pair.subscript.text}`)) return undefined;
    const { primes, count, subscript, isPrimedFirst } = pair;
    const letters = atomsOf(subscript.text, context.names);
    const isVariable = (letter: string) =>
      COORDINATES.has(letter) ||
      OTHER_COORDINATES.has(letter) ||
      context.independent.has(letter) ||
      (/^[fgFG]$/.test(name) && /^[u-w]$/.test(letter));
    const isRepeated = letters.length > 1 && letters.every((letter) => letter === letters[0]);
    if (
      subscript.bare &&
      letters.length > count &&
      !isRepeated &&
      letters.slice(0, count).every(isVariable) &&
      paired.has(letters[count])
    ) {
      const pieces = cutSubscript(factor, subscript, letters.slice(0, count).join(" "), letters.slice(count).join(" "));
      return pieces.flatMap((piece) => respell(piece) ?? piece);
    }
    if (!isRepeated && !letters.every(isVariable)) return undefined;
    // The v_x of x' = v_x, v_x' = -x is a name; and beside u'' or u_xx the prime of u_t' is a derivative of its own.
    const isComponent =
      letters.length === 1 &&
      name !== "(" &&
      (!plain.has(name) || (unprimed.has(`${name}_${subscript.text}`) && !isPrimedFirst));
    if (isComponent || (unpaired.has(name) && letters.includes("t") && !isPrimedFirst)) return undefined;
    if (letters.length > 1 && letters.length !== count) {
      const advice = "write the derivative by its subscript alone";
      throw new InputError(
        `the number of these primes differs from that of the variables under them: ${advice}`,
        factor.at,
      );
    }
    const variables =
      letters.length === count
        ? subscript
        : { ...subscript, text: new Array(count).fill(letters[0]).join(" "), bare: false };
    return [
      {
        ...factor,
        marks: factor.marks.flatMap((mark) => (mark === primes ? [] : mark === subscript ? variables : mark)),
      },
    ];
  };
  return respell;
}
