// Printed answers in plain floating point, with derivatives by finite differences. None of it uses the library.

const FUNCTIONS = {
  ...Object.fromEntries(Object.getOwnPropertyNames(Math).map((key) => [key, Reflect.get(Math, key)])),
  pi: Math.PI,
  // A logarithm in an antiderivative stands for that of the modulus.
  log: (x) => Math.log(Math.abs(x)),
  sec: (x) => 1 / Math.cos(x),
  csc: (x) => 1 / Math.sin(x),
  cot: (x) => 1 / Math.tan(x),
  sech: (x) => 1 / Math.cosh(x),
  csch: (x) => 1 / Math.sinh(x),
  coth: (x) => 1 / Math.tanh(x),
};

/** The value of an elementary expression in the plain notation; of an equation, its left side minus its right. */
export function evaluate(text, values): number {
  const tokens = text.match(/\d+(?:\.\d+)?|[A-Za-z]\w*'*|\S/g);
  let next = 0;
  const takes = (token) => tokens[next] === token && ++next > 0;
  const sum = () => {
    let value = product();
    while (["+", "-"].includes(tokens[next])) value += tokens[next++] === "+" ? product() : -product();
    return value;
  };
  const product = () => {
    let value = factor();
    while (["*", "/"].includes(tokens[next])) value *= tokens[next++] === "*" ? factor() : 1 / factor();
    return value;
  };
  const factor = () => {
    if (takes("-")) return -factor();
    const base = atom();
    return takes("^") ? base ** factor() : base;
  };
  const atom = () => {
    const token = tokens[next++];
    if (token === "(") {
      const value = sum();
      takes(")");
      return value;
    }
    if (/^\d/.test(token)) return Number(token);
    const meaning = values[token] ?? FUNCTIONS[token];
    if (meaning === undefined) throw new Error(`${token} has no value in ${text}`);
    return typeof meaning === "function" ? meaning(atom()) : meaning;
  };
  const value = sum() - (takes("=") ? sum() : 0);
  if (next < tokens.length) throw new Error(`${tokens[next]} is left over in ${text}`);
  return value;
}

/** The derivative of a function of one number, with an error of the fourth order in the step. */
export function derivative(f, step = 2e-3) {
  return (x) => (8 * (f(x + step) - f(x - step)) - f(x + 2 * step) + f(x - 2 * step)) / (12 * step);
}

/** A zero of f near the start, by Newton's method. */
export function zeroNear(f, start): number {
  let x = start;
  for (let i = 0; i < 40; i++) x -= f(x) / derivative(f, 1e-5)(x);
  return Math.abs(f(x)) < 1e-11 ? x : NaN;
}
