import { exercise, givens, solveChoice, solveHeadLoss } from "./support/exercise.ts";
import { startLms } from "./support/lms.ts";
import { expect, started, test } from "./support/test.ts";

const LESSON = "darcy-weisbach";

test("a first launch is incomplete and suspended, with no score and no call in error", async ({ page, host }) => {
  const lms = await startLms(page, host, LESSON);
  await lms.launch("first");
  await expect(exercise(lms.sco)).toBeAttached();
  expect(lms.records.first.core).toMatchObject({ lesson_status: "incomplete", exit: "suspend", score: { raw: "" } });
  for (const { args, error } of await lms.calls()) {
    expect([error, ...args.filter((argument) => typeof argument !== "string")]).toEqual(["0"]);
  }
  await lms.close();
  expect(lms.records.first.core.session_time).toMatch(/^\d\d:\d\d:\d\d$/);
});

test("an answer is committed at once, and place and progress resume", async ({ page, host }) => {
  const lms = await startLms(page, host, "course");
  await lms.launch("first");
  await lms.go("#/ja/practice");
  await lms.sco.locator("[data-lesson] li").first().waitFor();
  const total = await lms.sco.locator("[data-lesson] li").count();
  await lms.go(`#/ja/${LESSON}`);
  const form = exercise(lms.sco);
  await form.locator("[data-action=new]").click();
  await solveHeadLoss(form);
  const numbers = await givens(form);
  expect(lms.records.first.core.score?.raw).toBe(String(Math.round(100 / total)));
  await lms.close();
  expect(lms.records.first.core.lesson_location).toBe(`#/ja/${LESSON}/exercises`);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);

  await lms.launch("first");
  await expect(form.locator(".solved")).toHaveText("正解済み");
  await expect(lms.sco.locator("h2#exercises")).toBeInViewport();
  expect(await givens(form)).toEqual(numbers);
});

test("a lesson's package scores that lesson alone, and opens on it again", async ({ page, host }) => {
  const lms = await startLms(page, host, LESSON);
  await lms.launch("first");
  await solveHeadLoss(exercise(lms.sco));
  const forms = lms.sco.locator("form[data-exercise]");
  const ids = await forms.evaluateAll((all) => all.map((form) => form.dataset.exercise));
  await lms.go("#/en/laminar");
  await expect(exercise(lms.sco)).toHaveCount(0);
  await solveChoice(lms.sco.locator("form:has([type=radio])").first());
  await lms.close();
  expect(lms.records.first.core).toMatchObject({
    lesson_status: "incomplete",
    score: { raw: String(Math.round(100 / ids.length)) },
  });

  const allButOne = ids.filter((id) => id !== "head-loss").map((id) => `${id}:1:1:1`);
  lms.records.first.suspend_data = `pipeflow-progress 1 resets:0 ${allButOne.join(" ")} end`;
  await lms.launch("first");
  await solveHeadLoss(exercise(lms.sco));
  expect(lms.records.first.core).toMatchObject({ lesson_status: "completed", score: { raw: "100" } });
});

test("a lower later score lowers neither score nor status", async ({ page, host }) => {
  const lms = await startLms(page, host, LESSON);
  lms.records.first = { core: { lesson_status: "completed", score: { raw: "90" } } };
  await lms.launch("first");
  await solveHeadLoss(exercise(lms.sco));
  await lms.close();
  expect(lms.records.first.suspend_data).toContain("head-loss:1:");
  expect(lms.records.first.core).toMatchObject({ lesson_status: "completed", score: { raw: "90" } });
});

test("a refused commit is shown where the student is, and tried again until it works", async ({ page, host }) => {
  const lms = await startLms(page, host, LESSON);
  await lms.launch("first");
  lms.refusesCommits = true;
  await solveHeadLoss(exercise(lms.sco));
  const warning = lms.sco.getByText("The LMS has not saved");
  await expect(warning).toBeInViewport();
  expect(lms.records.first.suspend_data).not.toContain("head-loss");
  lms.refusesCommits = false;
  await expect(warning).toHaveCount(0, { timeout: 20_000 });
  expect(lms.records.first.suspend_data).toContain("head-loss:1:");
});

test("two students on one computer see neither each other's progress nor the browser's", async ({ page, host }) => {
  const lms = await startLms(page, host, LESSON);
  // With no LMS above it, the package is the plain site.
  await page.goto(lms.url);
  await solveChoice(exercise(page, "double-the-flow"));
  await page.reload();
  await expect(exercise(page, "double-the-flow").locator(".solved")).toBeVisible();

  await lms.launch("first");
  await solveHeadLoss(exercise(lms.sco));
  await expect(lms.sco.locator(".solved")).toHaveCount(1);
  await lms.close();

  await lms.launch("second");
  await lms.go("#/en/practice");
  await expect(lms.sco.locator(".total")).toContainText("0 of");
  await expect(lms.sco.locator("[data-lesson]")).toHaveCount(1);
  await expect(lms.sco.getByRole("button", { name: "Import" })).toHaveCount(0);
  await lms.close();
  expect(lms.records.second.core.score?.raw).toBe("");
});

test("a package in a window of its own finds the LMS through its opener", async ({ page, host }) => {
  const lms = await startLms(page, host, LESSON);
  await page.goto(`${lms.url}player.html?student=first&popup`);
  const [popup] = await Promise.all([page.waitForEvent("popup"), page.getByRole("button").click()]);
  await solveHeadLoss(exercise(popup));
  expect(lms.records.first.suspend_data).toContain("head-loss:1:");
});

test("under a parent of another origin a package runs as the plain site", async ({ page, host }) => {
  const { url } = await startLms(page, host, LESSON);
  const parent = await host({ files: { "index.html": `<iframe src="${url}" width="900" height="700"></iframe>` } });
  await page.goto(parent.url);
  await started(page.frameLocator("iframe"));
  await solveHeadLoss(exercise(page.frameLocator("iframe")));
  await expect(page.frameLocator("iframe").locator(".notice .warning")).toHaveCount(0);
});
