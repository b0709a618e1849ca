# shellcheck shell=bash
# What the checks from a user's side share. Sourcing it sets root and jdk, and enters an empty folder.

root=$(dirname "$(dirname "$(readlink -f -- "${BASH_SOURCE[0]}")")")
# shellcheck source=scripts/launch.sh
. "$root/scripts/launch.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/with a blank"
cd "$scratch/with a blank" || exit

# Takes what is checked, the text found, and the glob that it must match.
expect() {
  # shellcheck disable=SC2053 # It is a pattern.
  [[ $2 == $3 ]] || fail "$1: expected '$3', but found '$2'"
  echo "ok: $1"
}
