// Starts the wasm, or says in both languages why it cannot start.

const REASONS = {
  unsupported: {
    en: "This browser has no WebAssembly, or it is turned off (as in Lockdown Mode on an iPhone).",
    ja: "このブラウザは WebAssembly に対応していないか、無効にしています（iPhone のロックダウンモードなど）。",
  },
  forbidden: {
    en:
      "This server's content-security policy forbids WebAssembly. " +
      "Its administrator can add 'wasm-unsafe-eval' to script-src.",
    ja: "サーバーのコンテンツセキュリティポリシーが WebAssembly を禁止しています。管理者が script-src に 'wasm-unsafe-eval' を加えると動きます。",
  },
  disk: {
    en: "A browser will not load this version from a disk. Open the single file, downloads/pipeflow.html, instead.",
    ja: "この版はディスクから直接は開けません。代わりに単一ファイル版 downloads/pipeflow.html を開いてください。",
  },
  sandbox: {
    en:
      "This frame is sandboxed and may not fetch the WebAssembly program. " +
      "Embed the single file, downloads/pipeflow.html, instead.",
    ja: "このフレームはサンドボックス内にあり、WebAssembly のプログラムを取得できません。代わりに単一ファイル版 downloads/pipeflow.html を埋め込んでください。",
  },
  download: {
    en:
      "The WebAssembly program could not be downloaded. Check the connection and reload. " +
      "If the server redirects files to another host, use the single file, downloads/pipeflow.html.",
    ja:
      "WebAssembly のプログラムをダウンロードできませんでした。接続を確かめて再読み込みしてください。" +
      "サーバーがファイルを別のホストへ転送する場合は、単一ファイル版 downloads/pipeflow.html を使ってください。",
  },
  damaged: {
    en: "The WebAssembly program is damaged, or this browser is too old to run it. Reload, or try a newer browser.",
    ja: "WebAssembly のプログラムが壊れているか、ブラウザが古いため実行できません。再読み込みするか、新しいブラウザをお試しください。",
  },
};

const styled = new Promise((resolve) => addEventListener("load", resolve));

/** Whether even an empty module is refused, which only a policy does. */
function isForbidden() {
  try {
    new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
    return false;
  } catch {
    return true;
  }
}

class DownloadError extends Error {}

/** @param {Promise<Response | string>} answer */
async function download(answer) {
  const response = await answer;
  if (typeof response === "string") throw new DownloadError(response);
  if (!response.ok) throw new DownloadError(`HTTP ${response.status}`);
  return response;
}

/** @param {string} src */
function runScript(src) {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new DownloadError(`${src} did not load`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

/** @param {Response} response */
async function compile(response) {
  // Streaming insists on the right type, which Moodle and others do not send.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** @param {unknown} error */
function reasonFor(error) {
  if (typeof WebAssembly !== "object") return REASONS.unsupported;
  if (isForbidden()) return REASONS.forbidden;
  // A TypeError from a fetched response is a connection lost part-way.
  const wasCutOff = error instanceof TypeError && !globalThis.pipeflowInlined;
  if (!(error instanceof DownloadError || wasCutOff)) return REASONS.damaged;
  if (location.protocol === "file:") return REASONS.disk;
  return origin === "null" ? REASONS.sandbox : REASONS.download;
}

/** @param {unknown} error */
async function explain(error) {
  const { en, ja } = reasonFor(error);
  const box = document.createElement("div");
  box.className = "cannot-start";
  box.setAttribute("role", "alert");
  box.innerHTML = `<h1><span lang="en">The course cannot start</span> · <span lang="ja">教材を起動できません</span></h1>
    <p lang="en">${en}
    <span class="hosted-only"><a href="notes/en.html">The notes</a> can be read without it.</span></p>
    <p lang="ja">${ja}<span class="hosted-only"><a href="notes/ja.html">講義ノート</a>はこのままでも読めます。</span></p>`;
  box.appendChild(document.createElement("samp")).textContent = String(error);
  await styled;
  document.getElementById("splash")?.remove();
  document.body.appendChild(document.createElement("main")).append(box);
}

/** @param {Program} program */
async function start({ answer, bindings }) {
  const [module] = await Promise.all([download(answer).then(compile), bindings && runScript(bindings), styled]);
  await wasm_bindgen({ module_or_path: module });
}

const { wasm = "", bindings } = document.currentScript?.dataset ?? {};
globalThis.pipeflowStartWhole = () =>
  start({ answer: globalThis.pipeflowInlined?.wasm() ?? fetch(wasm).catch(String), bindings }).catch(explain);

// The single file holds its program, and has asked for none.
void (globalThis.pipeflowFirst ? start(globalThis.pipeflowFirst).catch(explain) : globalThis.pipeflowStartWhole());
