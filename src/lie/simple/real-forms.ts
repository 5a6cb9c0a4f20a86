// Cartan's list of the real simple Lie algebras.

/** The type of a complex simple algebra. Low ranks are not repeated: B starts at 2, C at 3 and D at 4. */
export interface ComplexType {
  readonly series: "A" | "B" | "C" | "D" | "E" | "F" | "G";
  readonly rank: number;
}

export interface Named {
  readonly name: string;
  readonly aliases: readonly string[];
}

export interface RealForm extends Named {
  /** The dimension of a maximal compact subalgebra: the number of negative squares of the Killing form. */
  readonly compactDimension: number;
}

/** The dimension of each exceptional algebra, and the characters (positive minus negative squares) of its real forms. */
const EXCEPTIONAL: Readonly<Record<string, { dimension: number; characters: readonly number[] }>> = {
  G2: { dimension: 14, characters: [-14, 2] },
  F4: { dimension: 52, characters: [-52, -20, 4] },
  E6: { dimension: 78, characters: [-78, -26, -14, 2, 6] },
  E7: { dimension: 133, characters: [-133, -25, -5, 7] },
  E8: { dimension: 248, characters: [-248, -24, 8] },
};

/** The isomorphisms between members of different series. The usual name comes first. */
const COINCIDENCES = [
  ["sl(2,R)", "so(2,1)", "su(1,1)", "sp(2,R)"],
  ["so(3)", "su(2)", "sp(1)"],
  ["so(3,1)", "sl(2,C)", "so(3,C)", "sp(2,C)", "Lorentz"],
  ["so(5)", "sp(2)"],
  ["so(4,1)", "sp(1,1)", "de Sitter"],
  ["so(3,2)", "sp(4,R)", "anti-de Sitter"],
  ["so(5,C)", "sp(4,C)"],
  ["su(4)", "so(6)"],
  ["su(3,1)", "so*(6)"],
  ["so(4,2)", "su(2,2)"],
  ["so(5,1)", "sl(2,H)", "su*(4)"],
  ["sl(4,R)", "so(3,3)"],
  ["sl(4,C)", "so(6,C)"],
  ["so(6,2)", "so*(8)"],
];

function named(name: string, ...aliases: string[]): Named {
  const [usual, ...others] = COINCIDENCES.find((names) => names.includes(name)) ?? [name, ...aliases];
  return { name: usual, aliases: others };
}

export function typesOfRank(rank: number): ComplexType[] {
  const classical = (["A", "B", "C", "D"] as const).slice(0, rank);
  const exceptional = (["E", "F", "G"] as const).filter((series) => `${series}${rank}` in EXCEPTIONAL);
  return [...classical, ...exceptional].map((series) => ({ series, rank }));
}

export function dimensionOfType({ series, rank }: ComplexType): number {
  if (series === "A") return rank * (rank + 2);
  if (series === "B" || series === "C") return rank * (2 * rank + 1);
  return series === "D" ? rank * (2 * rank - 1) : EXCEPTIONAL[`${series}${rank}`].dimension;
}

/** The complex algebra itself, which is also a real simple algebra of twice the dimension. */
export function complexForm({ series, rank }: ComplexType): Named {
  if (series === "A") return named(`sl(${rank + 1},C)`);
  if (series === "C") return named(`sp(${2 * rank},C)`);
  if (series === "B" || series === "D") return named(`so(${2 * rank + (series === "B" ? 1 : 0)},C)`);
  return named(`${series.toLowerCase()}${rank}(C)`);
}

/** The real forms of a type, each once. */
export function realForms(type: ComplexType): RealForm[] {
  const { series, rank } = type;
  const forms = series <= "D" ? classicalForms(type) : exceptionalForms(`${series}${rank}`);
  return forms.filter((form, i) => forms.findIndex(({ name }) => name === form.name) === i);
}

function classicalForms({ series, rank }: ComplexType): RealForm[] {
  const form = (compactDimension: number, name: string, ...aliases: string[]) => {
    return { ...named(name, ...aliases), compactDimension };
  };
  const bySignature = (family: string, n: number, compact: (p: number, q: number) => number) =>
    Array.from({ length: Math.floor(n / 2) + 1 }, (_, q) => {
      return form(compact(n - q, q), q === 0 ? `${family}(${n})` : `${family}(${n - q},${q})`);
    });
  const orthogonal = (p: number, q: number) => (p * (p - 1) + q * (q - 1)) / 2;
  if (series === "B") return bySignature("so", 2 * rank + 1, orthogonal);
  if (series === "D") return [...bySignature("so", 2 * rank, orthogonal), form(rank * rank, `so*(${2 * rank})`)];
  if (series === "C") {
    const quaternionic = bySignature("sp", rank, (p, q) => p * (2 * p + 1) + q * (2 * q + 1));
    return [...quaternionic, form(rank * rank, `sp(${2 * rank},R)`)];
  }
  const n = rank + 1;
  const forms = [...bySignature("su", n, (p, q) => p * p + q * q - 1), form(orthogonal(n, 0), `sl(${n},R)`)];
  return n % 2 === 0 && n > 2 ? [...forms, form((n * (n + 1)) / 2, `sl(${n / 2},H)`, `su*(${n})`)] : forms;
}

function exceptionalForms(type: string): RealForm[] {
  const { dimension, characters } = EXCEPTIONAL[type];
  return characters.map((character, i) => {
    const aliases = i === 0 ? [`compact ${type}`] : i === characters.length - 1 ? [`split ${type}`] : [];
    return { name: `${type.toLowerCase()}(${character})`, aliases, compactDimension: (dimension - character) / 2 };
  });
}
