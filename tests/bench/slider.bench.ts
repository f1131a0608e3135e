// What one step of a slider costs, on every slider of every figure.

import type { Page } from "@playwright/test";
import { allFigures } from "../support/course.ts";
import { drawn, expect, open, test } from "../support/test.ts";
import { median, percentile, report } from "./report.ts";
import { sweep } from "./sweep.ts";

const STEPS = 50;

test.use({ deviceScaleFactor: 2, viewport: { width: 1280, height: 1400 } });

test("one slider step at pixel ratio 2, on each figure's slowest slider", async ({ page }) => {
  // A browser that has just started is busy for some seconds, which would count against the first figure.
  await open(page, "#/en/figure/moody");
  await sweep(page.locator("input[type=range]").first(), 4 * STEPS);
  for (const id of allFigures()) {
    let [worstMedian, worstTail] = [0, 0];
    // The refit has sliders only when it is done by hand.
    const route = `#/en/figure/${id}${id === "refit" ? "?criterion=manual" : ""}`;
    await open(page, route);
    const sliders = await page.locator("input[type=range]:visible:enabled").all();
    expect(sliders, `the sliders of ${id}`).not.toHaveLength(0);
    for (const slider of sliders) {
      // Afresh, so that the other sliders are at their defaults.
      await open(page, route);
      await drawn(page.locator("[data-figure]"));
      const times = await sweep(slider, STEPS);
      worstMedian = Math.max(worstMedian, median(times));
      worstTail = Math.max(worstTail, percentile(times, 0.95));
    }
    report(`${id}, median`, worstMedian, "ms", 4);
    report(`${id}, 95th percentile`, worstTail, "ms", 8);
  }
});

/** How often the most redrawn canvas is wiped while something runs. */
async function redraws(page: Page, run: () => Promise<unknown>) {
  const counts = await page.evaluateHandle(() => {
    const counts = new Map<HTMLCanvasElement, number>();
    const { prototype } = CanvasRenderingContext2D;
    const { clearRect } = prototype;
    prototype.clearRect = function (...area) {
      counts.set(this.canvas, (counts.get(this.canvas) ?? 0) + 1);
      clearRect.apply(this, area);
    };
    return counts;
  });
  await run();
  return counts.evaluate((counts) => Math.max(0, ...counts.values()));
}

test("redraws", async ({ page }) => {
  await open(page, "#/en/darcy-weisbach");
  const slider = page.locator("[data-figure=moody] input[type=range]").first();
  await drawn(page.locator("[data-figure=moody]"));
  const onScreen = await redraws(page, () => sweep(slider, STEPS, 10));
  report("Redraws a frame, with 10 steps in each", onScreen / STEPS, "", 1);
  await page.locator("h1").scrollIntoViewIfNeeded();
  await sweep(slider, 3);
  report(`Redraws off screen in ${STEPS} steps`, await redraws(page, () => sweep(slider, STEPS)), "", 0);
});
