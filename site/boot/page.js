// Sets the language and theme from the address before the first paint, and fetches the course's text.

/** @type {Map<string, Promise<string>>} */
const texts = new Map();

// This script stands before the style sheet, so as to ask for the wasm sooner.
const styled = new Promise((resolve) => addEventListener("load", resolve));

/** @param {string} path */
async function fetchText(path) {
  if (globalThis.pipeflowInlined) return globalThis.pipeflowInlined.text(path);
  // Text files keep their names from one release to the next, so a cached copy is checked first.
  const response = await fetch(path, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${path}: HTTP ${response.status}`);
  return response.text();
}

/**
 * Text is held back until its math font is in, since a late font would move every line.
 * @param {string} text
 */
async function awaitFont(text) {
  if (text.includes("<math")) await styled.then(() => document.fonts.load('1em "Pipeflow Math"')).catch(() => {});
  return text;
}

/** @param {string} path */
globalThis.pipeflowLoad = (path) => {
  let text = texts.get(path);
  if (!text) {
    text = fetchText(path).then(awaitFont);
    texts.set(path, text);
    // A failure is forgotten, so that asking again tries again.
    text.catch(() => texts.delete(path));
  }
  return text;
};

const [path = "", search] = location.hash.split("?");
const [, linkedLang, linkedPage] = path.split("/");
const query = new URLSearchParams(search);
const browserLang = navigator.language.startsWith("ja") ? "ja" : "en";
const lang = linkedLang === "en" || linkedLang === "ja" ? linkedLang : browserLang;
const meta = (/** @type {string} */ name) => document.querySelector(`meta[name=${name}]`)?.getAttribute("content");
// The build lists the pages that exist. A lesson's SCORM package opens on that lesson.
const pages = meta("pipeflow-pages")?.split(" ") ?? [];
const page = linkedPage || (!linkedLang && pages.find((id) => id === meta("pipeflow-scorm"))) || "home";
const theme = query.get("theme");
const isBare = page === "figure" || page === "exercise" || (query.get("embed") ?? "0") !== "0";

const root = document.documentElement;
root.lang = lang;
root.toggleAttribute("data-bare", isBare);
if (theme === "light" || theme === "dark") root.dataset.theme = theme;

// The text travels beside the wasm instead of after it.
if (pages.includes(page)) void globalThis.pipeflowLoad(`text/${lang}/${page}.html`);
if (!isBare) void globalThis.pipeflowLoad(`text/${lang}/contents.html`);
