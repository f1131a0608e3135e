// Picks the program that suits the address, and asks for its wasm. A release has this in the page too, which saves a
// round trip. A content-security policy admits that copy by the hash in docs/hosting.md, or else this one runs.

const { wasm, bindings, figuresWasm, figuresBindings } = document.currentScript?.dataset ?? {};

if (wasm) {
  globalThis.pipeflowFirst ??=
    figuresWasm && /^#\/\w+\/figure\/(?!calculator)/.test(location.hash)
      ? { answer: fetch(figuresWasm).catch(String), bindings: figuresBindings }
      : { answer: fetch(wasm).catch(String), bindings };
}
