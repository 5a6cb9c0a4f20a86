import { describe, expect, test } from "vitest";
import { readProblem } from "../../src/syntax/problems/read.js";
import { rows } from "./support.js";

/** independent | dependent | parameters | functions | equations */
function summary({ independent, dependent, parameters, functions, equations }) {
  return [
    ...[independent, dependent, parameters, functions].map((names) => names.join(" ")),
    equations.join("; "),
  ].join("|");
}

const READINGS = {
  "plain notation": rows`
    u_t + u*u_x + u_xxx = 0                  => t x|u|||u_t + u*u_x + u_xxx = 0
    u_xxt = (u^n*u_x)_x + 0.25*u**2          => t x|u|n||u_txx = (u^n*u_x)_x + u^2/4
    y'' = x^m*y^(-3/2) - -y/2/x              => x|y|m||y'' = x^m/y^(3/2) + y/(2*x)
    y' = -x^2 + 2^x^2 + 2^-x                 => x|y|||y' = -x^2 + 2^(x^2) + 2^(-x)
    x'' = -x; y'' = -y                       => t|x y|||x'' = -x; y'' = -y
    y' = t*y                                 => t|y|||y' = t*y
    w'' = 2w^3 + zw + α                      => z|w|alpha||w'' = 2*w^3 + z*w + alpha
    y' = 1e-3y + 2e^x + 2.5E+3 + pi          => x|y|||y' = y/1000 + 2*exp(x) + 2500 + pi
    y' = e^x + e*y                           => x|y|e||y' = e^x + e*y
    x'' = -x*V(x^2 + 1)                      => t|x||V(x^2 + 1)|x'' = -x*V(x^2 + 1)
    ν := 2; y' = νy                          => x|y|||y' = 2*y
    y' = 2x; y' != 0                         => x|y|||y' = 2*x; y' != 0
    u_x = u_y = 0                            => x y|u|||u_x = 0; u_y = 0
    prey' = a*prey - b*prey*pred; pred' = -pred => x|prey pred|a b||prey' = a*prey - b*prey*pred; pred' = -pred
    constructor_t = __proto__*constructor_xx => t x|constructor|__proto__||constructor_t = __proto__*constructor_xx`,
  juxtaposition: rows`
    mx'' + cx' + kx = 0                      => t|x|c k m||m*x'' + c*x' + k*x = 0
    x^2y'' + xy' + (x^2 - n^2)y = 0          => x|y|n||x^2*y'' + x*y' + (x^2 - n^2)*y = 0
    (1-x^2)y'' - 2xy' + n(n+1)y = 0          => x|y|n||(1 - x^2)*y'' - 2*x*y' + n*(n + 1)*y = 0
    y''(1+x^2) = y(y')^3 + y'(y+1)           => x|y|||y''*(1 + x^2) = y*y'^3 + y'*(y + 1)
    u_t = Du_xx + ru(1-u)                    => t x|u|D r||u_t = D*u_xx + r*u*(1 - u)
    u_t + u_xu_xx + u_xxu = 0                => t x|u|||u_t + u_x*u_xx + u_xx*u = 0
    m_t + um_x + 2mu_x = 0, m = u - u_xx     => t x|m u|||m_t + u*m_x + 2*m*u_x = 0; m = u - u_xx
    x_1' = x_2, x_2' = -x_1x_2               => t|x_1 x_2|||x_1' = x_2; x_2' = -x_1*x_2
    dx/dt = ax - bxy; dy/dt = -cy + dxy      => t|x y|a b c d||x' = a*x - b*x*y; y' = -c*y + d*x*y
    u_t = u_xx/Re + Pr u                     => t x|u|Pr Re||u_t = u_xx/Re + Pr*u
    y'' + y'/2x = 1/2 x + 1/x y'             => x|y|||y'' + y'/(2*x) = x/2 + y'/x
    y'' = sin 2x + sin x cos y + xsinx       => x|y|||y'' = sin(2*x) + sin(x)*cos(y) + x*sin(x)
    y' = sin^-1 x + sin^2(x) + ln|x| + sin x/x => x|y|||y' = asin(x) + sin(x)^2 + log(abs(x)) + sin(x)/x
    y' = e^(2x) + e^-y + xe^{xy}             => x|y|||y' = exp(2*x) + exp(-y) + x*exp(x*y)
    y' = 1/(2x)y + 1/sin(x)y                 => x|y|||y' = y/(2*x) + y/sin(x)
    y^{(vi)} = y^{iv} + y**(4)               => x|y|||y'''''' = y'''' + y^4
    y'' = y^(2)                              => x|y|||y'' = y^2
    y'' = x^(1)*y^(5)                        => x|y|||y'' = x*y^5
    u_tt = u_x^1*u_xx                        => t x|u|||u_tt = u_x*u_xx
    y^(4) = y^4                              => x|y|||y'''' = y^4
    y^(3) + yy'' = 0                         => x|y|||y''' + y*y'' = 0
    y' = a(x+1) + f(x+y) + b(y')^2 + K(y)    => x|y|a b|f(x + y) K(y)|y' = a*(x + 1) + f(x + y) + b*y'^2 + K(y)
    (2xy + 1)dx + x dy = 0                   => x|y|||2*x*y + 1 + x*y' = 0`,
  subscripts: rows`
    u_{,t} = u_{3x}                          => t x|u|||u_t = u_xxx
    u_{1,t} = u_{2x}; u_{2t} = u_{1x}        => t x|u_1 u_2|||u_1_t = u_2_x; u_2_t = u_1_x
    u_{2t} = u_{4x}                          => t x|u|||u_tt = u_xxxx
    u_t = u_x1x2                             => t x1 x2|u|||u_t = u_{x1,x2}
    u_rr + u_θθ/r² + u_theta = 0             => r theta|u|||u_rr + u_{theta,theta}/r^2 + u_theta = 0
    u_t = c_s^2 u_xx + k_B u/u_max + c_0u_x  => t x|u|c_0 c_s k_B u_max||u_t = c_s^2*u_xx + k_B*u/u_max + c_0*u_x
    x' = v_x; v_x' = -x                      => t|x v_x|||x' = v_x; v_x' = -x
    V_t + S²V_SS + rSV_S = 0                 => t S|V|r||V_t + S^2*V_SS + r*S*V_S = 0
    u_t = D_u u_xx; v_t = D_v v_xx           => t x|u v|D_u D_v||u_t = D_u*u_xx; v_t = D_v*v_xx
    u_a + u_b = 0                            => a b|u|||u_a + u_b = 0
    independent: x, i⏎u_xi = u_x             => x i|u|||u_{x,i} = u_x`,
  roles: rows`
    u_t = v; v = u_xx                        => t x|u v|||u_t = v; v = u_xx
    u_t + v u_x = 0                          => t x|u|v||u_t + v*u_x = 0
    (u^2)_t = (u^3)_xx                       => t x|u|||(u^2)_t = (u^3)_xx
    h_t + (hu)_x = 0; (hu)_t + (gh^2)_x = 0  => t x|h u|g||h_t + (h*u)_x = 0; (h*u)_t + (g*h^2)_x = 0
    (p(x)y')' + p'(x)y = 0                   => x|y||p(x)|(p(x)*y')' + p'(x)*y = 0
    u_t = K u_xx + K' u_x^2 where K = K(u)   => t x|u||K(u)|u_t = K(u)*u_xx + K'(u)*u_x^2
    functions: f(u)⏎u_t = f + f' + f_uu + f_x => t x|u||f(u)|u_t = f(u) + f'(u) + f''(u) + (f(u))_x
    functions: g(x,u)⏎u_t = g_xu + g_x + (g)_x => t x|u||g(x, u)|u_t = g_xu(x, u) + g_x(x, u) + (g(x, u))_x
    functions: F(u,u_x)⏎u_t = F_u            => t x|u||F(u, u_x)|u_t = F^(1,0)(u, u_x)
    dependent: u(t,x), v(t)⏎u_t = v u_x      => t x|u v|||u_t = v*u_x; v_x = 0
    INDEPENDENT VARIABLES: x t⏎Parameters:⏎u_t = q u_x => x t|u|q||u_t = q*u_x
    infinitesimals: rho: xi, u: phi⏎xi_{rho,u} = phi_u => rho u|xi phi|||xi_{rho,u} = phi_u
    y'' + ω^2 y = 0, ω = const               => x|y|omega||y'' + omega^2*y = 0`,
  LaTeX: rows`
    m\ddot{x} + c\dot x = F_0\cos\omega t    => t|x|F_0 c m omega||m*x'' + c*x' = F_0*cos(omega*t)
    \ddot{x}_1 = \dot{x_1}^2                 => t|x_1|||x_1'' = x_1'^2
    \frac{d}{d\xi}\left(\xi^2\frac{\mathrm{d}\theta}{{\rm d}\xi}\right) + \theta^n = 0 => xi|theta|n||(xi^2*theta')' + theta^n = 0
    {\displaystyle {d^{2}x \over dt^{2}}-\mu (1-x^{2}){dx \over dt}+x=0,} => t|x|mu||x'' - mu*(1 - x^2)*x' + x = 0
    {\displaystyle \partial _{t}\phi +\partial _{x}^{3}\phi =0\,} => t x|phi|||phi_t + phi_xxx = 0
    u_t = \partial^2_{xy}u + \partial_xu + \frac{\partial u^2}{\partial x} => t x y|u|||u_t = u_xy + u_x + (u^2)_x
    u_t = u^nu_x + u^2_x + \tfrac12 u        => t x|u|n||u_t = u^n*u_x + u_x^2 + u/2
    \begin{equation}\label{a}⏎u_t + u⏎u_x = 0 . \tag{1.2}⏎\end{equation} => t x|u|||u_t + u*u_x = 0
    \begin{align} u_t &= v_x, \\ v_t &= u_x \nonumber \\ &\quad - u_{xxx} \end{align} => t x|u v|||u_t = v_x; v_t = u_x - u_xxx
    \left\{\begin{array}{ll} x' = y \\ y' = -\sin x \end{array}\right. => t|x y|||x' = y; y' = -sin(x)
    ＄u_t = u_{xx}＄, \quad x \in \mathbb{R}, \; t>0 => t x|u|||u_t = u_xx
    y^{(4)} + y^{\prime\prime} + y^{\prime 2} = \sqrt[3]{x} + \log_2 x => x|y|||y'''' + y'' + y'^2 = x^(1/3) + log(x)/log(2)
    \frac{{{d^2}y}}{{d{x^2}}} = y^{'}        => x|y|||y'' = y'
    y^{2}{\left(x \right)} = \frac{d}{d x} y{\left(x \right)} => x|y|||y^2 = y'
    u_t = u_{\text{max}} u_x \text{ in } \Omega => t x|u|u_max||u_t = u_max*u_x
    \pdv{u}{t} = \pdv[2]{u}{x}               => t x|u|||u_t = u_xx
    \tilde{u}_t = \Pi \tilde u_{xx} + \pi    => t x|u_tilde|Pi||u_tilde_t = Pi*u_tilde_xx + pi
    independent: t,x,y⏎u_t = \nabla^2 u + \Delta(u^2) => t x y|u|||u_t = u_xx + u_yy + (u^2)_xx + (u^2)_yy
    (\partial_t + u\partial_x)u = (1 - \partial_x^2)u => t x|u|||u_t + u*u_x = u - u_xx`,
  "Unicode and PDFs": rows`
    θ̈ + (g/l) sin θ = 0                      => t|theta|g l||theta'' + g*sin(theta)/l = 0
    ∂u/∂t = ∂/∂x(K(u)∂u/∂x) − ∂²u/∂x∂t       => t x|u||K(u)|u_t = (K(u)*u_x)_x - u_tx
    ∂ₜu = ∂ₓ(uⁿuₓ)                           => t x|u|n||u_t = (u^n*u_x)_x
    𝑢_𝑡 + 𝑢𝑢_𝑥 = 𝜈𝑢_𝑥𝑥                        => t x|u|nu||u_t + u*u_x = nu*u_xx
    y″ = ½y + y⁻¹ + eˣ + √x                  => x|y|||y'' = y/2 + 1/y + exp(x) + sqrt(x)
    d2y/dx2 + xdy/dx = (d^2y)/(dx^2)         => x|y|||y'' + x*y' = y''
    ut + 6uux + uxxx = 0                     => t x|u|||u_t + 6*u*u_x + u_xxx = 0
    ∂tu + u∂xu = ∂xxu  Eq. (1)               => t x|u|||u_t + u*u_x = u_xx
    U_T + UU_X = U_XXX                       => T X|U|||U_T + U*U_X = U_XXX
    (2.1) u_t = u_xx.                        => t x|u|||u_t = u_xx
    u_t = u_xx,   (1.2)                      => t x|u|||u_t = u_xx
    u_t = u_xx ....(3a)                      => t x|u|||u_t = u_xx
    u_t +⏎u_x⏎= u_xx⏎- u^2                   => t x|u|||u_t + u_x = u_xx - u^2`,
  worksheets: rows`
    D(y)(x) + (D@@3)(y)(x) = y(x)^(2)*_C1    => x|y|_C1||y' + y''' = y^2*_C1
    restart: U := u(x,t): sys := {diff(U,t) = D[1,1](u)(x,t)}; => t x|u|||u_t = u_xx
    eq1 := diff(x(t),t) = y(t); eq2 := diff(y(t),t) = a(t); sys := [eq1, eq2]; => t|x y||a(t)|x' = y; y' = a(t)
    dsolve(diff(y(x),x＄2) + diff(p(x),x)*y(x) = 0, y(x)); => x|y||p(x)|y'' + p'(x)*y = 0
    u[t] + u[]*u[x] + u[x,x,x] = 0           => t x|u|||u_t + u*u_x + u_xxx = 0
    DSolve[{y'[x] == \[Nu] z[x], z'[x] == E^x/2 x}, {y,z}, x] => x|y z|nu||y' = nu*z; z' = exp(x)*x/2
    y'[x] == a (x) + f[x + 1] + Log[2, x] Pi => x|y|a|f(x + 1)|y' = a*x + f(x + 1) + log(x)*pi/log(2)
    u^(0,1)[x,t] == Derivative[2,0][u][x,t]  => t x|u|||u_t = u_xx
    x, t = symbols('x t')⏎u = Function('u')(x, t)⏎eq = Eq(u.diff(t), S(1)/2*u.diff(x, 2)) => t x|u|||u_t = u_xx/2
    y(x).diff(x) - Subs(Derivative(f(z), z), z, (x + 1)**4) => x|y||f((x + 1)^4)|y' - f'((x + 1)^4) = 0
    diff(u(x,t),t) = a^u(x,t) + x^g(t)       => t x|u|a|g(t)|u_t = a^u + x^(g(t))
    u_t(x,t) = a^u(x,t) + u^n(x,t) + 2^f(x)  => t x|u|a n|f(x)|u_t = a^u + u^n + 2^(f(x))
    [sp.Eq(x(t).diff(t), Rational(1, 3)*y(t)), Eq((y(t)**2).diff(t), E**t)] => t|x y|||x' = y/3; (y^2)' = exp(t)`,
  "complex unknowns": rows`
    complex: u⏎iu_t + u_xx + |u|²u = 0       => t x|u1 u2|||-u2_t + u1_xx + (u1^2 + u2^2)*u1 = 0; u1_t + u2_xx + (u1^2 + u2^2)*u2 = 0
    complex: z⏎z' = z^2 + conj(z)            => x|z1 z2|||z1' = z1^2 - z2^2 + z1; z2' = 2*z1*z2 - z2
    complex: z⏎z' = exp(i*t) + Im(z) + 1/z   => t|z1 z2|||z1' = cos(t) + z2 + z1/(z1^2 + z2^2); z2' = sin(t) - z2/(z1^2 + z2^2)
    complex: E⏎iE_t = nE; n_t = (|E|^2)_x    => t x|E1 E2 n|||-E2_t = n*E1; E1_t = n*E2; n_t = (E1^2 + E2^2)_x`,
};

describe.each(Object.entries(READINGS))("%s", (_, table) => {
  test.each(table)("%s", (text, meaning) => {
    const { asRead } = readProblem(text);
    expect(summary(asRead)).toBe(meaning);
    expect(readProblem(asRead).asRead).toEqual(asRead);
  });
});

test.each(rows`
  y^(4) = y          => y^(4) is read as a derivative
  y' = y/2x          => the whole of 2*x
  y' = y (2)         => (2) is read as the number of an equation
  u_t = c_s u_x      => c_s is read as one name
  u_t + v u_x = 0    => v is read as a constant
  u_t + v_x = 0      => more unknowns than equations
  complex: u⏎u' = iu => u = u1 + i*u2
`)("notes the choice made in %s", (text, note) => {
  expect(readProblem(text).asRead.notes?.join()).toContain(note);
});

test("text, an object, its JSON and a saved result are one problem", () => {
  const object = { independent: ["t", "x"], functions: ["f(u)"], equations: ["u_t = f*u_xx"] };
  const { asRead } = readProblem("\ufeff# heat\r\n\r\nFunctions:\tf(u)\r\nu_t\u00a0= f u_xx");
  for (const input of [object, `// saved\n${JSON.stringify(object)}`, { problem: object, dimension: 3 }]) {
    expect(readProblem(input).asRead).toEqual(asRead);
  }
});

test("a determining system keeps the unknown of each variable", () => {
  const problem = readProblem("independent: t\ninfinitesimals: x: xi, y: eta\nxi_y + eta_x = xi_t");
  expect(problem.independent).toEqual(["t", "x", "y"]);
  expect(problem.infinitesimals).toEqual([undefined, "xi", "eta"]);
});

test("an algebraic system is read on request", () => {
  expect(readProblem("x^2 + y = a; x*y = 1\nparameters: a", { algebraic: true }).dependent).toEqual(["x", "y"]);
});
