import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, BrowserContext } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { toFragment } from "../../src/web/link.js";
import { cyclic } from "../../src/web/views.js";
import { available } from "../programs.js";
import { CHROMIUM, launchChromium, serveFolder } from "./browser.js";

describe.runIf(available("Chromium", CHROMIUM))("the page, in Chromium", () => {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveFolder>>;
  let context: BrowserContext;
  let troubles = [];

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchChromium(), serveFolder("build/web")]);
    context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    context.setDefaultTimeout(60_000);
    context.on("weberror", (event) => troubles.push(event.error().message));
    context.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
    context.on("request", (request) => {
      if (!request.url().startsWith(server.address) && /^https?:/.test(request.url())) troubles.push(request.url());
    });
  });

  afterEach(async () => {
    for (const page of context.pages()) await page.close();
    const seen = troubles;
    troubles = [];
    expect(seen).toEqual([]);
  });

  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  const link = (job, input, options = {}) => toFragment({ job, inputs: [input], options });
  const until = (page, state) => page.waitForSelector(`body[data-state="${state}"]`);

  async function open(fragment = "", prepare = async () => {}) {
    const page = await context.newPage();
    await prepare(page);
    await page.goto(server.address + fragment);
    return page;
  }

  /** The LaTeX of the formulas under `selector`, once all are typeset. */
  async function formulas(page, selector) {
    await page.waitForFunction(() => !document.querySelector(".plain"));
    return page.locator(`${selector} annotation`).allTextContents();
  }

  test("takes an equation to its name, by keyboard, and copies the result", async () => {
    const page = await open(link("symmetries", ""));
    await page.focus("#input");
    await page.keyboard.type("w_t + w*w_x + w_xxx = 0");
    await page.keyboard.press("Control+Enter");
    await until(page, "solved");
    expect((await formulas(page, "#reading"))[0]).toContain("w_{xxx}");
    expect(await page.textContent(".headline dd")).toBe("4");
    expect(await formulas(page, ".headline")).toContain("A_{4,9}^{-2/3}");
    expect(await page.locator(".commutators tr").count()).toBe(5);
    expect(await page.locator("#answer > details:not([open]) > summary").allTextContents()).toContain("Steps");

    await page.getByRole("button", { name: "Maple" }).press("Enter");
    await page.getByText("Copied as Maple").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("diff(w(t, x), x$3)");
  });

  test("computes a Gröbner basis, and shares it as a link", async () => {
    const page = await open(link("groebner", ""));
    await page.fill("#input", "x^2 + y^2 - 1\nx*y - 2");
    await page.selectOption("select[name=order]", "lex");
    await until(page, "solved");
    const basis = await formulas(page, "#answer .list");
    expect(basis[0]).toContain("y^{4} - y^{2} + 4");

    await page.click("#share");
    await page.getByText("Copied the link").waitFor();
    const shared = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    expect(shared.hash).toMatch(/^#v=1&job=groebner&/);
    const other = await open(shared.hash);
    await until(other, "solved");
    expect(await other.inputValue("#input")).toBe("x^2 + y^2 - 1\nx*y - 2");
    expect(await formulas(other, "#answer .list")).toEqual(basis);
  });

  test("lists subalgebras with their conditions, and reduces one that is typed in", async () => {
    const page = await open(link("subalgebras", "so(3) + R"));
    await until(page, "solved");
    expect(await formulas(page, "#answer")).toContain("a \\geq 0");
    await page.fill("input[name=reduce]", "3*e1 + 4*e2 + e4");
    await page.keyboard.press("Enter");
    await page.getByText("The given subalgebra").waitFor();
    expect(await formulas(page, "#answer")).toContain("a = \\frac{1}{5}");
  });

  test("waits for all three inputs of transform", async () => {
    const page = await open(link("transform", "u_t = u_xx"));
    await page.getByText("Fill in the other boxes too.").waitFor();
    await page.fill("#second-input", "D_x");
    await page.fill("#third-input", "u = x");
    await page.click("#compute");
    await until(page, "solved");
    expect((await formulas(page, "#answer")).join()).toMatch(/x - \\(var)?epsilon/);
  });

  test("reduces with the box for generators filled or empty", async () => {
    const page = await open(link("reduce", "y'' = y^2"));
    await until(page, "solved");
    expect(await page.textContent("#answer")).toContain("Reduction 2");
    await page.fill("#second-input", "D_x");
    await page.click("#compute");
    await page.waitForFunction(() => !document.querySelector("#answer").textContent.includes("Reduction 2"));
    await until(page, "solved");
    expect(await page.textContent("#answer")).toContain("Invariants");
  });

  test("shows the progress of a long job, cancels it, and does the next", async () => {
    const page = await open(link("groebner", cyclic(10, 32003)));
    await page.locator("#progress", { hasText: "degree" }).waitFor();
    await page.click("#cancel");
    expect(await page.textContent("#status")).toBe("Cancelled.");
    await page.getByRole("button", { name: "Lie algebras" }).click();
    await until(page, "solved");
    expect(await formulas(page, ".headline")).toContain("A_{3,8}");
  });

  test("shows an error at its place, and refuses a link of another format", async () => {
    const page = await open(link("symmetries", "v_t = v_xx\nu_t = u_xx + * u"));
    await until(page, "failed");
    expect(await page.textContent(".mirror mark")).toBe("*");
    await page.getByRole("button", { name: "Line 2, column 14" }).click();
    expect(await page.$eval("#input", (box) => box.selectionStart)).toBe(24);

    await page.goto(`${server.address}#v=2&job=symmetries&input=u_t%3Du_xx`);
    await page.getByText("This link has format 2").waitFor();
  });

  test("offers the declaration that a refusal proposes", async () => {
    const page = await open(link("symmetries", "u_t = k_x u_xx + u^3"));
    await page.getByRole("button", { name: 'Add "parameters: k_x"' }).click();
    await until(page, "solved");
    expect(await page.inputValue("#input")).toBe("parameters: k_x\nu_t = k_x u_xx + u^3");
  });

  test("leaves markup as text, typed or from a link", async () => {
    const markup = '<img src=x onerror="window.touched=1"><b id="injected">';
    const page = await open(`#v=1&job=${encodeURIComponent(markup)}`);
    await until(page, "failed");
    expect(await page.textContent("#error")).toContain(markup);
    await page.fill("#input", `u_t = ${markup}`);
    await page.locator("#error pre", { hasText: "<img src=x" }).waitFor();
    expect(await page.locator("img, #injected").count()).toBe(0);
    expect(await page.evaluate(() => window.touched)).toBeUndefined();
  });

  test("works without WebAssembly", async () => {
    const body = `delete self.WebAssembly;${readFileSync("build/web/worker.js", "utf8")}`;
    const withoutWebAssembly = (route) => route.fulfill({ body, contentType: "text/javascript" });
    const page = await open(link("groebner", cyclic(5)), (fresh) => fresh.route("**/worker.js", withoutWebAssembly));
    await until(page, "solved");
    expect(await page.locator(".headline dd").allTextContents()).toEqual(["0", "70", expect.any(String)]);
    await page.click("#race");
    await page.getByText("This browser has no WebAssembly").waitFor();
  });

  test("draws the times of the two engines", async () => {
    const page = await open(link("symmetries", ""));
    await page.click("#race");
    await page.locator("figure .fill.ts").first().waitFor();
    expect(await page.locator("figure").first().textContent()).toMatch(/wasm[\d.]+ m?sts[\d.]+ m?s$/);
  });

  test("fits a phone, and opens as a file", async () => {
    const page = await context.newPage();
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(pathToFileURL(resolve("build/web/index.html")) + link("symmetries", "y'' + 3*y*y' + y^3 = 0"));
    await until(page, "solved");
    await formulas(page, "#answer");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  });
});
