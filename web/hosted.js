// index.html's script: fetches the engine, and keeps the site available offline.

import { isRelease, wasmIntegrity, wasmUrl } from "build:release";
import { message } from "./dom.js";
import { startPage } from "./page.js";

/** @returns {Promise<import("./instances.js").Code>} */
async function fetchEngine() {
  // The integrity hash refuses an engine from any other build.
  const response = await fetch(wasmUrl, { integrity: wasmIntegrity });
  return { module: await WebAssembly.compile(await response.arrayBuffer()) };
}

/**
 * A new version waits until the user asks for it, or until every tab of the old one has closed.
 * @param {NonNullable<Awaited<ReturnType<typeof startPage>>>} page
 * @returns {Promise<void>}
 */
async function keepOffline({ root, words }) {
  const registration = await navigator.serviceWorker.register("service-worker.js");
  /** @param {ServiceWorker | null} worker */
  const offer = (worker) => {
    if (worker?.state !== "installed" || !navigator.serviceWorker.controller) return;
    const update = () => {
      if (worker.state !== "installed") return location.reload();
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      worker.postMessage("activate");
    };
    const notice = message(words.newVersion, {
      [words.updateNow]: update,
      [words.later]: () => notice.remove(),
    });
    notice.className = "notice update";
    root.querySelector(".update")?.remove();
    root.querySelector(".bar")?.append(notice);
  };
  const watch = () => {
    const worker = registration.installing;
    worker?.addEventListener("statechange", () => offer(worker));
  };
  offer(registration.waiting);
  watch();
  registration.addEventListener("updatefound", watch);
}

// A sandboxed frame or a page on disk has no origin, so it may not fetch the engine from beside it.
if (window.origin === "null" || location.protocol === "file:") {
  location.replace(`midden.html${location.hash}`);
} else {
  void startPage(fetchEngine, { hosted: true }).then((page) => {
    // Where service workers are unavailable, the site still works online.
    if (isRelease && page) keepOffline(page).catch(() => {});
  });
}
