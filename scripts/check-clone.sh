#!/usr/bin/env bash
# Checks the last commit as others meet it: a clone builds and runs, and Rust and Node programs can depend on it.
# It builds everything from nothing, so it is kept out of test.sh. Run it before a release.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh
ensure_build_tools

declare -r repository="file://$PWD"
declare commit folder
commit=$(git rev-parse HEAD)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
declare -r project='{ "waste": [{ "year": 2007, "tonnes": 49505 }], "models": [{ "kind": "landgem" }] }'

say "A Rust program with Midden as a git dependency"
cargo new --quiet --vcs none "$folder/user"
printf 'midden = { git = "%s", rev = "%s" }\n' "$repository" "$commit" >>"$folder/user/Cargo.toml"
cat >"$folder/user/src/main.rs" <<RUST
fn main() -> Result<(), midden::Error> {
    let result = midden::estimate(&midden::Project::from_json(r#"$project"#)?)?;
    assert_eq!((result.models[0].methane_m3[1].0 / 8760.0).round(), 47.0);
    Ok(())
}
RUST
# Debian's cargo cannot clone with its own git library.
(cd "$folder/user" && CARGO_NET_GIT_FETCH_WITH_CLI=true cargo run --quiet)

say "A Node program with Midden as a git dependency"
mkdir "$folder/node-user"
(
  cd "$folder/node-user"
  echo '{ "type": "module" }' >package.json
  npm install --no-audit --no-fund "git+$repository#$commit"
  node --input-type=module --eval "
    import { strictEqual } from 'node:assert';
    import { estimate } from 'midden';
    strictEqual(Math.round(estimate($project).models[0].methane_m3[1] / 8760), 47);"
)

say "A fresh clone"
git clone --quiet "$repository" "$folder/clone"
cd "$folder/clone"
scripts/build.sh
npx playwright test tests/browser/gas.spec.js
