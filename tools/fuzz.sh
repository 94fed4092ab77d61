# ./build.sh fuzz [TIME [PATTERN]]: gives each target the time, such as 30s or 5m.
# The targets are the random command tests, named TestAny… in the session's
# package, and every Fuzz function. PATTERN picks targets by package or name.

fuzz() {
  local time=${1:-30s} pattern=${2:-.} seconds package name ran=0 failed=()
  [[ $time =~ ^([1-9][0-9]*)([smh]?)$ ]] || fail "“$time” is not a time. Allowed: a whole number of seconds, minutes or hours, such as 30s, 5m or 1h."
  case ${BASH_REMATCH[2]} in
    h) seconds=$((BASH_REMATCH[1] * 3600)) ;;
    m) seconds=$((BASH_REMATCH[1] * 60)) ;;
    *) seconds=${BASH_REMATCH[1]} ;;
  esac
  while read -r package name <&3; do
    echo "== $package $name"
    ran=$((ran + 1))
    if [[ $name == Fuzz* ]]; then
      go test "$package" -run '^$' -fuzz "^$name\$" -fuzztime "${seconds}s" -fuzzminimizetime 5s || failed+=("$name")
    else
      with_fresh_seeds "$package" "$name" "$seconds" || failed+=("$name")
    fi
  done 3< <(fuzz_targets | grep -E -- "$pattern")
  ((ran > 0)) || fail "No target matches “$pattern”. The targets are:"$'\n'"$(fuzz_targets)"
  ((${#failed[@]} == 0)) || fail "These found a fault: ${failed[*]}"
  echo "$ran passed, 0 failed"
}

# Prints a package and a function on each line.
fuzz_targets() {
  {
    grep -rEo --include='*_test.go' '^func TestAny\w+' internal/stage/session
    grep -rEo --include='*_test.go' '^func Fuzz\w+' cmd internal sim tools wasm
  } | sed -E 's|^(.*)/[^/]*:func |./\1 |'
}

# A failure prints the -rapid.seed that repeats it.
with_fresh_seeds() {
  local end=$((SECONDS + $3))
  while ((SECONDS < end)); do
    go test "$1" -run "^$2\$" -rapid.seed=$((RANDOM << 30 | RANDOM << 15 | RANDOM | 1)) || return
  done
}
