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

# The type check needs web/generated, but no wasm.
generate() {
  prepare
  run_typescript tools/build/generate-only.ts
}

# Runs two functions at once. A pipeline, unlike a job in the background, ends on Ctrl-C.
together() {
  "$1" >&2 | "$2"
}

# Prints the folders whose Go files have a line that matches.
folders_with() {
  grep -rlE --include='*.go' "$1" cmd internal sim tools wasm | sed -E 's|^(.*)/.*|./\1|' | sort -u
}

lint() {
  local unformatted
  unformatted=$(gofmt -l assets cmd internal sim tools wasm)
  [[ -z $unformatted ]] || fail "gofmt would change: $unformatted"
  need_shellcheck
  shellcheck build.sh .ci/run tools/*.sh
  npx biome ci --error-on-warnings
  npx tsc
  golangci_lint run
  # Other packages have the same files as wasm.
  # shellcheck disable=SC2046 # each folder is an argument
  GOOS=js GOARCH=wasm golangci_lint run ./wasm/... $(folders_with '^//go:build .*(js|wasm)|"syscall/js"')
}

# The linter has run go vet.
lint_and_test_go() {
  lint
  go test -vet=off ./...
}

test_without_browser() {
  lint_and_test_go
  # shellcheck disable=SC2046 # each folder is an argument
  go_test_wasm -vet=off -run Golden $(folders_with '^func Test\w*Golden')
  run_typescript tools/language/main.ts check
}

need_test_programs() {
  need_chromium
  need_shellcheck
}

# Installing and compressing each use one core, so other work runs beside them.
test_all() {
  together need_test_programs generate
  together build test_without_browser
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

# Builds a commit apart from the checkout, and records what it gives for the cases in its folder.
record_release() {
  local checkout=$PWD/.cache/release release
  release=$(git rev-parse --quiet --verify "${1:-}^{commit}") || fail "“${1:-}” is not a commit. Name the release to record."
  release=${release:0:7}
  [[ -d internal/compat/testdata/$release ]] ||
    fail "internal/compat/testdata/$release is missing. Copy another release's folder, and put in the new cases."
  rm -rf "$checkout"
  mkdir -p "$checkout"
  git archive "$release" | tar -x -C "$checkout"
  EVENOUT_DIST=dist "$checkout/build.sh"
  EVENOUT_RELEASE=$release EVENOUT_DIST=$checkout/dist EVENOUT_TESTS=release/record.ts test_browser
  rm -rf "$checkout"
}

command=${1:-build}
shift || true
case $command in
  build) build ;;
  serve) EVENOUT_QUICK=${EVENOUT_QUICK:-1} build; exec go run ./cmd/evenout serve --dir "$EVENOUT_DIST" "$@" ;;
  test)
    case ${1:-} in
      "") test_all ;;
      quick) generate; lint_and_test_go ;;
      *) fail "“$1” is not a kind of test. Allowed: quick, or nothing for all." ;;
    esac ;;
  test-browser) export EVENOUT_QUICK=${EVENOUT_QUICK:-1}; build; test_browser "$@" ;;
  test-python) need_go_and_node; go test -tags python ./internal/rule -count 1 -v -run AgainstPython "$@" ;;
  test-hosts) build; test_hosts "$@" ;;
  fuzz) need_go_and_node; fuzz "$@" ;;
  language) prepare; run_typescript tools/language/main.ts "$@" ;;
  record-release) prepare; record_release "$@" ;;
  bench) build; need_chromium; need_cc; run_typescript tools/bench/main.ts "$@" ;;
  pictures) build; need_chromium; run_typescript tools/pictures.ts ;;
  *) fail "“$command” is not a command. Allowed: build, serve, test, test-browser, test-hosts, test-python, fuzz, language, record-release, bench, pictures." ;;
esac
