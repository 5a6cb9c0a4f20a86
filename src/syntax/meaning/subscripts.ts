import { InputError, type Place } from "../../job/errors.js";
import { enforceLimit } from "../../job/job.js";
import { builtInFunction, GREEK } from "../alphabet.js";
import {
  adjacentBracket,
  eachFactor,
  type Factor,
  isJuxtaposed,
  isWord,
  labelOf,
  type Mark,
  type Phrase,
  type Respelling,
  type Subscript,
  soleFactor,
  spelledName,
  wholeNumber,
} from "../grammar/tree.js";
import { ambiguity, COORDINATES, type Context, isCoefficientLetter, OTHER_COORDINATES, stemOf } from "./context.js";
import { atomsOf, cutSubscript, withDeclaredLabel, withLabel } from "./labels.js";

/** How one name is used with subscripts of letters. */
interface Base {
  readonly at: Place;
  readonly subscripts: Map<string, Subscript>;
  /** Whether the name also occurs without such a subscript. */
  isPlain: boolean;
  /** The names that stand as its arguments. */
  readonly slots: Set<string>;
}

const isNumeral = (text: string) => /^[\d, ]+$/.test(text);

/** Settles for each subscript whether it is a derivative, as in u_x, or part of a name, as in k_B and c_0. */
export function readingSubscripts(phrases: readonly Phrase[], context: Context): Respelling {
  const subscripts = new Subscripts(context);
  for (const phrase of phrases) eachFactor(phrase, (factor, next) => subscripts.observe(factor, next));
  subscripts.infer();
  return (factor, next) =>
    factor.marks.some((mark) => mark.kind === "subscript") ? subscripts.read(factor, next) : undefined;
}

class Subscripts {
  private readonly bases = new Map<string, Base>();
  private readonly variables: Set<string>;
  private readonly unknowns: Set<string>;
  /** The long names that a subscript may hold. */
  private readonly names: Set<string>;
  private readonly onOperators = new Set<string>();
  private readonly mayInfer: boolean;
  /** Whether derivatives are also written with primes, dots, d/dx or diff. */
  private hasOtherNotation = false;

  constructor(private readonly context: Context) {
    this.variables = new Set(context.independent);
    this.unknowns = new Set(context.unknowns);
    this.names = new Set([...context.independent, ...context.unknowns]);
    this.mayInfer = context.mode === "equations" && !context.declared.independent;
    for (const [name, args] of context.declared.functions) {
      if (args) this.noteSlots(this.baseOf(name, args[0][0].factors[0].at), args);
    }
  }

  private baseOf(name: string, at: Place): Base {
    const base = this.bases.get(name) ?? { at, subscripts: new Map(), isPlain: false, slots: new Set() };
    this.bases.set(name, base);
    return base;
  }

  private noteSlots(base: Base, args: readonly Phrase[]): void {
    for (const slot of args.map((argument) => spelledName(soleFactor(argument)))) {
      if (slot === undefined) continue;
      base.slots.add(slot);
      if (!slot.includes("_")) this.names.add(slot);
    }
  }

  observe(written: Factor, next: Factor | undefined): void {
    const factor = this.withNumber(written);
    const { atom, marks, at } = factor;
    const bracket = adjacentBracket(next);
    for (const part of [atom, ...marks]) {
      if (part.kind === "derivative" || part.kind === "diff") this.addVariables(part.variables);
      if (
        part.kind === "derivative" ||
        part.kind === "diff" ||
        part.kind === "dots" ||
        (part.kind === "primes" && !bracket)
      ) {
        this.hasOtherNotation = true;
      }
    }
    const subscript = marks.find((mark) => mark.kind === "subscript");
    if (atom.kind !== "word" || atom.text === "∂") {
      if (subscript)
        this.onOperators.add(
          subscript.bare && atom.kind === "word" ? this.withoutOperand(subscript.text) : subscript.text,
        );
      if (isWord(factor, "∂")) this.hasOtherNotation = true;
      return;
    }
    const base = this.baseOf(atom.text, at);
    if (bracket) this.noteSlots(base, bracket.items);
    if (subscript && !isNumeral(subscript.text)) base.subscripts.set(subscript.text, subscript);
    else base.isPlain = true;
  }

  /** The x of ∂_xu. */
  private withoutOperand(subscript: string): string {
    const atoms = atomsOf(subscript, this.names);
    return atoms.filter((atom) => atom === atoms[0] || COORDINATES.has(atom)).join(" ");
  }

  private addVariables(names: readonly string[]): void {
    for (const name of names) {
      if (this.mayInfer && !isNumeral(name)) this.variables.add(name);
      this.names.add(name);
    }
  }

  /** The word with a declared label or a number taken into its name. */
  private withNumber(written: Factor): Factor {
    let factor = withDeclaredLabel(written, this.context);
    if (factor.atom.kind !== "word" || builtInFunction(factor.atom.text) || factor.atom.text === "∂") return factor;
    for (let [mark] = factor.marks; mark?.kind === "subscript" && isNumeral(mark.text); [mark] = factor.marks) {
      factor = withLabel(factor, mark.text);
    }
    return factor;
  }

  private atoms(subscript: string): string[] {
    return atomsOf(subscript, this.names).map((atom) => this.context.declaredAs(atom) ?? atom);
  }

  private letters(subscript: string): string[] {
    return this.atoms(subscript).filter((atom) => !isNumeral(atom));
  }

  private isVariable(atom: string): boolean {
    return (
      this.variables.has(atom) || (this.mayInfer && COORDINATES.has(stemOf(atom)) && !this.context.names.has(atom))
    );
  }

  /** Grows the unknowns and the variables from the cases that leave no doubt: u_t, u_xx, V_SS. */
  infer(): void {
    if (this.context.mode !== "equations") return;
    for (const subscript of this.onOperators) this.addVariables(this.letters(subscript));
    const open = [...this.bases].filter(
      ([name, base]) => base.subscripts.size > 0 && name !== "D" && this.mayBeUnknown(name),
    );
    for (let round = 0; round < 3; round++) {
      for (const [name, base] of open) {
        if (!this.unknowns.has(name) && !this.showsDerivative(base)) continue;
        this.unknowns.add(name);
        for (const subscript of base.subscripts.keys()) this.addVariables(this.newVariablesIn(subscript, base));
      }
    }
    if (this.unknowns.size === 0 && !this.hasOtherNotation) this.takeAllAsDerivatives(open);
    for (const [name, base] of open) this.refuseDoubtfulCoefficient(name, base);
  }

  private mayBeUnknown(name: string): boolean {
    const { context } = this;
    return (
      context.unknowns.has(name) || (!context.declared.dependent && !context.names.has(name) && !builtInFunction(name))
    );
  }

  private showsDerivative(base: Base): boolean {
    return [...base.subscripts.values()].some(({ text, bare }) => {
      const letters = this.letters(text);
      if (/^\d/.test(text)) return !bare && letters.every((letter) => this.isVariable(letter));
      if (this.mayInfer && letters.length > 1 && letters.every((letter) => letter === letters[0])) return true;
      if (
        !letters.every((letter) => this.isVariable(letter) || (bare && this.unknowns.has(letter))) ||
        !this.isVariable(letters[0])
      )
        return false;
      // Beside primes or d/dt, a v_x whose v occurs nowhere else is a component.
      return !this.hasOtherNotation || base.isPlain || letters.length > 1 || letters[0] === "t";
    });
  }

  private newVariablesIn(subscript: string, base: Base): string[] {
    const letters = this.letters(subscript);
    const isRepeated = letters.length > 1 && letters.every((letter) => letter === letters[0]);
    const isFree = (letter: string) => !this.context.names.has(letter) && !this.bases.get(letter)?.subscripts.size;
    const isLikely = (letter: string) =>
      this.isVariable(letter) || OTHER_COORDINATES.has(stemOf(letter)) || base.slots.has(letter);
    return isRepeated || letters.every((letter) => isLikely(letter) || !isFree(letter)) ? letters.filter(isFree) : [];
  }

  /** u_a + u_b = 0 has no customary variable, and still can mean only one thing. */
  private takeAllAsDerivatives(open: readonly [string, Base][]): void {
    for (const [name, base] of open) {
      const lists = [...base.subscripts.keys()]
        .map((subscript) => this.letters(subscript))
        .filter((letters) => letters.length <= 2);
      if (lists.length === 0 || isCoefficientLetter(name)) continue;
      this.unknowns.add(name);
      for (const letters of lists) this.addVariables(letters);
    }
  }

  private refuseDoubtfulCoefficient(name: string, { subscripts, isPlain, at, slots }: Base): void {
    const { unknowns, equationCount } = this.context;
    if (!this.unknowns.has(name) || unknowns.has(name) || this.unknowns.size <= equationCount || slots.size > 0) return;
    const [subscript] = subscripts.keys();
    if (isCoefficientLetter(name) && !isPlain && subscript.length === 1)
      throw this.derivativeOrLabel(name, subscript, at);
  }

  private derivativeOrLabel(name: string, subscript: string, at: Place): InputError {
    const spelled = `${name}_${labelOf(subscript)}`;
    const asDerivative =
      this.unknowns.has(name) && !this.letters(subscript).every((letter) => this.isVariable(letter))
        ? `"independent: ${[...new Set([...this.variables, ...this.letters(subscript)])].join(", ")}"`
        : `${name} under "dependent:" or "functions:"`;
    return ambiguity(
      spelled,
      [`for a derivative declare ${asDerivative}`, `for a constant declare "parameters: ${spelled}"`],
      at,
    );
  }

  read(written: Factor, next: Factor | undefined): Factor[] {
    const factor = this.withNumber(written);
    const index = factor.marks.findIndex((mark) => mark.kind === "subscript");
    const { atom } = factor;
    if (index < 0 || (atom.kind === "word" && builtInFunction(atom.text))) return [factor];
    const mark = factor.marks[index] as Subscript;
    const isNamed = atom.kind === "word" && !factor.marks.slice(0, index).some((earlier) => earlier.kind === "diff");
    const again = (factors: Factor[]) => factors.flatMap((piece, i) => this.read(piece, factors[i + 1] ?? next));
    const asLabel = (label: string, rest: Mark[] = []) =>
      again([withLabel(factor, label, [...rest, ...factor.marks.filter((other) => other !== mark)])]);
    if (this.context.mode === "algebra" && !isNamed)
      throw new InputError("a subscript here must follow a name", factor.at);
    if (this.context.mode === "algebra" || (isNamed && isNumeral(mark.text) && atom.text !== "∂"))
      return asLabel(mark.text);
    const name = isNamed ? atom.text : undefined;
    const isOperator = name === "∂" || (name === "D" && this.isOperator(factor, mark, next));
    const numbered = name !== undefined && !isOperator ? this.numberedUnknown(name, mark) : undefined;
    if (numbered)
      return numbered.isProduct
        ? again(cutSubscript(factor, index, numbered.rest))
        : asLabel(numbered.label, [{ ...mark, text: numbered.rest }]);
    const accepts = (letter: string) => this.differentiates(isOperator ? "∂" : name, letter);
    const atoms = this.atoms(mark.text);
    const firstOther = atoms.findIndex((letter) => !accepts(letter) && !isNumeral(letter));
    const mayDifferentiate = name === undefined || isOperator || this.isDifferentiable(name);
    if (mayDifferentiate && firstOther < 0) {
      const marks = factor.marks.map(
        (other): Mark =>
          other === mark ? { kind: "diff", variables: this.counted(atoms, factor.at), bySubscript: true } : other,
      );
      return again([isOperator ? operatorOf({ ...factor, marks }) : { ...factor, marks }]);
    }
    const isFactor = (letter: string) => isOperator || this.bases.has(letter) || this.context.names.has(letter);
    if (mayDifferentiate && mark.bare && firstOther > 0 && atoms.slice(firstOther).every(isFactor)) {
      const pieces = cutSubscript(
        {
          ...factor,
          marks: factor.marks.map((other) => (other === mark ? { ...mark, text: atoms.join(" ") } : other)),
        },
        index,
        atoms.slice(firstOther).join(" "),
      );
      return again(pieces);
    }
    if (name === undefined || isOperator) throw this.notAVariable(atoms[firstOther], factor.at);
    const product = this.labelTimesUnknown(factor, index, atoms);
    if (product) return again(product);
    this.checkLabel(name, mark, factor.at);
    return asLabel(mark.text);
  }

  /** Whether `name`, or a bracket if it is undefined, can be differentiated by `letter`. */
  private differentiates(name: string | undefined, letter: string): boolean {
    if (this.isVariable(letter)) return true;
    if (name === "∂" || name === undefined)
      return this.context.mode !== "equations"
        ? this.context.unknowns.has(letter)
        : name === "∂" && this.unknowns.has(letter) && this.onOperators.has(letter);
    return this.bases.get(name)?.slots.has(letter) ?? false;
  }

  private isDifferentiable(name: string): boolean {
    const base = this.bases.get(name);
    if (this.unknowns.has(name) || this.context.declared.functions.has(name)) return true;
    return (
      base !== undefined &&
      !this.context.names.has(name) &&
      [...base.subscripts.keys()].some((text) => this.letters(text).every((letter) => base.slots.has(letter)))
    );
  }

  /** D_x is an operator in a vector field, and before what it can act on. */
  private isOperator(factor: Factor, { text }: Subscript, next: Factor | undefined): boolean {
    const { mode, names } = this.context;
    if (mode === "field") return true;
    if (mode !== "equations" || names.has("D") || !this.letters(text).every((letter) => this.isVariable(letter)))
      return false;
    if (next === undefined) return true;
    if (
      next.atom.kind === "word" &&
      !isWord(next, "D") &&
      next.marks.some((mark) => mark.kind === "subscript" && !isNumeral(mark.text))
    ) {
      if (!isJuxtaposed(next)) return false;
      throw ambiguity(
        `D_${text}`,
        [`for a derivative write ∂_${text}`, `for a constant declare "parameters: D_${text}"`],
        factor.at,
      );
    }
    return isJuxtaposed(next);
  }

  /** u_{1,x} and u_{1x} are derivatives of u_1, and a_1x is a_1 times x; but u_{2x} beside u_t is u_xx. */
  private numberedUnknown(name: string, { text, bare }: Subscript) {
    const [, label, comma, rest] = /^(\d+) ?(,?)(\D.*)/.exec(text) ?? [];
    if (label === undefined || !this.letters(rest).every((letter) => this.isVariable(letter))) return undefined;
    const labelled = this.context.declaredAs(`${name}_${label}`) ?? `${name}_${label}`;
    const others = [...(this.bases.get(name)?.subscripts.keys() ?? [])];
    const hasOwnDerivatives = this.context.unknowns.has(name) || others.some((other) => /^\D/.test(other));
    if (
      hasOwnDerivatives &&
      !comma &&
      Number(label) > 1 &&
      !this.bases.has(labelled) &&
      !this.context.names.has(labelled)
    ) {
      this.unknowns.add(name);
      return undefined;
    }
    const isUnknown =
      this.context.unknowns.has(labelled) ||
      (this.mayBeUnknown(labelled) && (!bare || (/^[uvw]$/.test(name) && !this.unknowns.has(name))));
    if (isUnknown) this.unknowns.add(labelled);
    return { label, rest, isProduct: !isUnknown && bare };
  }

  /** 2, x, t as x, x, t. */
  private counted(atoms: readonly string[], at: Place): string[] {
    const variables: string[] = [];
    atoms.forEach((atom, i) => {
      const count = i > 0 && isNumeral(atoms[i - 1]) ? Number(atoms[i - 1]) : 1;
      enforceLimit("order", variables.length + count, "the order of this derivative");
      if (!isNumeral(atom)) variables.push(...new Array<string>(count).fill(atom));
      else if (i === atoms.length - 1 || isNumeral(atoms[i + 1])) throw this.notAVariable(atom, at);
    });
    return variables;
  }

  /** k_BT as TeX shows it, and c_pu with u an unknown. */
  private labelTimesUnknown(factor: Factor, index: number, atoms: readonly string[]): Factor[] | undefined {
    const mark = factor.marks[index] as Subscript;
    const { isLatex, isCode } = this.context.notation;
    if (!mark.bare || atoms.length < 2 || isCode) return undefined;
    const rest = atoms.slice(1);
    if (isLatex || mark.text.includes(" ")) return cutSubscript(factor, index, mark.text.slice(atoms[0].length));
    if (atoms.length > 2 || !(this.unknowns.has(rest[0]) || this.bases.get(rest[0])?.isPlain)) return undefined;
    const [spelled, stem] = [spelledName({ ...factor, marks: [mark] }), spelledName({ ...factor, marks: [] })];
    throw ambiguity(
      `${spelled}`,
      [`for a product write ${stem}_${atoms[0]}*${rest[0]}`, `for one name declare "parameters: ${spelled}"`],
      factor.at,
    );
  }

  /** Refuses to take a subscript as part of a name where a derivative may be meant. */
  private checkLabel(name: string, { text }: Subscript, at: Place): void {
    const { context } = this;
    const letters = this.letters(text);
    const spelled = `${name}_${labelOf(text)}`;
    if (context.mode !== "equations") {
      if (context.names.has(name) && letters.every((letter) => context.names.has(letter)))
        throw new InputError(`${spelled} is not a derivative of an unknown by its variables`, at);
      return;
    }
    const byVariables = letters.every((letter) => this.variables.has(letter));
    const isWordLike =
      letters.length > 2 &&
      letters.some((letter) => !this.isVariable(letter) && !COORDINATES.has(letter)) &&
      !GREEK.has(text);
    const isDoubtful = this.isDifferentiable(name)
      ? !isWordLike && this.showsAnyDerivative(name)
      : byVariables && !this.hasOtherNotation && name !== "D";
    if (isDoubtful) throw this.derivativeOrLabel(name, text, at);
    if (/^[fgFGHLVW]$/.test(name) && letters.every((letter) => this.unknowns.has(letter))) {
      throw ambiguity(
        spelled,
        [
          `for a derivative declare "functions: ${name}(${letters[0]})"`,
          `for a constant declare "parameters: ${spelled}"`,
        ],
        at,
      );
    }
    context.notes.add(`${spelled} is read as one name, not as a derivative`);
  }

  private showsAnyDerivative(name: string): boolean {
    return (
      !this.hasOtherNotation ||
      [...(this.bases.get(name)?.subscripts.keys() ?? [])].some((text) => this.isVariable(this.atoms(text)[0]))
    );
  }

  private notAVariable(atom: string, at: Place): InputError {
    const known = [...this.variables, ...(this.context.mode === "field" ? this.context.unknowns : [])];
    return new InputError(
      `${atom} in this subscript is not a variable${known.length > 0 ? `; the variables are ${known.join(", ")}` : ""}`,
      at,
      "a variable",
    );
  }
}

/** ∂_x^2 as the operator that differentiates twice. */
function operatorOf(factor: Factor): Factor {
  const [subscript, exponent, ...others] = factor.marks;
  const count =
    exponent === undefined
      ? 1
      : exponent.kind === "power"
        ? wholeNumber(exponent.exponent)
        : exponent.kind === "orders"
          ? exponent.orders[0]
          : undefined;
  if (subscript.kind !== "diff" || count === undefined || others.length > 0) {
    throw new InputError("the order of a derivative must be a whole number", factor.at);
  }
  enforceLimit("order", count * subscript.variables.length, "the order of this derivative");
  const variables = new Array<readonly string[]>(count).fill(subscript.variables).flat();
  return { ...factor, atom: { kind: "derivative", variables }, marks: [] };
}
