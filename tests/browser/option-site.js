import { readFileSync } from "node:fs";

/** Two cells, the site's own diversion, and options that between them hold every kind of action. */
export const OPTION_SITE = JSON.parse(readFileSync("tests/frozen/project-2-options.json", "utf8"));
