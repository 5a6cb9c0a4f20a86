import { expect, describe as group, test } from "vitest";
import { describe } from "../../src/lie/identify/describe.js";
import { simpleIdeals } from "../../src/lie/simple/ideals.js";
import { simpleIsomorphism } from "../../src/lie/simple/isomorphism.js";
import { dimensionOfType, realForms, typesOfRank } from "../../src/lie/simple/real-forms.js";
import { algebraOf, scrambled, tensored } from "./samples.js";

const namesOf = (algebra) => simpleIdeals(algebra).map((ideal) => ideal.name);

group("simple ideals", () => {
  const forms = [1, 2, 3, 4]
    .flatMap(typesOfRank)
    .filter((type) => dimensionOfType(type) <= 28)
    .flatMap(realForms);

  test.each(forms)("$name is recognized under each of its names", ({ name, aliases }) => {
    for (const spelling of [name, ...aliases]) expect(namesOf(algebraOf(spelling))).toEqual([name]);
  });

  test.each(["so(4,3)", "sp(6,R)", "g2(2)", "su(2,1)", "so(3,1)"])("%s is recognized in a dense basis", (name) => {
    expect(namesOf(scrambled(algebraOf(name), 1, 1))).toEqual([name]);
  });

  test.each(["f4(-20)", "e6(-26)", "sp(3,1)", "so*(10)", "sl(3,C)"])("%s is recognized", (name) => {
    expect(namesOf(algebraOf(name))).toEqual([name]);
  });

  test("an algebra that is simple over Q splits by the places of its centroid", () => {
    expect(namesOf(tensored(algebraOf("so(3)"), [-2n, 0n, 0n, 1n]))).toEqual(["so(3)", "so(3,1)"]);
    const twisted = algebraOf("[x,y] = z; [y,z] = sqrt(2)*x; [z,x] = (sqrt(2) - 2)*y");
    expect(namesOf(twisted)).toEqual(["sl(2,R)"]);
  });
});

group("explicit isomorphisms", () => {
  const degreeOfIsomorphism = (a, b, over) => {
    const { field, embed, matrix } = simpleIsomorphism(a, b, over);
    expect(a.over(field, embed).isIsomorphism(b.over(field, embed), matrix)).toBe(true);
    expect(over === "C" || field.root !== undefined).toBe(true);
    return field.degree;
  };

  test.each([
    ["sl(2,R)", "su(1,1)"],
    ["so(3)", "sp(1)"],
    ["so(3,1)", "sl(2,C)"],
    ["sl(3,R)", "sl(3,R)"],
    ["su(3)", "su(3)"],
    ["so(4,1)", "sp(1,1)"],
    ["so(5,1)", "sl(2,H)"],
  ])("%s and %s in dense bases get a rational matrix", (a, b) => {
    expect(degreeOfIsomorphism(scrambled(algebraOf(a), 1, 3), scrambled(algebraOf(b), 2, 3), "R")).toBe(1);
  });

  test("different rational forms need a root", () => {
    expect(degreeOfIsomorphism(algebraOf("[x,y] = z; [y,z] = 3*x; [z,x] = y"), algebraOf("so(3)"), "R")).toBe(2);
    expect(degreeOfIsomorphism(tensored(algebraOf("so(3)"), [7n, 0n, 1n]), algebraOf("so(3,1)"), "R")).toBeGreaterThan(
      1,
    );
    expect(degreeOfIsomorphism(algebraOf("su(3)"), algebraOf("sl(3,R)"), "C")).toBe(2);
  });
});

group("beyond the table", () => {
  test.each([
    ["Poincaré", "Poincaré"],
    ["e(3)", "e(3)"],
    ["e(2,2)", "e(2,2)"],
    ["sim(3)", "sim(3)"],
    ["aff(2)", "aff(2,R)"],
    ["Galilei", "Galilei"],
    ["Bargmann", "Bargmann"],
    ["sch(1)", "Schrödinger(1)"],
    ["sch(2)", "Schrödinger(2)"],
    ["h7", "Heisenberg"],
  ])("%s has its familiar name in a dense basis", (input, alias) => {
    expect(describe(scrambled(algebraOf(input))).aliases).toContain(alias);
  });

  test("a look-alike gets none", () => {
    const sl2 = "[h,e] = 2*e; [h,f] = -2*f; [e,f] = h";
    const cubics = `${sl2}; [h,p] = 3*p; [h,q] = q; [h,r] = -r; [h,s] = -3*s; [f,p] = q; [f,q] = 2*r; [f,r] = 3*s
      [e,q] = 3*p; [e,r] = 2*q; [e,s] = r`;
    expect(describe(algebraOf(cubics))).toMatchObject({ name: "sl(2,R) ⋉ R^4", aliases: [], determined: false });
    expect(describe(algebraOf("saff(2,C)"))).toMatchObject({ name: "so(3,1) ⋉ R^4", aliases: [] });
    expect(describe(algebraOf("saff(2,C)")).description).toContain("2, 2");
    for (const sum of ["sl(2,R) + h3", "e(3) + R", "e(3) + R^4", "sch(1) + so(3)"]) {
      expect(describe(algebraOf(sum)).aliases).toEqual([]);
    }
  });
});
