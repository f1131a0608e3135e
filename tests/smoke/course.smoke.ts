// The course in Firefox and WebKit. Screenshots to look at go to tests/test-results/.

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { ANSWERS } from "../support/answers.ts";
import { DIST, startHost, type Host } from "../support/server.ts";
import { startFirefox, startWebKit, type Browser } from "./browsers.ts";

const MOODY = "[data-figure=moody]";
const EXERCISE = "form[data-exercise=head-loss]";

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test.describe(name, () => {
    let browser: Browser;
    let site: Host;
    test.beforeAll(async () => void ([browser, site] = await Promise.all([start(), startHost()])));
    test.afterAll(() => Promise.all([browser?.close(), site?.close()]));

    const on = (selector: string, member: string) =>
      browser.evaluate(`document.querySelector("${selector}")?.${member}`);
    const friction = async () => Number(await on(`${MOODY} output[name=f]`, "dataset.value"));
    const picture = () => on(`${MOODY} canvas`, "toDataURL()");
    const keepScreenshot = async (title: string) =>
      writeFile(test.info().outputPath(`${title}.png`), await browser.screenshot());

    async function open(url: string) {
      await browser.goto("about:blank");
      await browser.goto(url);
    }

    async function scrollTo(selector: string) {
      await expect.poll(() => on(selector, "isConnected")).toBe(true);
      await on(selector, "scrollIntoView({ block: 'center', behavior: 'instant' })");
    }

    async function draw(figure: string) {
      await scrollTo(figure);
      await expect.poll(() => on(figure, "dataset.state")).toBe("ready");
    }

    async function moveSlider() {
      await draw(MOODY);
      const [before, pictureBefore] = [await friction(), await picture()];
      await on(`${MOODY} input[type=range]`, "focus()");
      await browser.type("", "End");
      // The slider is the Reynolds number, and f falls as it rises.
      await expect.poll(friction).toBeLessThan(before);
      await expect.poll(async () => (await picture()) === pictureBefore).toBe(false);
    }

    for (const lang of ["en", "ja"]) {
      test(`${lang}: math and charts draw`, async () => {
        await open(`${site.url}#/${lang}/mixing-length`);
        const fraction = ".equation mfrac";
        await scrollTo(fraction);
        const [above, below] = [":first-child", ":last-child"].map((part) => `${fraction} > ${part}`);
        const bottom = Number(await on(above, "getBoundingClientRect().bottom"));
        expect(await on(below, "getBoundingClientRect().top"), "a fraction stacks").toBeGreaterThan(bottom - 1);
        expect(await browser.evaluate("[...document.fonts].map((font) => font.status)")).toEqual(["loaded"]);
        await keepScreenshot("math");
        await draw("[data-figure=mixing-length]");
        await keepScreenshot("chart");
      });
    }

    test("a root is as wide in an aligned equation as outside it", async () => {
      await open(`${site.url}#/en/calculator`);
      const [plain, aligned] = [".working math > mfrac msqrt", ".working mtd.right msqrt"];
      await scrollTo(plain);
      // Only a phone shows the equations that are broken into aligned rows.
      await browser.evaluate(`document.querySelectorAll(".formula").forEach((it) => (it.style.display = "flex"))`);
      await scrollTo(aligned);
      const width = async (root: string) => Number(await on(root, "getBoundingClientRect().width"));
      expect(await width(plain)).toBeGreaterThan(0);
      expect(await width(aligned)).toBeCloseTo(await width(plain), 0);
      await keepScreenshot("aligned");
    });

    test("a slider changes the readout and the chart", async () => {
      await open(`${site.url}#/en/figure/moody`);
      await moveSlider();
      await keepScreenshot("moody");
    });

    test("an exercise marks a wrong and a right answer", async () => {
      await open(`${site.url}#/en/exercise/head-loss?seed=1`);
      await scrollTo(EXERCISE);
      const givens: Record<string, number> = {};
      for (const name of ["d", "l", "q", "ks", "nu"]) givens[name] = Number(await on(`[data-given=${name}]`, "value"));
      const loss = ANSWERS["head-loss"][1](givens);

      for (const [answer, result] of [[1.5 * loss, "wrong"], [loss, "correct"]] as const) {
        await on("input[name=answer]", "focus()");
        await on("input[name=answer]", "select()");
        await browser.type(`${answer.toFixed(4)} m`, "Enter");
        await expect.poll(() => on(EXERCISE, "dataset.result")).toBe(result);
      }
      await keepScreenshot("exercise");
    });

    test("the single file opens from a disk", async () => {
      await open(`${pathToFileURL(join(DIST, "downloads/pipeflow.html")).href}#/ja/darcy-weisbach`);
      await moveSlider();
      await keepScreenshot("single-file");
    });
  });
}
