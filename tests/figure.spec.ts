// What the one figure component does, tried on the Moody chart.

import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { allFigures } from "./support/course.ts";
import { box, enter, picture, slider } from "./support/figure.ts";
import { drawn, expect, open, readout, test } from "./support/test.ts";

async function moody(page: Page, query = "", lang = "en") {
  await open(page, `#/${lang}/figure/moody?${query}`);
  return page.locator("[data-figure=moody]");
}

test("every figure has its own address, and its first slider changes its canvas", async ({ page }) => {
  for (const id of allFigures()) {
    await open(page, `#/en/figure/${id}`);
    const figure = page.locator(`[data-figure="${id}"]`);
    const pictures = () =>
      figure.locator("canvas").evaluateAll((all: HTMLCanvasElement[]) => all.map((it) => it.toDataURL()).join());
    await drawn(figure);
    await expect(page.locator(".masthead")).toHaveCount(0);
    const before = await pictures();
    const first = figure.locator("input[type=range]").first();
    if ((await first.count()) === 0) continue;
    await first.press((await first.inputValue()) === "0" ? "End" : "PageDown");
    await drawn(figure);
    expect((await pictures()) !== before, id).toBe(true);
  }
});

test("a slider changes the readout and the canvas, and speaks its value", async ({ page }) => {
  const figure = await moody(page);
  await drawn(figure);
  const before = await picture(figure);
  await slider(figure, "re").press("Home");
  await drawn(figure);
  expect(await readout(figure, "f")).toBeCloseTo(64 / 600, 14);
  expect(await picture(figure)).not.toBe(before);
  await expect(slider(figure, "re")).toHaveAttribute("aria-valuetext", "600");
  await expect(figure.locator("canvas")).toHaveAttribute("aria-label", /laminar/);
  await figure.getByRole("button", { name: "Reset" }).click();
  await expect(figure.locator("input[name=re]")).toHaveValue("100000");
});

test("after many steps of its sliders, every figure is as if opened at those values", async ({ page, context }) => {
  const fresh = await context.newPage();
  const contents = (figure: Locator) =>
    figure.evaluate((it) => ({
      pictures: [...it.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL()),
      // Leptos leaves a comment in an element that began empty.
      words: [...it.querySelectorAll(".readouts, .messages, .results")].map((part) =>
        part.innerHTML.replaceAll("<!---->", ""),
      ),
    }));
  test.slow();
  for (const id of allFigures()) {
    await page.bringToFront();
    await open(page, `#/en/figure/${id}`);
    const figure = page.locator("[data-figure]");
    for (const each of (await figure.locator("input[type=range]:visible:enabled").all()).slice(0, 2)) {
      for (const key of ["PageDown", "PageUp", "ArrowRight"]) {
        await each.press(key);
        await expect(figure).toHaveAttribute("data-state");
      }
    }
    await fresh.bringToFront();
    // The address lags behind the sliders.
    await expect(async () => {
      await open(fresh, page.url());
      const [moved, opened] = [await contents(figure), await contents(fresh.locator("[data-figure]"))];
      expect(moved.words, id).toEqual(opened.words);
      expect(moved.pictures.join() === opened.pictures.join(), `the canvases of ${id}`).toBe(true);
    }).toPass({ timeout: 10_000 });
  }
});

test("a bad value is named, kept and mended", async ({ page }) => {
  const figure = await moody(page, "rr=2&unknown=1", "ja");
  await expect(figure).toHaveAttribute("data-state", "invalid");
  await expect(figure.getByRole("alert")).toContainText("管の半径");
  await expect(figure.locator("output[name=f]")).not.toHaveAttribute("data-value");
  await enter(figure, "rr", "１／５００");
  await drawn(figure);
  await expect(figure.locator("input[name=rr]")).toHaveValue("0.002");
  await enter(figure, "re", "<img src=x>");
  await expect(figure.getByRole("alert")).toContainText("<img src=x>");
  await page.waitForURL(/re=%3Cimg/);
  await page.reload();
  await expect(figure.locator("input[name=re]")).toHaveValue("<img src=x>");
});

test("a bad choice is mended by picking any option", async ({ page }) => {
  const figure = await moody(page, "form=9");
  await expect(figure.getByRole("alert")).toContainText("3.71, 3.7, 1.14, 1.74");
  await figure.getByRole("radio", { name: "3.71" }).check();
  await drawn(figure);
});

test("a formula outside its range is flagged", async ({ page }) => {
  await expect((await moody(page, "re=3200")).locator(".messages .warning")).toContainText("0.0200");
});

test("the point can be moved by mouse and by keys", async ({ page }) => {
  const figure = await moody(page, "re=1e5&rr=0.001");
  await drawn(figure);
  const value = async (name: string) => Number(await figure.locator(`input[name=${name}]`).inputValue());
  const { x, y } = await box(figure.locator(".handle"));
  await page.mouse.move(x + 22, y + 22);
  await page.mouse.down();
  await page.mouse.move(x + 150, y - 60, { steps: 4 });
  await page.mouse.up();
  await drawn(figure);
  const [re, rr] = [await value("re"), await value("rr")];
  expect(re).toBeGreaterThan(5e5);
  expect(rr).toBeGreaterThan(0.003);
  expect(Math.abs((await box(figure.locator(".handle"))).x - (x + 128))).toBeLessThan(3);
  await figure.locator(".handle").press("ArrowLeft");
  await expect.poll(() => value("re")).toBeLessThan(re);
});

test("the probe reads the curves under the pointer and the arrow keys", async ({ page }) => {
  const figure = await moody(page, "re=1e7&rr=0.01");
  await drawn(figure);
  const readings = figure.locator(".readings");
  await figure.locator(".handle").hover();
  // Fully rough: 1/√f = −2 log(0.01/3.71).
  await expect(readings).toContainText("this pipe 0.0379");
  await page.mouse.move(0, 0);
  await expect(readings).toHaveCount(0);
  await figure.locator(".cursor").press("ArrowRight");
  await expect(readings).toContainText("Reynolds number");
  await page.keyboard.press("Escape");
  await expect(readings).toHaveCount(0);
});

test("the data table and the three downloads hold the chart", async ({ page }) => {
  const figure = await moody(page);
  await figure.getByRole("button", { name: "Data table" }).click();
  await expect(figure.getByRole("row", { name: /^laminar/ }).last()).toContainText((64 / 2300).toFixed(5));
  const download = async (format: string) => {
    const started = page.waitForEvent("download");
    await figure.getByRole("button", { name: format }).click();
    expect((await started).suggestedFilename()).toBe(`moody.${format.toLowerCase()}`);
    return readFile(await (await started).path());
  };
  expect((await download("PNG")).readUInt32BE(16)).toBe(2160);
  expect(String(await download("CSV"))).toMatch(/"laminar",.*,2300,0\.02782608695/);
  const parsed = await page.evaluate(
    (svg) =>
      new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror, svg > title")?.textContent,
    String(await download("SVG")),
  );
  expect(parsed).toBe("The Moody chart");
});

test("full screen enlarges the chart and its type", async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  const figure = await moody(page);
  const canvas = figure.locator("canvas");
  await figure.getByRole("button", { name: "Full screen" }).click();
  await expect.poll(() => canvas.evaluate((it: HTMLCanvasElement) => it.width)).toBeGreaterThan(1100);
  expect(await canvas.evaluate((it) => parseFloat(getComputedStyle(it).fontSize))).toBeGreaterThan(30);
  await figure.getByRole("button", { name: "Leave full screen" }).click();
  await expect.poll(() => canvas.evaluate((it: HTMLCanvasElement) => it.width)).toBeLessThan(850);
});

test("the chart follows the system's theme unless one is forced", async ({ page }) => {
  const figure = await moody(page);
  await drawn(figure);
  const light = await picture(figure);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(async () => (await picture(figure)) === light).toBe(false);
  await drawn(await moody(page, "theme=light"));
  expect((await picture(figure)) === light).toBe(true);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true });

  test("the chart is sharp, stays in view, and a finger probes without moving the point", async ({ page }) => {
    await open(page, "#/en/darcy-weisbach/fig-moody");
    const figure = page.locator("[data-figure=moody]");
    await drawn(figure);
    const canvas = figure.locator("canvas");
    const { width } = await box(canvas);
    expect(await canvas.evaluate((it: HTMLCanvasElement) => it.width)).toBe(Math.round(3 * width));
    await figure.locator(".cursor").tap({ position: { x: 230, y: 60 } });
    await expect(figure.locator(".readings")).toBeVisible();
    await expect(figure.locator("input[name=re]")).toHaveValue("100000");
    await page.evaluate(() => scrollBy(0, 150));
    await expect(canvas).toBeInViewport({ ratio: 1 });
  });
});
