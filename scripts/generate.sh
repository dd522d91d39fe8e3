#!/usr/bin/env bash
# Writes web/types/project.d.ts and docs/keys.md from schema().
set -euo pipefail
cd "$(dirname "$0")/.."
MIDDEN_GENERATE=1 cargo test --locked --test generated
