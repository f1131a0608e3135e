import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { drawn, expect, open, readout, started, test } from "./support/test.ts";

// Colebrook at k_s/D = 0.001 (mpmath), in 100 mm of bore and 10 m of length, with water at 20 °C (IAPWS).
const PIPE = "d=0.1&l=10";
const ROWS = [
  [1e4, 0.03237789],
  [1e5, 0.02216546],
  [1e6, 0.01993118],
].map(([re = 0, f = 0]) => {
  const v = (re * 1.003395e-6) / 0.1;
  return [v.toFixed(6), ((f * 100 * v * v) / (2 * 9.80665)).toFixed(7)];
});
const table = (header: string, delimiter = "\t") => [header, ...ROWS.map((row) => row.join(delimiter))].join("\n");
const READINGS = table("V (m/s)\thf (m)");

const box = (page: Page) => page.locator("textarea[name=table]");
const points = (page: Page) => page.locator("output[name=points]");
const button = (page: Page, name: string) => page.locator(`.lab button[name=${name}]`);
const openFile = (page: Page, name: string, buffer: Buffer) =>
  page.locator(".lab input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer });

async function expectFit(page: Page) {
  await expect(points(page)).toHaveAttribute("data-value", "3");
  await expect.poll(() => readout(page, "ks")).toBeCloseTo(1e-4, 6);
}

test("pasted readings give the roughness, and follow the diameter", async ({ page }) => {
  await open(page, `#/en/lab?${PIPE}`);
  await box(page).fill(READINGS);
  await expectFit(page);
  await drawn(page.locator("[data-figure=lab]"));

  await page.locator("input[name=d]").fill("-1");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("must be positive");
  await expect(page.locator("output[name=ks]")).not.toHaveAttribute("data-value");
  await page.locator("input[name=d]").fill("10 cm");
  await page.keyboard.press("Enter");
  await expectFit(page);
});

test("the sample says that it is made up, and loading it can be undone", async ({ page }) => {
  await open(page, `#/en/lab?${PIPE}`);
  await box(page).fill(READINGS);
  await button(page, "sample").click();
  await expect(box(page)).toHaveValue(/^Made-up/);
  await expect(points(page)).toHaveAttribute("data-value", "12");
  expect(Math.abs((await readout(page, "ks")) - 0.15e-3)).toBeLessThan(await readout(page, "ks_uncertainty"));
  await button(page, "undo").click();
  await expect(box(page)).toHaveValue(READINGS);
  await expectFit(page);
});

test("files are read in the encodings that spreadsheets save", async ({ page }) => {
  // 流速 and 損失水頭 in Shift_JIS.
  const [velocity, loss] = ["\x97\xac\x91\xac", "\x91\xb9\x8e\xb8\x90\x85\x93\xaa"];
  const files: [string, Buffer][] = [
    ["流速", Buffer.from(table(`${velocity} (m/s),${loss} (m)`, ","), "latin1")],
    ["流速", Buffer.from(`\ufeff${table("流速（ｍ／ｓ）\t損失水頭［ｍ］")}`, "utf16le")],
    ["Mesuré", Buffer.from(`Mesuré à 20 °C\n${table("V (m/s);hf (m)", ";").replaceAll(".", ",")}`, "latin1")],
  ];
  await open(page, `#/ja/lab?${PIPE}`);
  for (const [word, bytes] of files) {
    await button(page, "clear").click();
    await expect(points(page)).not.toHaveAttribute("data-value");
    await openFile(page, "a.csv", bytes);
    await expect(box(page)).toHaveValue(new RegExp(word));
    await expectFit(page);
  }
});

test("a missing unit is asked for, and its menu keeps the focus", async ({ page }) => {
  await open(page, `#/en/lab?${PIPE}`);
  await box(page).fill(table("V (m/s)\thf"));
  await expect(page.getByRole("alert")).toContainText("the unit of “hf”");
  await expect(points(page)).not.toHaveAttribute("data-value");
  const menu = page.locator("select[name='loss.unit']");
  await menu.focus();
  await menu.selectOption("m");
  await expectFit(page);
  await expect(menu).toBeFocused();
  await page.reload();
  await expectFit(page);
});

test("a bad cell is named by its row, and stays text on the page and in the download", async ({ page }) => {
  await open(page, `#/en/lab?${PIPE}`);
  await box(page).fill(`${table("V (m/s)\thf (m)\t<img src=x>")}\n=A1<img src=x>\t1`);
  await expectFit(page);
  await expect(page.getByRole("alert")).toContainText("Row 5, V (m/s): “=A1<img src=x>” is not a number.");
  await expect(page.locator(".lab img")).toHaveCount(0);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "table").click()]);
  const lines = (await readFile(await download.path(), "utf8")).trim().split("\r\n");
  expect(lines).toHaveLength(5);
  expect(lines[4]).toContain(`,"'=A1<img src=x>",1`);
});

test("the table outlasts another page, another language and a reload, and is drawn on figures", async ({ page }) => {
  const go = (hash: string) => page.evaluate((hash) => (location.hash = hash), hash);
  await open(page, `#/en/lab?${PIPE}`);
  await box(page).fill(READINGS);
  await expectFit(page);
  await go("#/ja/figure/moody");
  await page.getByRole("button", { name: "数値表" }).click();
  await expect(page.locator(".data")).toContainText("測定値");
  await page.reload();
  await started(page);
  await go("#/ja/lab");
  await expect(box(page)).toHaveValue(READINGS);
  await expectFit(page);
  await expect(page.locator("input[name=d]")).toHaveValue("100");
});

test("a profile is fitted over the range that the reader picks", async ({ page }) => {
  const rows = [5, 35, 50, 100, 200, 400, 5000].map((y) => `${y},${y < 50 || y > 400 ? 5 : Math.log(y) / 0.41 + 5.2}`);
  await open(page, "#/en/lab?to=400");
  await box(page).fill(["y+,u+", ...rows].join("\n"));
  await page.locator("input[name=from]").fill("50");
  await page.keyboard.press("Enter");
  await expect.poll(() => readout(page, "kappa")).toBeCloseTo(0.41, 9);
  expect(await readout(page, "a_s")).toBeCloseTo(5.2, 9);
});

test("50,000 rows are read, and what is past a limit is refused with nothing lost", async ({ page }) => {
  const rows = (count: number) => Buffer.from(`Re,f\n${"100000,0.022\n".repeat(count)}`);
  await open(page, "#/en/lab");
  await openFile(page, "long.csv", rows(50_000));
  await expect(points(page)).toHaveAttribute("data-value", "50000", { timeout: 40_000 });
  await expect(box(page)).toHaveValue("");

  await openFile(page, "large.csv", Buffer.alloc(6_000_000, "1"));
  await expect(page.getByRole("alert")).toContainText("large.csv: That is too large: the limit is 5 MB.");
  await expect(points(page)).not.toHaveAttribute("data-value");
  await button(page, "undo").click();
  await expect(points(page)).toHaveAttribute("data-value", "50000", { timeout: 40_000 });
  await openFile(page, "longer.csv", rows(50_001));
  await expect(page.getByRole("alert")).toContainText("50,000 rows");
});

test("a long paste is read without filling the box", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "#/en/lab");
  await page.evaluate((text) => navigator.clipboard.writeText(text), `Re\tf\n${"100000\t0.022\n".repeat(6000)}`);
  await box(page).press("ControlOrMeta+v");
  await expect(points(page)).toHaveAttribute("data-value", "6000");
  await expect(box(page)).toHaveValue("");
  await expect(box(page)).toHaveAttribute("placeholder", /Your table is loaded/);
});

test("with storage blocked the lab works, and says what a reload would lose", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "sessionStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    });
  });
  await open(page, `#/en/lab?${PIPE}`);
  await box(page).fill(READINGS);
  await expectFit(page);
  await expect(page.locator(".lab .source")).toContainText("cannot keep the table");
});
