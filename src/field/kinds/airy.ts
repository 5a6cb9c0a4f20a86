// Airy's functions: y'' = z y, with Ai Bi' - Ai' Bi = 1/pi.

import { Fraction } from "../../poly/fraction.js";
import type { SpecialFunction } from "../../syntax/expression.js";
import type { Tower } from "../tower.js";
import { pi } from "./constants.js";
import { ContiguousGroup, groupsAt } from "./linear-solution.js";

export function airy(tower: Tower, functionName: SpecialFunction, z: Fraction): Fraction {
  const plain = functionName.startsWith("AiryAi") ? "AiryAi" : "AiryBi";
  const groups = groupsAt(tower, z).filter(({ first }) => first.functionName.startsWith("Airy"));
  const members = ([plain, `${plain}'`] as const).map((one) => ({ functionName: one, parameters: [] }));
  const weightsOf = (position: number) => (position === 0 ? [tower.zero, tower.one] : [z, tower.zero]);
  const wronskian = groups[0] && {
    other: groups[0],
    value: tower.div(Fraction.constant(plain === "AiryBi" ? 1 : -1), pi(tower)),
  };
  const group =
    groups.find(({ first }) => first.functionName === plain) ??
    new ContiguousGroup(tower, members, z, weightsOf, wronskian);
  return group.values[functionName === plain ? 0 : 1];
}
