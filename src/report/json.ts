// Results with their expressions in another notation, for --json with --format. Names, as keys and in lists, stay.

import type { Analysis } from "../jobs/algebras/analyze-types.js";
import type { Automorphisms } from "../jobs/algebras/automorphisms-types.js";
import type { Identification } from "../jobs/algebras/identify-types.js";
import type { Isomorphism } from "../jobs/algebras/isomorphism-types.js";
import type { AlgebraObject, Extension } from "../jobs/algebras/types.js";
import type { Charset } from "../jobs/equations/charset-types.js";
import type { SymmetryCheck } from "../jobs/equations/check-types.js";
import type { Family, Symmetries, SymmetryCase } from "../jobs/equations/symmetries-types.js";
import type { GroebnerResult } from "../jobs/polynomials/groebner-types.js";
import type { SolveResult } from "../jobs/polynomials/solve-types.js";
import type { Format } from "../syntax/output/print.js";
import type { ProblemAsRead } from "../syntax/problems/types.js";
import { scopeOf } from "./common.js";
import type { Scope } from "./document.js";
import { translate } from "./notation.js";
import { infinitesimalScope } from "./symmetries.js";

/** Each method rewrites a result in place. */
export class Translator {
  constructor(private readonly format: Format) {}

  symmetries(result: Symmetries | SymmetryCase): void {
    this.fields(result, ["determining", "characteristicSet", "parametric"], infinitesimalScope(result));
    this.fields(result, ["characteristics"], scopeOf(result.problem));
    this.fields(result, ["assumptions", "generators", "point"]);
    if ("equal" in result) this.fields(result, ["equal", "nonzero", "solved", "provided"]);
    else for (const one of result.cases ?? []) this.symmetries(one);
    this.problem(result.problem);
    this.algebra(result.algebra);
    this.fields(result.unsolved, ["series"]);
    for (const description of result.descriptions ?? []) this.fields(description, ["group", "parameter"]);
    for (const family of [...(result.families ?? []), result.unsolved?.equations]) this.family(family);
  }

  check(result: SymmetryCheck): void {
    this.fields(result, ["residual"], scopeOf(result.problem));
    this.fields(result, ["generator", "conditions", "assumptions"]);
    this.problem(result.problem);
  }

  charset(result: Charset): void {
    for (const component of result.components) {
      this.fields(component, ["chain", "leaders", "nonzero", "parametric", "constants"], scopeOf(result.problem));
      this.fields(component, ["series", "point", "constraints"]);
    }
    this.fields(result, ["assumptions"]);
    this.problem(result.problem);
  }

  analyze(result: Analysis): void {
    this.fields(result, ["generators", "killingDiagonal", "bases", "assumptions"]);
    this.algebra(result.algebra);
    for (const extension of result.extensions ?? []) this.extension(extension);
  }

  automorphisms(result: Automorphisms): void {
    this.fields(result, ["generators", "unknowns", "adapted", "equations", "matrix", "families", "assumptions"]);
    this.extension(result.extension);
    this.algebra(result.algebra);
  }

  isomorphism(result: Isomorphism): void {
    for (const algebra of result.algebras) this.algebra(algebra);
    this.fields(result, ["generators"]);
    for (const part of [result, ...(result.cases ?? [])]) {
      this.fields(part, ["matrix", "conditions", "assumptions"]);
      this.extension(part.extension);
    }
  }

  identify(result: Identification): void {
    this.fields(result, ["generators", "matrix", "brackets", "assumptions"]);
    this.algebra(result.algebra);
    this.extension(result.extension);
    for (const summand of result.summands) this.fields(summand, ["parameters"]);
  }

  groebner(result: GroebnerResult): void {
    this.fields(result, ["basis", "assumptions"]);
  }

  solve(result: SolveResult): void {
    this.fields(result, ["representation", "assumptions"]);
    for (const coordinate of (result.real ?? []).flatMap(Object.values)) this.fields(coordinate, ["interval", "exact"]);
  }

  private problem(problem: ProblemAsRead): void {
    this.fields(problem, ["equations"], scopeOf(problem));
  }

  private algebra(algebra: AlgebraObject | undefined): void {
    this.fields(algebra, ["brackets", "constants"]);
  }

  private family(family: Family | undefined): void {
    this.fields(family, ["generator", "conditions"], family?.functions);
  }

  private extension(extension: Extension | undefined): void {
    this.fields(extension, ["symbol", "minimalPolynomial", "interval"]);
  }

  /** Translates every string under these keys. */
  private fields<T extends object>(node: T | undefined, keys: readonly (keyof T)[], scope?: Scope): void {
    const everyString = (value: unknown): unknown => {
      if (typeof value === "string") return translate(value, this.format, scope);
      if (typeof value !== "object" || value === null) return value;
      if (Array.isArray(value)) return value.map(everyString);
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, everyString(inner)]));
    };
    for (const key of keys) if (node?.[key]) node[key] = everyString(node[key]) as T[keyof T];
  }
}
