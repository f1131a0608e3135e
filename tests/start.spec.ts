// From the first byte to the first chart, and what the reader is told when that fails.

import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/checks.ts";
import { LANGS, LESSONS } from "./support/course.ts";
import { drawn, expect, open, started, test } from "./support/test.ts";
import { watchLayoutShift } from "./support/watch.ts";

const BYTE_BUDGET = 250_000;

test("the first live chart is within the byte budget", async ({ page, host }) => {
  const { url, served } = await host({ gzip: true });
  await open(page, `${url}#/en/figure/moody`);
  await drawn(page.locator("[data-figure]"));
  await page.waitForLoadState("networkidle");
  const total = served.reduce((sum, { bytes }) => sum + bytes, 0);
  expect(total, JSON.stringify(served)).toBeLessThanOrEqual(BYTE_BUDGET);
});

test("a figure's address loads a smaller program, which gives way to the whole", async ({ page, host }) => {
  const { url, served } = await host();
  const programs = () => served.flatMap(({ path }) => /^(\w+)_bg-.*wasm$/.exec(path)?.[1] ?? []);
  await open(page, `${url}#/en/figure/moody`);
  await page.goto(`${url}#/ja/figure/part-full`);
  await drawn(page.locator("[data-figure=part-full]"));
  await expect(page.locator("html")).toHaveAttribute("lang", "ja");
  expect(programs()).toEqual(["figures"]);

  await page.goto(`${url}#/en/figure/calculator`);
  await drawn(page.locator("[data-figure=calculator]"));
  await page.goto(`${url}#/en/laminar`);
  await page.locator(".masthead a[href='#/en/power-law']").click();
  await expect(page.locator("article.page-power-law")).toBeVisible();
  await page.goBack();
  await expect(page.locator("article.page-laminar")).toBeVisible();
  await expect(page.locator("#app")).toHaveCount(1);
  expect(programs()).toEqual(["figures", "site"]);
});

test("a lesson loads no other lesson's text, nor its own in the other language", async ({ page, host }) => {
  const { url, served } = await host();
  await open(page, `${url}#/ja/laminar`);
  const lessons = served.map(({ path }) => path).filter((path) => LESSONS.some((id) => path.endsWith(`/${id}.html`)));
  expect(lessons).toEqual(["text/ja/laminar.html"]);
});

const FIRST_VISITS = [["#/en", 1280], ["#/ja", 360], ["#/en/laminar", 360], ["#/ja/calculator", 1280]] as const;

for (const [route, width] of FIRST_VISITS) {
  test(`${route} at ${width} px shows title and contents before the wasm, and nothing shifts`, async ({ page }) => {
    const wasmArrives = new Promise<() => Promise<void>>((resolve) => {
      void page.route("**/*.wasm", (request) => resolve(() => request.continue()));
    });
    const shift = await watchLayoutShift(page);
    await page.setViewportSize({ width, height: 800 });
    await page.goto(route, { waitUntil: "commit" });
    await expect(page.getByRole("heading", { name: route.includes("ja") ? "管路の流れ" : "Pipeflow" })).toBeVisible();
    await expect(page.locator("#splash ol").getByRole("link")).toHaveCount(LESSONS.length);
    await (await wasmArrives)();
    await started(page);
    await page.waitForLoadState("networkidle");
    expect(await shift()).toBe(0);
  });
}

test.describe("when the app cannot start", () => {
  test.beforeEach(({ expectedErrors }) => void expectedErrors.push(/Failed to load resource/));

  /** Expects the reason in both languages, with a way to the notes. */
  async function expectReason(page: Page, en: string, ja: string) {
    await page.goto("#/en/laminar");
    const alert = page.getByRole("alert");
    await expect(alert.locator("p[lang=en]")).toContainText(en);
    await expect(alert.locator("p[lang=ja]")).toContainText(ja);
    for (const lang of LANGS) await expect(alert.locator(`a[href="notes/${lang}.html"]`)).toBeVisible();
  }

  test("a browser without WebAssembly is told so", async ({ page }) => {
    await page.addInitScript(() => Reflect.deleteProperty(window, "WebAssembly"));
    await expectReason(page, "has no WebAssembly", "対応していない");
    await expectAccessible(page);
  });

  test("a missing wasm is a failed download", async ({ page }) => {
    await page.route("**/*.wasm", (request) => request.fulfill({ status: 404 }));
    await expectReason(page, "could not be downloaded", "ダウンロードできません");
  });

  test("missing bindings are a failed download", async ({ page }) => {
    await page.route("**/site*.js", (request) => request.abort());
    await expectReason(page, "could not be downloaded", "ダウンロードできません");
  });

  test("a login page sent in place of the wasm is a damaged program", async ({ page }) => {
    await page.route("**/*.wasm", (request) => request.fulfill({ contentType: "text/html", body: "<p>Log in" }));
    await expectReason(page, "is damaged", "壊れている");
  });
});
