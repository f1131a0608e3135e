import type { Page } from "@playwright/test";
import { LANGS } from "./support/course.ts";
import { drawn, expect, open, readout, test } from "./support/test.ts";

// A row of crates/pipeflow/tests/data/pipes.csv.
const PIPE = { d: 0.3, l: 1000, q: 0.1, ks: 0.00026, nu: 1e-6, hf: 6.711383244389922 };
const GIVENS = Object.entries(PIPE)
  .map(([name, value]) => `${name}=${value}`)
  .join("&");

const figureOf = (page: Page) => page.locator("[data-figure=calculator]");

async function type(page: Page, name: string, text: string) {
  const field = page.locator(`input[type=text][name=${name}]`);
  await field.fill(text);
  await field.press("Enter");
}

for (const unknown of ["hf", "q", "d", "ks"] as const) {
  test(`the calculator finds ${unknown} and shows its working`, async ({ page }) => {
    for (const [lang, manning] of [
      ["en", "What Manning would have said"],
      ["ja", "マニングの式との比較"],
    ]) {
      await open(page, `#/${lang}/calculator?solve=${unknown}&${GIVENS}`);
      await drawn(figureOf(page));
      expect((await readout(page, unknown)) / PIPE[unknown]).toBeCloseTo(1, 9);
      await expect(page.locator(`input[type=text][name=${unknown}]`)).toBeHidden();
      await expect(figureOf(page)).toContainText(manning);
      await expect(figureOf(page)).toContainText("0.01973");
      await expect(figureOf(page)).not.toContainText("[[");
    }
  });
}

test("typed units are understood, and the problem survives a reload", async ({ page }) => {
  await open(page, "#/en/calculator");
  const typed = { d: "25 mm", l: "10", q: "0.5 L/s", ks: "0.0015", nu: "1.3e-6" };
  for (const [name, text] of Object.entries(typed)) await type(page, name, text);
  await expect.poll(() => readout(page, "hf")).toBeCloseTo(0.5532248197287674, 9);
  await expect(page).toHaveURL(/nu=/);
  await page.reload();
  await drawn(figureOf(page));
  expect(await readout(page, "hf")).toBeCloseTo(0.5532248197287674, 9);
});

test("US units change what is shown, and the value stays in SI", async ({ page }) => {
  await open(page, `#/en/figure/calculator?units=us&${GIVENS}`);
  await drawn(figureOf(page));
  await expect(page.locator("output[name=hf]")).toHaveText(/22\.02\sft/);
  expect(await readout(page, "hf")).toBeCloseTo(PIPE.hf, 9);
  await expect(figureOf(page)).toContainText("32.174");
});

test("a problem with no answer says why, shows no stale result, and can be mended", async ({ page }) => {
  await open(page, `#/en/calculator?solve=ks&${GIVENS}`);
  await drawn(figureOf(page));
  await type(page, "hf", "1");
  await expect(figureOf(page)).toHaveAttribute("data-state", "invalid");
  await expect(figureOf(page).getByRole("alert").filter({ hasText: "perfectly smooth pipe" })).toBeVisible();
  await expect(figureOf(page)).not.toContainText("0.01973");
  await type(page, "hf", String(PIPE.hf));
  await drawn(figureOf(page));
  expect(await readout(page, "ks")).toBeCloseTo(PIPE.ks, 12);
});

test("the transition range gives both bounds", async ({ page }) => {
  await open(page, "#/en/calculator?d=0.01&l=10&q=2.5e-5&ks=0&nu=1e-6");
  await drawn(figureOf(page));
  const poiseuille = (128e-6 * 10 * 2.5e-5) / (Math.PI * 9.80665 * 0.01 ** 4);
  expect(await readout(page, "laminar_bound")).toBeCloseTo(poiseuille, 9);
  expect(await readout(page, "hf")).toBeGreaterThan(2 * poiseuille);
  await expect(figureOf(page)).toContainText("no formula holds");
});

for (const lang of LANGS) {
  test(`${lang}: each example on the page sets the problem that it names`, async ({ page }) => {
    const regime = page.locator("output[name=regime]");
    const answer = (name: string) => expect(page.locator(`output[name=${name}]`)).toHaveAttribute("data-value", /\d/);
    const refusal = (text: RegExp) => expect(figureOf(page).getByRole("alert").filter({ hasText: text })).toBeVisible();
    const outcomes = [
      () => answer("q"),
      () => answer("d"),
      () => answer("ks"),
      () => expect(regime).toHaveAttribute("data-value", "laminar"),
      () => expect(regime).toHaveAttribute("data-value", "transition"),
      () => refusal(/smooth|滑らか/),
      () => refusal(/laminar|層流/),
      () => refusal(/2300/),
    ];
    await open(page, `#/${lang}/calculator`);
    const examples = page.locator("a.try");
    await expect(examples).toHaveCount(outcomes.length);
    for (const [index, outcome] of outcomes.entries()) {
      await examples.nth(index).click();
      await outcome();
    }
  });
}
