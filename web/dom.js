// Small pieces of page that must work even when the engine does not.

import css from "build:styles";

/** @type {WeakMap<Document, CSSStyleSheet>} */
const sheets = new WeakMap();

/**
 * Constructed sheets need no exception in a Content-Security-Policy.
 * @param {Document | ShadowRoot} scope
 */
export function addStyles(scope) {
  const owner = scope.ownerDocument ?? scope;
  let sheet = sheets.get(owner);
  if (!sheet) {
    sheet = new (owner.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(owner, sheet);
  }
  scope.adoptedStyleSheets = [sheet];
}

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {string} text
 * @param {Record<string, () => void>} [actions] Buttons by label.
 * @returns {HTMLElement}
 */
export function message(text, actions = {}) {
  const element = Object.assign(document.createElement("p"), { className: "notice warning", role: "alert" });
  element.append(Object.assign(document.createElement("span"), { textContent: text }));
  for (const [label, onclick] of Object.entries(actions)) {
    element.append(Object.assign(document.createElement("button"), { type: "button", textContent: label, onclick }));
  }
  return element;
}

/**
 * @param {unknown} cause
 * @returns {string}
 */
export function whyNotStarted(cause) {
  return typeof WebAssembly === "undefined" || cause instanceof WebAssembly.CompileError
    ? "Midden needs WebAssembly, which this browser lacks or has turned off. Use a current Chrome, Edge, Firefox or Safari, or ask your administrator to allow it."
    : `Midden could not start: ${cause instanceof Error ? cause.message : cause}. Reload the page to try again.`;
}

/**
 * Prints a report on its own, without the page that embeds the calculator.
 * @param {Element} report
 */
export function printAlone(report) {
  const frame = document.createElement("iframe");
  Object.assign(frame.style, { position: "fixed", width: "0", height: "0", border: "0" });
  report.after(frame);
  const page = frame.contentDocument;
  // A sandboxed page may not reach into its own frames.
  if (!page) {
    frame.remove();
    return window.print();
  }
  addStyles(page);
  page.documentElement.lang = report.closest("[lang]")?.getAttribute("lang") ?? "en";
  page.body.className = "midden";
  page.documentElement.style.setProperty("--site-name", getComputedStyle(report).getPropertyValue("--site-name"));
  page.body.append(page.importNode(report, true));
  const originals = report.querySelectorAll("canvas");
  page
    .querySelectorAll("canvas")
    .forEach((canvas, index) => canvas.getContext("2d")?.drawImage(originals[index], 0, 0));
  frame.contentWindow?.addEventListener("afterprint", () => setTimeout(() => frame.remove()));
  frame.contentWindow?.print();
}
