#!/usr/bin/env bash
# ./build.sh [build | serve | test | test-browser | test-firefox | test-package | bench | pictures] [arguments]
#
# EVENOUT_DIST names the folder to build into and to test (default: dist).
# EVENOUT_QUICK=1 builds quickly, with larger files (default for serve and test-browser).
# EVENOUT_BROWSER names a Chromium or Chrome, if there is none on PATH.
# EVENOUT_FIREFOX does the same for Firefox.
set -euo pipefail
cd "$(dirname "$0")"
# shellcheck source=tools/install.sh
source tools/install.sh
export EVENOUT_DIST=${EVENOUT_DIST:-dist}

build() {
  need_go_and_node
  install_packages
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

test_all() {
  build
  lint
  go test ./...
  go_test_wasm -run Golden ./sim ./internal/...
  test_browser
}

test_browser() {
  need_chromium
  npx playwright test --output "test-results/$(basename "$EVENOUT_DIST")" "$@"
}

test_firefox() {
  local screen=()
  need_firefox
  [[ $(uname) != Linux ]] || screen=(xvfb-run --auto-servernum)
  EVENOUT_TESTS=firefox.slow.ts ${screen[@]+"${screen[@]}"} npx playwright test --output test-results/firefox --workers 1 "$@"
}

command=${1:-build}
shift || true
case $command in
  build) build ;;
  serve) EVENOUT_QUICK=${EVENOUT_QUICK:-1} build; exec go run ./cmd/evenout serve --dir "$EVENOUT_DIST" "$@" ;;
  test) test_all ;;
  test-browser) EVENOUT_QUICK=${EVENOUT_QUICK:-1} build; test_browser "$@" ;;
  test-firefox) build; test_firefox "$@" ;;
  test-package) build; EVENOUT_TESTS=package.slow.ts test_browser --workers 1 "$@" ;;
  bench) build; need_chromium; need_cc; run_typescript tools/bench/main.ts "$@" ;;
  pictures) build; need_chromium; run_typescript tools/pictures.ts ;;
  *) fail "“$command” is not a command. Allowed: build, serve, test, test-browser, test-firefox, test-package, bench, pictures." ;;
esac
