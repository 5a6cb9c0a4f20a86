// The common invariants of several fields.

import { DefinedCoordinate } from "../field/kinds/named.js";
import type { Tower } from "../field/tower.js";
import { isZeroVector } from "../linalg/matrix.js";
import type { Fraction } from "../poly/fraction.js";
import type { Infinitesimals } from "../symmetry/fields.js";
import { actionOf } from "../symmetry/fields.js";
import { name } from "../syntax/expression.js";
import type { Bundle } from "./invariants.js";
import { splitInvariants } from "./invariants.js";
import { onSomeSection } from "./sections.js";

/**
 * Takes the invariants of one field after the other. The rest act on those as they do on a cross-section, whether or not
 * the field spans an ideal. `section` has some of the first coordinates on the sections so far.
 */
export function withQuotient<T>(
  tower: Tower,
  space: Bundle<number>,
  fields: readonly Infinitesimals[],
  section: readonly Fraction[],
  use: (space: Bundle<number>, section: readonly Fraction[]) => T | undefined,
): T | undefined {
  const degreeOf = (field: Infinitesimals) => Math.max(...field.map(({ num }) => num.totalDegree()));
  const [field, ...others] = fields
    .filter((one) => !isZeroVector(tower, one))
    .sort((a, b) => degreeOf(a) - degreeOf(b));
  if (!field) return use(space, section);
  const invariants = splitInvariants(tower, space, field);
  if (!invariants) return undefined;
  const variables = [...space.base, ...space.fibre];
  const meanings = [...invariants.base, ...invariants.fibre];
  const symbols = meanings.map(
    (meaning) => new DefinedCoordinate(tower, meaning, name(`(${tower.symbols.length})`)).index,
  );
  const next = { base: symbols.slice(0, invariants.base.length), fibre: symbols.slice(invariants.base.length) };
  const images = others.map((other) => meanings.map((meaning) => actionOf(tower, variables, other).of(meaning)));
  return onSomeSection(
    tower,
    variables,
    field,
    [{ invariants: symbols, replaced: variables, fixable: space.base }],
    (restriction) => {
      const restricted = (elements: readonly Fraction[]) => elements.map((element) => restriction.of(element));
      return withQuotient(tower, next, images.map(restricted), restricted(section), use);
    },
  );
}
