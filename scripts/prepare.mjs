// npm's `prepare` step. Installing from a git URL runs it, but not `prepack`, so it must build dist/.

import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";

// npm also runs this step after `npm ci` in a checkout, which scripts/build.sh itself calls.
const installingInto = realpathSync(process.env.npm_config_local_prefix ?? ".");
if (installingInto !== realpathSync(".")) {
  // Standard output is kept clear for npm's own answer, such as that of `--json`.
  execFileSync("bash", ["scripts/build.sh"], { stdio: ["ignore", process.stderr, process.stderr] });
}
