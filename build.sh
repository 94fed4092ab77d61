#!/usr/bin/env bash
# ./build.sh [COMMAND] [ARGUMENTS]; docs/architecture.md lists the commands.
#
# EVENOUT_DIST names the folder to build into and to test (default: dist).
# EVENOUT_QUICK=1 builds quickly, with larger files (default for serve and test-browser).
# EVENOUT_BROWSER names a Chromium or Chrome, if there is none on PATH.
# EVENOUT_FIREFOX does the same for Firefox.
set -euo pipefail
cd "$(dirname "$0")"
# shellcheck source=tools/install.sh
source tools/install.sh
# shellcheck source=tools/fuzz.sh
source tools/fuzz.sh
export EVENOUT_DIST=${EVENOUT_DIST:-dist}

prepare() {
  need_go_and_node
  install_packages
}

build() {
  prepare
  run_typescript tools/build/main.ts "$EVENOUT_DIST"
}

lint() {
  local unformatted
  unformatted=$(gofmt -l assets cmd internal sim tools wasm)
  [[ -z $unformatted ]] || fail "gofmt would change: $unformatted"
  golangci_lint run
  GOOS=js GOARCH=wasm golangci_lint run
  npx biome ci --error-on-warnings
  npx tsc
}

# The type check needs web/generated, but no wasm.
test_quick() {
  prepare
  run_typescript tools/build/generate-only.ts
  lint
  go test ./...
}

test_all() {
  test_quick
  run_typescript tools/language/main.ts check
  go_test_wasm -run Golden ./sim/... ./internal/...
  build
  test_browser
}

test_browser() {
  need_chromium
  npx playwright test --output "test-results/$(basename "$EVENOUT_DIST")" "$@"
}

# Each of these tests installs the tools that it needs.
test_hosts() {
  local screen=()
  need_chromium
  if [[ $(uname) == Linux ]]; then
    need_debian xvfb xauth
    screen=(xvfb-run --auto-servernum --server-args="-screen 0 1600x1200x24")
  fi
  EVENOUT_TESTS='real-hosts/*.host.ts' ${screen[@]+"${screen[@]}"} npx playwright test --output test-results/hosts --workers 1 "$@"
}

# Builds a commit apart from the checkout, and records what it gives in internal/compat/testdata.
record_release() {
  git cat-file -e "${1:-}^{commit}" 2>/dev/null || fail "“${1:-}” is not a commit. Name the release to record."
  export EVENOUT_RELEASE=$PWD/.cache/release
  rm -rf "$EVENOUT_RELEASE"
  mkdir -p "$EVENOUT_RELEASE"
  git archive "$1" | tar -x -C "$EVENOUT_RELEASE"
  EVENOUT_DIST=dist "$EVENOUT_RELEASE/build.sh"
  EVENOUT_DIST=$EVENOUT_RELEASE/dist EVENOUT_TESTS=release/record.ts test_browser
  rm -rf "$EVENOUT_RELEASE"
}

command=${1:-build}
shift || true
case $command in
  build) build ;;
  serve) EVENOUT_QUICK=${EVENOUT_QUICK:-1} build; exec go run ./cmd/evenout serve --dir "$EVENOUT_DIST" "$@" ;;
  test)
    case ${1:-} in
      "") test_all ;;
      quick) test_quick ;;
      *) fail "“$1” is not a kind of test. Allowed: quick, or nothing for all." ;;
    esac ;;
  test-browser) export EVENOUT_QUICK=${EVENOUT_QUICK:-1}; build; test_browser "$@" ;;
  test-hosts) build; test_hosts "$@" ;;
  fuzz) need_go_and_node; fuzz "$@" ;;
  language) prepare; run_typescript tools/language/main.ts "$@" ;;
  record-release) prepare; record_release "$@" ;;
  bench) build; need_chromium; need_cc; run_typescript tools/bench/main.ts "$@" ;;
  pictures) build; need_chromium; run_typescript tools/pictures.ts ;;
  *) fail "“$command” is not a command. Allowed: build, serve, test, test-browser, test-hosts, fuzz, language, record-release, bench, pictures." ;;
esac
