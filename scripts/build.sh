#!/usr/bin/env bash
# Installs what is missing and builds dist/. With --debug the build is quick, large and slow to run.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh
ensure_build_tools

declare -a profile=()
if [[ ${1:-} != --debug ]]; then
  profile=(--release)
  # Even when it optimises for size, LLVM copies any closure or `#[inline]` function of up to 325 units into its callers.
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS+=" -Cllvm-args=-inlinehint-threshold=100"
fi
trunk build "${profile[@]}" --locked --skip-version-check
