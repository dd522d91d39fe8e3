import { field } from "./support.js";

export const name = (page) => field(page, "Project name");

/** The names of the page's autosaved projects, in order. */
export const storedNames = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("midden.project."))
      .map(([, text]) => JSON.parse(text))
      .map((entry) => (entry.project ?? entry.outline).name)
      .sort(),
  );

/** Takes all the room that is left in local storage. */
export const fillStorage = (page) =>
  page.evaluate(() => {
    let filler = "";
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        // Too much: try half.
      }
    }
  });

export const freeStorage = (page) => page.evaluate(() => localStorage.removeItem("filler"));

/** Tries to reload. If the page asks first, it is told to stay. */
export async function asksBeforeLeaving(page) {
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss().then(() => true));
  const reloaded = page.waitForEvent("load").then(() => false);
  await page.evaluate(() => void setTimeout(() => location.reload()));
  return Promise.race([asked, reloaded]);
}
