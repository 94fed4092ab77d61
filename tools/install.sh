# Finds or installs the tools that build.sh needs.

# A version that conda-forge has too.
GOLANGCI_LINT=2.12.2

fail() {
  echo "build.sh: $*" >&2
  exit 1
}

need_go_and_node() {
  command -v go >/dev/null || fail "Go is missing. Install Go 1.26 or later from https://go.dev/dl/."
  hash node npm 2>/dev/null || fail "Node.js with npm is missing. Install Node.js 20 or later from https://nodejs.org/."
  [[ $(node -p 'process.versions.node.split(".")[0]') -ge 20 ]] ||
    fail "Node.js $(node -v) is too old. Install Node.js 20 or later from https://nodejs.org/."
  go list -m >/dev/null || fail "$(go env GOVERSION) cannot build this module. Install Go 1.26 or later from https://go.dev/dl/."
}

install_packages() {
  if [[ ! -d node_modules/esbuild || package-lock.json -nt node_modules/.package-lock.json ]]; then
    npm ci --dry-run=false --ignore-scripts --include=dev --no-audit --no-fund >&2
  fi
}

# Node.js 20 runs no TypeScript by itself.
run_typescript() {
  local script=.cache/script-$$-${1//\//-}.mjs status=0
  npx esbuild "$1" --bundle --platform=node --format=esm --packages=external --log-level=warning --outfile="$script"
  node "$script" "${@:2}" || status=$?
  rm -f "$script"
  return "$status"
}

golangci_lint() {
  local folder=${XDG_CACHE_HOME:-$HOME/.cache}/evenout/golangci-lint-$GOLANGCI_LINT
  [[ -x $folder/bin/golangci-lint ]] || install_golangci_lint "$folder"
  "$folder/bin/golangci-lint" "$@" --allow-parallel-runners
}

# Building it takes minutes, and conda-forge's build comes in seconds.
install_golangci_lint() {
  local source=github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$GOLANGCI_LINT
  if command -v micromamba >/dev/null; then
    micromamba create --yes --quiet --prefix "$1" --channel conda-forge "golangci-lint=$GOLANGCI_LINT" >&2 && return
  fi
  echo "Building golangci-lint, once. This takes a few minutes." >&2
  GOBIN=$1/bin GOOS='' GOARCH='' go install "$source"
}

# Go's wasm runner has room for only a few kilobytes of environment.
go_test_wasm() {
  GOOS=js GOARCH=wasm go test -exec "env -i $(command -v node) --stack-size=8192 $(go env GOROOT)/lib/wasm/wasm_exec_node.js" "$@"
}

# install_debian WHAT PACKAGE...
install_debian() {
  local as_root=()
  [[ $(id -u) == 0 ]] || as_root=(sudo -n)
  if ! command -v apt-get >/dev/null || ! "${as_root[@]}" true 2>/dev/null; then
    fail "$1 is missing. On Debian: sudo apt-get install ${*:2}."
  fi
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${@:2}" >/dev/null
}

# need_debian PACKAGE...
need_debian() {
  local package
  for package; do
    if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
      install_debian "The package $package" --no-install-recommends "$@"
      return
    fi
  done
}

need_cc() {
  command -v cc >/dev/null || install_debian "A C compiler (cc)" gcc libc6-dev
}

need_shellcheck() {
  command -v shellcheck >/dev/null || install_debian "ShellCheck" shellcheck
}

need_chromium() {
  local name
  if [[ -n ${EVENOUT_BROWSER:-} ]]; then
    name=$EVENOUT_BROWSER
    EVENOUT_BROWSER=$(command -v "$name") || fail "EVENOUT_BROWSER is “$name”, which is not a program. Name a Chromium or Chrome."
    return
  fi
  for name in chromium chromium-browser google-chrome google-chrome-stable chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    if EVENOUT_BROWSER=$(command -v "$name"); then
      export EVENOUT_BROWSER
      return
    fi
  done
  install_debian "Chromium or Chrome (on PATH, or named in EVENOUT_BROWSER)" \
    --no-install-recommends chromium chromium-sandbox fonts-liberation
  EVENOUT_BROWSER=$(command -v chromium)
  export EVENOUT_BROWSER
}
