import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/runtime/errors.js";
import { fromFragment, toFragment } from "../../src/web/link.js";
import { problemOf, VIEWS } from "../../src/web/views.js";

test("a link gives back any text", () => {
  const text = fc.string({ unit: "grapheme" });
  fc.assert(
    fc.property(text, text, (first, second) => {
      const problem = { job: "isomorphism", inputs: [first, second], options: { field: "C" } };
      expect(fromFragment(new URL(toFragment(problem), "http://localhost/").hash)).toEqual(problem);
    }),
  );
});

test("every example of the gallery has a link", () => {
  for (const view of VIEWS) {
    for (const example of view.gallery.flatMap(({ examples }) => examples)) {
      expect(fromFragment(toFragment(problemOf(view, example)))).toEqual(problemOf(view, example));
    }
  }
});

test("a link that cannot be honoured is refused, not guessed at", () => {
  for (const fragment of ["#v=2&job=solve", "#v=1&job=constructor", "#v=1&job=groebner&order=revlex"]) {
    expect(() => fromFragment(fragment)).toThrow(InputError);
  }
  expect(fromFragment("#top")).toBeUndefined();
});
