import { readFileSync } from "node:fs";

/** Each English message of a language's .po file, with its translation or the first form of it. */
export function catalogue(tag) {
  const text = readFileSync(`locales/${tag}.po`, "utf8").replace(/"\r?\n"/g, "");
  const entries = text.matchAll(/^msgid (".+")\r?\n(?:msgid_plural .*\r?\n)?msgstr(?:\[0\])? (".*")/gm);
  return new Map([...entries].map(([, english, translation]) => [JSON.parse(english), JSON.parse(translation)]));
}

/** Finds controls by their English names, in a page that speaks `tag`. */
export function speaking(tag) {
  const words = catalogue(tag);
  const say = (english, values = {}) => words.get(english).replace(/\{(\w+)\}/g, (_, name) => values[name]);
  return {
    say,
    button: (page, name, values) => page.getByRole("button", { name: say(name, values), exact: true }),
    field: (page, name) => page.getByLabel(say(name), { exact: true }),
    openView: (page, name) => page.getByRole("tab", { name: say(name), exact: true }).click(),
    cell: (page, row, column) =>
      page
        .getByRole("grid", { name: say("Waste placed") })
        .locator("tbody tr")
        .nth(row)
        .locator("td")
        .nth(column),
  };
}
