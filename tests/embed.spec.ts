// Parts of the course in a frame on another origin.

import type { Page } from "@playwright/test";
import { box, enter } from "./support/figure.ts";
import type { Host, HostOptions } from "./support/server.ts";
import { drawn, expect, open, started, test } from "./support/test.ts";

/** The two ways in which a host resizes a frame, each deaf to the other's message. */
const RESIZERS = {
  Canvas: `const message = typeof data === "string" ? JSON.parse(data) : {};
    if (message.subject === "lti.frameResize") set(message.height)`,
  H5P: `if (data.context === "h5p" && data.action === "resize") set(data.scrollHeight)`,
};

async function visit(page: Page, host: (options: HostOptions) => Promise<Host>, body: string) {
  const html = `<!doctype html><title>Host</title><link rel="icon" href="data:,">${body}`;
  await page.goto(`${(await host({ dir: null, files: { "course.html": html } })).url}course.html`);
}

test("the embed code shows the same state and the lecturer's choices in a frame that fits", async ({ page, host }) => {
  await open(page, "#/ja/darcy-weisbach?moody.re=1600");
  const source = page.locator("[data-figure=moody]");
  await source.getByRole("button", { name: "埋め込む" }).click();
  await source.locator("[data-option=re]").selectOption("lock");
  await source.locator("[data-option=form]").selectOption("hide");
  await source.locator("[data-option=theme]").selectOption("dark");
  await visit(page, host, await source.locator("textarea").inputValue());

  await expect(page.locator("iframe")).toHaveAttribute("title", "ムーディ線図");
  const frame = page.frameLocator("iframe");
  const figure = frame.locator("[data-figure=moody]");
  await drawn(figure);
  await expect(figure.locator("input[name=re]")).toHaveValue("1600");
  await expect(figure.locator("input[name=re]")).toBeDisabled();
  await expect(figure.locator("[data-param=form]")).toHaveCount(0);
  await expect(frame.locator("html")).toHaveCSS("color-scheme", "dark");
  const spare = (await box(page.locator("iframe"))).height - (await box(frame.locator("#app"))).height;
  expect(spare).toBeGreaterThanOrEqual(0);
  expect(spare).toBeLessThan(120);

  await figure.locator(".handle").press("ArrowRight");
  await enter(figure, "rr", "0.02");
  await figure.getByRole("button", { name: "リセット" }).click();
  await expect(figure.locator("input[name=rr]")).toHaveValue("0.001");
  await expect(figure.locator("input[name=re]")).toHaveValue("1600");
});

test("copy link puts the current state on the clipboard", async ({ page, context, baseURL }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "#/en/figure/moody");
  await enter(page.locator("[data-figure]"), "re", "2e4");
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.locator(".share [role=status]")).toHaveText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${baseURL}#/en/figure/moody?re=20000`);
});

for (const [name, resizer] of Object.entries(RESIZERS)) {
  test(`the frame grows and shrinks under ${name}'s protocol`, async ({ page, host, baseURL }) => {
    const listener = `const set = (h) => (document.querySelector("iframe").height = h);
      addEventListener("message", ({ data }) => { ${resizer} })`;
    const iframe = `<iframe width="800" height="90" src="${baseURL}#/en/figure/moody"></iframe>`;
    await visit(page, host, `<script>${listener}</script>${iframe}`);
    const frame = page.frameLocator("iframe");
    const height = async () => Number(await page.locator("iframe").getAttribute("height"));
    await started(frame);
    const content = Math.ceil((await box(frame.locator("#app"))).height);
    await expect.poll(height).toBe(content);
    await frame.getByRole("button", { name: "Data table" }).click();
    await expect.poll(height).toBeGreaterThan(content + 200);
    await frame.getByRole("button", { name: "Data table" }).click();
    await expect.poll(height).toBe(content);
  });
}

test("a framed lesson leaves the host's focus, scrolling and history alone", async ({ page, host, baseURL }) => {
  const lesson = `<iframe width="900" height="600" src="${baseURL}#/en/darcy-weisbach/fig-moody?embed=1"></iframe>`;
  await visit(page, host, `<input autofocus><div style="height:2000px"></div>${lesson}`);
  const frame = page.frameLocator("iframe");
  await started(frame);
  await expect(page.locator("input")).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);

  const entries = await page.evaluate(() => history.length);
  await frame.locator("a[href*='moody.re=1200']").first().click();
  await frame.locator("article p a[href^='#/en/laminar']").first().click();
  await expect(frame.locator("article")).toHaveClass(/page-laminar/);
  await expect(frame.locator(".masthead")).toHaveCount(0);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("ten frames all draw, and moving one redraws no other", async ({ page, host, baseURL }) => {
  await page.addInitScript(() => {
    const prototype = CanvasRenderingContext2D.prototype;
    const clear = Reflect.get(prototype, "clearRect");
    prototype.clearRect = function (...area) {
      this.canvas.dataset.draws = String(Number(this.canvas.dataset.draws ?? 0) + 1);
      clear.apply(this, area);
    };
  });
  await visit(page, host, `<iframe width="500" height="700" src="${baseURL}#/en/figure/moody"></iframe>`.repeat(10));
  const figures = (await page.locator("iframe").all()).map((frame) => frame.contentFrame().locator("[data-figure]"));
  expect(figures).toHaveLength(10);
  for (const figure of figures) await expect(figure).toHaveAttribute("data-state", "ready");
  const draws = () =>
    Promise.all(figures.map(async (it) => Number(await it.locator("canvas").getAttribute("data-draws"))));
  const [first = 0, ...others] = await draws();
  await enter(figures[0], "re", "2e4");
  await drawn(figures[0]);
  expect(await draws()).toEqual([first + 1, ...others]);
});
