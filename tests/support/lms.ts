// A stand-in for an LMS: the runtime scorm-again in a page that frames a package, and a server's records.

import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { scormPackage } from "./scorm.ts";
import { ROOT, type Host, type HostOptions } from "./server.ts";
import { expect, started } from "./test.ts";

interface Cmi {
  suspend_data?: string;
  core: {
    lesson_status?: string;
    lesson_location?: string;
    exit?: string;
    session_time?: string;
    score?: { raw: string };
  };
}

/** The package's frame stands two deep, as in Moodle. Every call is logged with its error code. */
const PLAYER = `<!doctype html><body style="margin:0"><script src="scorm12.js"></script><script type="module">
const student = new URLSearchParams(location.search).get("student");
const runtime = new Scorm12API({ lmsCommitUrl: "record?" + student, logLevel: 5 });
runtime.loadFromJSON({ cmi: await (await fetch("record?" + student)).json() });
window.calls = [];
window.API = {};
for (const name of ["Initialize", "Finish", "GetValue", "SetValue", "Commit", "GetLastError"]) {
  API["LMS" + name] = (...args) => {
    const result = runtime["LMS" + name](...args);
    calls.push({ name, args, error: runtime.LMSGetLastError() });
    return result;
  };
}
const frame = Object.assign(document.createElement("iframe"), { width: 1200, height: 760 });
frame.srcdoc = '<iframe src="index.html?embed=1" width="1160" height="720"></iframe>';
const button = Object.assign(document.createElement("button"), { textContent: "Open" });
button.onclick = () => open("index.html");
document.body.append(location.search.endsWith("popup") ? button : frame);
</script>`;

export async function startLms(page: Page, host: (options: HostOptions) => Promise<Host>, scope: string) {
  const runtime = await readFile(join(ROOT, "node_modules/scorm-again/dist/scorm12.js"));
  const files = { ...(await scormPackage(scope)), "scorm12.js": runtime, "player.html": PLAYER };
  const { url } = await host({ files });
  const sco = page.frameLocator("iframe").frameLocator("iframe");

  const lms = {
    url,
    sco,
    /** What the server holds, by student. */
    records: {} as Record<string, Cmi>,
    refusesCommits: false,

    async launch(student: string) {
      await page.goto(`${url}player.html?student=${student}`);
      await started(sco);
    },

    async go(hash: string) {
      await sco.locator("body").evaluate((_, hash) => (location.hash = hash), hash);
    },

    calls() {
      return page.evaluate(() => Reflect.get(window, "calls") as { name: string; args: unknown[]; error: string }[]);
    },

    /** Closes the package, and waits for what the runtime sends on `LMSFinish`. */
    async close() {
      const finished = page.waitForResponse((response) => response.request().resourceType() === "ping");
      await page.locator("iframe").evaluate((frame) => frame.remove());
      await finished;
      const names = (await lms.calls()).map((call) => call.name);
      expect(names.join(" ")).toMatch(/^Initialize(?!.*Initialize)(?!.*Finish.).*Finish$/);
    },
  };

  await page.route("**/record?*", async (route) => {
    const student = new URL(route.request().url()).search.slice(1);
    if (route.request().method() === "GET") {
      const { suspend_data, core } = lms.records[student] ?? { core: {} };
      const { lesson_status, lesson_location, score } = core;
      const json = { suspend_data, core: { student_id: student, lesson_status, lesson_location, score } };
      return route.fulfill({ json });
    }
    if (lms.refusesCommits) return route.fulfill({ json: { result: "false", errorCode: 101 } });
    lms.records[student] = (route.request().postDataJSON() as { cmi: Cmi }).cmi;
    return route.fulfill({ json: { result: "true", errorCode: 0 } });
  });
  return lms;
}
