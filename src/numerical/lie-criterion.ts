// The last check of a symmetry. It sees only the equations as the user wrote them and the field as it is printed.
import type { Enclosure } from "../numbers/intervals/complex.js";
import type { Expr } from "../syntax/expression.js";
import { name } from "../syntax/expression.js";
import type { Sample, Variables } from "./expansion.js";
import { Expansion, TaylorRings } from "./expansion.js";
import type { Taylor, TaylorRing } from "./series-functions.js";

/** The coefficient of each variable. Zeros may be left out. */
export type PrintedField = ReadonlyMap<string, Expr>;

/** The direction of the group's parameter. No variable can have this name. An equation may hold it, and so move too. */
export const EPSILON = "(epsilon)";

/** The equations at a point of the jet space, and how fast vector fields change them there. */
export class LieCriterion {
  private readonly still: Expansion;

  constructor(
    private readonly variables: Variables,
    private readonly equations: readonly Expr[],
    sample: Sample,
  ) {
    const atRest: Sample["valueOf"] = (symbol, by) =>
      symbol === EPSILON ? sample.numbers.zero : sample.valueOf(symbol, by);
    this.still = new Expansion(
      { numbers: sample.numbers, valueOf: atRest, functionValue: (...given) => sample.functionValue(...given) },
      new TaylorRings(sample.numbers, [...variables.independent, EPSILON]),
      variables.dependent,
    );
  }

  /** All zero if the point lies on the equations. */
  values(): Enclosure[] {
    return this.equations.map((equation) => this.still.of(equation)[0]);
  }

  /** The prolonged field applied to each equation. */
  residuals(field: PrintedField): Enclosure[] {
    const { rings } = this.still;
    const moved = new MovedGraph(this.still, this.variables, field);
    const firstOrder = rings.upTo([rings.exponentOf([EPSILON])]);
    return this.equations.map((equation) => moved.of(equation, firstOrder)[1]);
  }
}

/**
 * The graph of u(x) after the field has acted for the time epsilon, to first order. About the moved point
 * x0 + epsilon*xi(x0), it is that of u + epsilon*(eta - (xi - xi(x0)) . grad u). No prolongation formula is needed.
 */
class MovedGraph extends Expansion {
  constructor(
    private readonly still: Expansion,
    private readonly variables: Variables,
    private readonly field: PrintedField,
  ) {
    super(still.sample, still.rings);
  }

  protected override expandName(symbol: string, ring: TaylorRing): Taylor {
    const { still, variables } = this;
    const isUnknown = variables.dependent.includes(symbol);
    if (!isUnknown && !variables.independent.includes(symbol)) return super.expandName(symbol, ring);
    const flat = this.rings.upTo(ring.corners.map((corner) => corner.with(-1, 0)));
    const position = still.of(name(symbol), flat);
    const velocity = isUnknown
      ? this.velocityOf(symbol, flat)
      : flat.constant(this.coefficient(symbol, this.rings.upTo())[0]);
    return ring.exponents.map(
      (exponent) => (exponent.at(-1) ? velocity : position)[flat.indexOf(exponent.with(-1, 0))],
    );
  }

  private velocityOf(unknown: string, ring: TaylorRing): Taylor {
    const { numbers } = ring;
    return this.variables.independent.reduce(
      (velocity, variable, i) => {
        const xi = this.coefficient(variable, ring).with(0, numbers.zero);
        if (ring.isConstant(xi)) return velocity;
        // As xi has lost its constant term, the highest coefficients of the slope do not count.
        const counts = (exponent: readonly number[]) =>
          exponent.some((order, j) => ring.indexOf(exponent.with(j, order + 1)) >= 0);
        const slope = ring.exponents.map((exponent) => {
          if (!counts(exponent)) return numbers.zero;
          const order = exponent[i] + 1;
          return numbers.mul(
            this.still.coefficientOf(unknown, exponent.with(i, order)),
            numbers.fromInteger(BigInt(order)),
          );
        });
        return ring.sub(velocity, ring.mul(xi, slope));
      },
      this.coefficient(unknown, ring),
    );
  }

  private coefficient(variable: string, ring: TaylorRing): Taylor {
    const expr = this.field.get(variable);
    return expr ? this.still.of(expr, ring) : ring.zero;
  }
}
