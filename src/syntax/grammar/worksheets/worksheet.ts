// The equations that a script stores under labels, and which of them its call of a solver asks about.

import { InputError } from "../../../runtime/errors.js";
import { spend } from "../../../runtime/job.js";
import type { InputKind } from "../input-kind.js";
import { endOfPiece, insideOf, piecesOf, type Span } from "../outline.js";
import type { Statement } from "../tree.js";

const SOLVERS = [
  "p?dsolve|pdesolve|dsolve_system|classify_[op]de|infinitesimals|desolve(?:_system|_laplace)?|ode2|contrib_ode",
  "(?:Parametric)?N?DSolve(?:Value)?|Infinitesimals|DeterminingPDE|odeadvisor|symgen|[OP]DESystem|System",
];
const SOLVER = new RegExp(String.raw`(?<![\w\x60])(?:${SOLVERS.join("|")})[ \t]*[([]`);

export class Worksheet<Entry extends Statement> {
  readonly hasSolver: boolean;
  private readonly labels = new Map<string, readonly Entry[]>();
  private named: Set<Entry> | undefined;
  private solved: ReadonlySet<Entry> | undefined;

  constructor(
    private readonly text: string,
    { name }: InputKind,
  ) {
    this.hasSolver = name === "equations" && SOLVER.test(text);
  }

  get isSolved(): boolean {
    return this.solved !== undefined;
  }

  store(label: string, entries: readonly Entry[]): void {
    this.labels.set(label, entries);
  }

  /** Whether `name` is a label, as the eq1 of `sys := {eq1, eq2}`, which adds no equation. */
  recall(name: string | undefined): boolean {
    const entries = name === undefined ? undefined : this.labels.get(name);
    spend(entries?.length ?? 0);
    for (const entry of entries ?? []) this.named?.add(entry);
    return entries !== undefined;
  }

  /** The stored statements that are recalled while `read` runs. */
  namedDuring(read: () => void): Set<Entry> {
    const named = new Set<Entry>();
    this.named = named;
    read();
    this.named = undefined;
    return named;
  }

  /**
   * The arguments that hold equations, if a solver is called between these offsets: the first, and those that are
   * labels or are written with ==, as MATLAB allows. The others name the unknowns, or are options.
   */
  equationsOfCall(start: number, end: number): Span[] | undefined {
    const { text } = this;
    const call = SOLVER.exec(text.slice(start, end));
    if (!call) return undefined;
    const inside = insideOf(text, start + call.index + call[0].length - 1);
    if (inside.end === text.length) throw new InputError(`the bracket of ${call[0]} is never closed`);
    return piecesOf(text, inside, /,/).filter((span, i) => {
      const argument = text.slice(span.start, span.end);
      // % is the last result.
      if (i === 0) return argument !== "%";
      return this.labels.has(argument) || argument.startsWith("==", endOfPiece(argument, 0, /=|->/));
    });
  }

  solve(entries: readonly Entry[]): void {
    this.solved = new Set(entries);
  }

  /** The entries without those that were stored and then not handed to the solver. */
  asked(entries: readonly Entry[], notes: Set<string>): readonly Entry[] {
    const { solved } = this;
    if (!solved?.size) return entries;
    const unasked = new Set<Entry>();
    for (const [label, stored] of this.labels) {
      const others = stored.filter((entry) => !solved.has(entry));
      if (others.length > 0) notes.add(`${label} is left out: the call of the solver does not name it`);
      for (const entry of others) unasked.add(entry);
    }
    return entries.filter((entry) => solved.has(entry) || !(unasked.has(entry) || entry.storedAs));
  }
}
