// What the page offers: three views, each with its jobs, their options and a gallery of examples.

import type { JobName } from "../report/render.js";

/** A problem as the page and its links hold it. Options are kept as the text of their controls. */
export interface Problem {
  readonly job: JobName;
  readonly inputs: readonly string[];
  readonly options: Readonly<Record<string, string>>;
}

/** A choice among `values`, of which the first is the default. Without them, a switch whose value is "1" when on. */
export interface Control {
  readonly name: string;
  readonly label: string;
  readonly values?: readonly (readonly [value: string, label: string])[];
}

export interface Task {
  readonly job: JobName;
  readonly title: string;
  /** The label of each input. */
  readonly inputs: readonly string[];
  readonly controls: readonly Control[];
}

export interface Example {
  readonly title: string;
  readonly inputs: readonly string[];
  /** By default the view's first. */
  readonly job?: JobName;
  readonly options?: Problem["options"];
}

export interface View {
  readonly name: "equations" | "algebras" | "polynomials";
  readonly title: string;
  readonly hint: string;
  readonly tasks: readonly Task[];
  readonly gallery: readonly { readonly title: string; readonly examples: readonly Example[] }[];
}

const upTo = (orders: readonly number[]): Control["values"] => [
  ["", "none"],
  ...orders.map((order) => [`${order}`, `to order ${order}`] as const),
];

/** The cyclic n-roots system, a classic test of Gröbner bases. */
export function cyclic(n: number, characteristic = 0): string {
  const variables = [..."abcdefghijkl".slice(0, n)];
  const run = (start: number, length: number) => [...variables, ...variables].slice(start, start + length).join("*");
  const sums = variables.slice(1).map((_, k) => variables.map((_, start) => run(start, k + 1)).join(" + "));
  const declarations = characteristic > 0 ? [`characteristic: ${characteristic}`] : [];
  return [...declarations, ...sums, `${run(0, n)} - 1`].join("\n");
}

const KDV = "u_t + u*u_x + u_xxx = 0";

const NAVIER_STOKES = `u_t + u*u_x + v*u_y + p_x = nu*(u_xx + u_yy)
v_t + u*v_x + v*v_y + p_y = nu*(v_xx + v_yy)
u_x + v_y = 0`;

const EQUATIONS: View = {
  name: "equations",
  title: "Equations",
  hint: "One equation a line, in plain notation, LaTeX, Maple, Mathematica or SymPy. Names are inferred; a line such as “parameters: n” or “functions: f(u)” settles them.",
  tasks: [
    {
      job: "symmetries",
      title: "Symmetries",
      inputs: ["Differential equations"],
      controls: [
        { name: "cases", label: "Classify by cases" },
        { name: "order", label: "Generalized", values: upTo([1, 2, 3, 4, 5, 6, 7]) },
      ],
    },
    {
      job: "check",
      title: "Check a field",
      inputs: ["Differential equations", "Vector field, such as t*D_x + D_u"],
      controls: [],
    },
    {
      job: "charset",
      title: "Decompose",
      inputs: ["Differential equations and inequations"],
      controls: [
        {
          name: "ranking",
          label: "Ranking",
          values: [
            ["", "orderly"],
            ["elimination", "elimination"],
          ],
        },
        { name: "series", label: "Series", values: upTo([2, 3, 4, 5, 6]) },
      ],
    },
  ],
  gallery: [
    {
      title: "Classics",
      examples: [
        { title: "Korteweg–de Vries", inputs: [KDV] },
        { title: "Heat", inputs: ["u_t = u_xx"] },
        { title: "Burgers", inputs: ["u_t + u*u_x = nu*u_xx"] },
        { title: "Kepler", inputs: ["x'' = -x/(x^2 + y^2)^(3/2)\ny'' = -y/(x^2 + y^2)^(3/2)"] },
        { title: "Navier–Stokes", inputs: [NAVIER_STOKES] },
        { title: "Oscillator", inputs: ["\\frac{d^2 x}{dt^2} + x = 0"] },
        { title: "Liouville", inputs: ["u_tx = exp(u)"] },
      ],
    },
    {
      title: "From the papers behind the methods",
      examples: [
        { title: "Painlevé–Ince", inputs: ["y'' + 3*y*y' + y^3 = 0"] },
        { title: "Modified Emden", inputs: ["y'' + 6*y*y' + 4*y^3 = 0"] },
        { title: "Nonlinear wave", inputs: ["u_tt = sigma*u_xx + delta*u_yy + rho*(u^4*u_z)_z"] },
        { title: "Schrödinger in 2+1", inputs: ["complex: psi\ni*psi_t + psi_xx + psi_yy + abs(psi)^2*psi = 0"] },
      ],
    },
    {
      title: "Further questions",
      examples: [
        { title: "Diffusion, by cases", inputs: ["u_t = (u^n*u_x)_x"], options: { cases: "1" } },
        { title: "The KdV hierarchy", inputs: [KDV], options: { order: "5" } },
        { title: "Which scaling?", job: "check", inputs: [KDV, "a*t*D_t + x*D_x + b*u*D_u"] },
        { title: "Clairaut’s envelope", job: "charset", inputs: ["y = x*y' + y'^2"] },
      ],
    },
  ],
};

const ALGEBRAS: View = {
  name: "algebras",
  title: "Lie algebras",
  hint: "Brackets such as [x,y] = z, a name such as sl(2,R), or a differential equation, which stands for its symmetry algebra.",
  tasks: [
    { job: "identify", title: "Name", inputs: ["Lie algebra"], controls: [] },
    { job: "analyze", title: "Structure", inputs: ["Lie algebra"], controls: [] },
    { job: "automorphisms", title: "Automorphisms", inputs: ["Lie algebra"], controls: [] },
    {
      job: "isomorphism",
      title: "Compare",
      inputs: ["First algebra", "Second algebra"],
      controls: [
        {
          name: "field",
          label: "Over",
          values: [
            ["R", "the reals"],
            ["C", "the complex numbers"],
          ],
        },
      ],
    },
  ],
  gallery: [
    {
      title: "Examples",
      examples: [
        { title: "In disguise", inputs: ["[a,b] = 2*b - 2*c\n[a,c] = a - 4*b - 2*c\n[b,c] = -b"] },
        { title: "The algebra of KdV", inputs: [KDV] },
        { title: "Lorentz", job: "analyze", inputs: ["so(3,1)"] },
        { title: "Heisenberg", job: "automorphisms", inputs: ["[p,q] = z"] },
        { title: "Two real forms", job: "isomorphism", inputs: ["A_{4,8}", "A_{4,10}"] },
        { title: "The same over ℂ", job: "isomorphism", inputs: ["A_{4,8}", "A_{4,10}"], options: { field: "C" } },
      ],
    },
  ],
};

const POLYNOMIALS: View = {
  name: "polynomials",
  title: "Gröbner bases",
  hint: "One polynomial a line, with optional “variables: x, y” and “characteristic: 7”. The formats of msolve and Singular are read too.",
  tasks: [
    {
      job: "groebner",
      title: "Gröbner basis",
      inputs: ["Polynomials"],
      controls: [
        {
          name: "order",
          label: "Order",
          values: [
            ["", "grevlex"],
            ["lex", "lex"],
            ["elim:1", "eliminate 1"],
            ["elim:2", "eliminate 2"],
            ["elim:3", "eliminate 3"],
          ],
        },
        { name: "certify", label: "Certify" },
      ],
    },
    {
      job: "solve",
      title: "Real solutions",
      inputs: ["Polynomials"],
      controls: [{ name: "certify", label: "Certify" }],
    },
  ],
  gallery: [
    {
      title: "Examples",
      examples: [
        {
          title: "Three quadrics",
          inputs: ["x^2 + y + z - 1\nx + y^2 + z - 1\nx + y + z^2 - 1"],
          options: { order: "lex" },
        },
        {
          title: "Folium, implicitly",
          inputs: ["variables: t, x, y\n(1 + t^3)*x - 3*t\n(1 + t^3)*y - 3*t^2"],
          options: { order: "elim:1" },
        },
        { title: "Cyclic-5", inputs: [cyclic(5)] },
        { title: "Cyclic-8 modulo p", inputs: [cyclic(8, 2 ** 31 - 1)] },
        { title: "Circle and hyperbola", job: "solve", inputs: ["x^2 + y^2 = 4\nx*y = 1"] },
      ],
    },
  ],
};

export const VIEWS: readonly View[] = [EQUATIONS, ALGEBRAS, POLYNOMIALS];

export const TASKS: readonly Task[] = VIEWS.flatMap((view) => view.tasks);

export function viewOf(job: JobName): View {
  return VIEWS.find((view) => view.tasks.some((task) => task.job === job)) ?? EQUATIONS;
}

export function taskOf(job: JobName): Task {
  return TASKS.find((task) => task.job === job) ?? TASKS[0];
}

export function problemOf(view: View, example: Example): Problem {
  return { job: example.job ?? view.tasks[0].job, inputs: example.inputs, options: example.options ?? {} };
}

/** The options as the job takes them. */
export function jobOptions({ job, options }: Problem): Record<string, string | number | boolean> {
  const chosen = taskOf(job).controls.filter(({ name }) => options[name]);
  const typed = (text: string) => (/^\d+$/.test(text) ? Number(text) : text);
  const entries = chosen.map(({ name, values }) => [name, values ? typed(options[name]) : true]);
  return { ...(job === "symmetries" && { steps: true }), ...Object.fromEntries(entries) };
}
