#!/usr/bin/env bash
# Sourced by the other scripts: installs the tools that are missing and puts them on PATH.
# Whatever has to be built is cached outside the checkout, in MIDDEN_CACHE.

declare -r WASM_TARGET=wasm32-unknown-unknown
declare -r TRUNK_VERSION=0.21.14
declare -r CACHE="${MIDDEN_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/midden}"

say() { printf '\n==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
  has apt-get || fail "please install these and run the command again: $*"
  local -a as_root=()
  [[ $(id -u) == 0 ]] || as_root=(sudo)
  say "Installing system packages: $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

has_wasm_target() {
  has rustc && [[ -d "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET" ]]
}

# Debian ships the standard library's source but no current wasm32 build of it.
build_wasm_sysroot() {
  local -r sysroot="$1"
  local -r crate="$CACHE/empty-crate"
  say "Building Rust's standard library for $WASM_TARGET into $sysroot"
  rm -rf "$crate"
  mkdir -p "$crate/src"
  printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n[workspace]\n' >"$crate/Cargo.toml"
  : >"$crate/src/lib.rs"
  # Link-time optimisation needs the embedded bitcode.
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --release --target-dir target -Zbuild-std=std,panic_abort --target "$WASM_TARGET")
  local -r lib="$sysroot.partial/lib/rustlib/$WASM_TARGET/lib"
  mkdir -p "$lib"
  find "$crate/target/$WASM_TARGET/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
    ! -name 'libempty-*' -exec cp {} "$lib" \;
  mv "$sysroot.partial" "$sysroot"
  rm -rf "$crate"
}

use_debian_rust() {
  dpkg -s rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web >/dev/null 2>&1 ||
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  local tool llvm sysroot
  mkdir -p "$CACHE/debian-rust"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$CACHE/debian-rust/$tool"
  done
  export PATH="$CACHE/debian-rust:$PATH"
  llvm=$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  has "wasm-ld-$llvm" || apt_install "lld-$llvm"
  sysroot="$CACHE/sysroot-$(rustc -V | cut -d' ' -f2)"
  [[ -d $sysroot ]] || build_wasm_sysroot "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot=$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="wasm-ld-$llvm"
}

ensure_rust() {
  has cc || apt_install build-essential
  has_wasm_target && return
  if has rustup && [[ ! -d $CACHE/debian-rust ]]; then
    say "Adding the $WASM_TARGET target with rustup"
    rustup target add "$WASM_TARGET" && return
  fi
  has apt-get || fail "install Rust with rustup, then run: rustup target add $WASM_TARGET"
  use_debian_rust
}

# These tools run for seconds, so a lightly optimised build of them saves minutes.
cargo_install() {
  local -r opt_level="$1"
  shift
  say "Building into $CACHE/tools: cargo install $*"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=$opt_level CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=64 \
    cargo install --quiet --force --root "$CACHE/tools" "$@"
}

ensure_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $version" ]] ||
    cargo_install 1 --bin wasm-bindgen "wasm-bindgen-cli@$version"
}

ensure_node() {
  has npm || apt_install nodejs npm
  if [[ package-lock.json -nt node_modules/.package-lock.json ]]; then
    say "Installing the npm packages in package-lock.json"
    npm ci --no-audit --no-fund
  fi
}

ensure_build_tools() {
  export PATH="$CACHE/tools/bin:$PWD/node_modules/.bin:$PATH"
  ensure_rust
  ensure_node
  ensure_wasm_bindgen
  has trunk || cargo_install 0 --locked "trunk@$TRUNK_VERSION"
}

# For the NumPy side of the forecast benchmark, and its lints.
ensure_python_tools() {
  local -r folder="$CACHE/python"
  if ! cmp -s benches/requirements.txt "$folder/requirements.txt"; then
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
    say "Installing the packages in benches/requirements.txt into $folder"
    python3 -m venv --clear "$folder"
    "$folder/bin/pip" install --quiet --disable-pip-version-check --requirement benches/requirements.txt
    cp benches/requirements.txt "$folder"
  fi
  export PATH="$folder/bin:$PATH"
}

ensure_test_tools() {
  ensure_python_tools
  if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "Adding clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
  fi
  has shellcheck || apt_install shellcheck
  [[ -n ${MIDDEN_CHROMIUM:-} ]] || has chromium || has chromium-browser || has google-chrome || apt_install chromium
  [[ -n ${MIDDEN_FIREFOX:-} ]] || has firefox-esr || has firefox || apt_install firefox-esr
  # The tests of layout in Chinese need a font that has its characters.
  ! has fc-list || [[ -n $(fc-list :lang=zh) ]] || apt_install fonts-wqy-microhei
}
