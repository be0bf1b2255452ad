# shellcheck shell=bash
# What the scripts in this folder share.

# shellcheck disable=SC2034 # Used by the scripts that source this.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

step() {
  printf '\n== %s\n' "$*"
}

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

maven() {
  mvn --batch-mode --no-transfer-progress "$@"
}

# lorentzian COMMAND...: the command must converge to (pi/2) exp(-2), and print nothing else.
lorentzian() {
  local printed
  printed=$("$@" '1/(1+x^2)' --omega 2 --abs-tol 1e-9 --format csv 2>&1) || fail "$*: $printed"
  LC_ALL=C awk -F, '
    NR == 2 { right = ($3 - atan2(1, 0) * exp(-2)) ^ 2 < 1e-18 && $7 == "converged" }
    END { exit !(right && NR == 2) }' <<<"$printed" || fail "$*: $printed"
}
