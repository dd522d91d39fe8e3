#!/usr/bin/env bash
# Builds Midden and runs the benchmarks behind docs/performance.md, or those named. Keep the machine otherwise idle.
# They compare it with the release, which is built once, unless MIDDEN_RELEASE_DIST names its dist folder.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh
ensure_test_tools
scripts/build.sh

declare -r RELEASE=601c5e1

build_release() {
  local -r dist="$1" checkout="$1.partial"
  git cat-file -e "$RELEASE^{commit}" || fail "this clone lacks commit $RELEASE: fetch it, or set MIDDEN_RELEASE_DIST"
  say "Building commit $RELEASE into $dist"
  rm -rf "$checkout"
  mkdir -p "$checkout"
  git archive "$RELEASE" | tar -x -C "$checkout"
  "$checkout/scripts/build.sh"
  mv "$checkout/dist" "$dist"
  rm -rf "$checkout"
}

if [[ -z ${MIDDEN_RELEASE_DIST:-} ]]; then
  export MIDDEN_RELEASE_DIST="$CACHE/dist-$RELEASE"
  [[ -d $MIDDEN_RELEASE_DIST ]] || build_release "$MIDDEN_RELEASE_DIST"
fi

(($#)) || set -- page import forecast plant
declare benchmark
declare -i status=0
for benchmark in "$@"; do
  say "benches/$benchmark.mjs"
  node "benches/$benchmark.mjs" || status=1
done
exit "$status"
