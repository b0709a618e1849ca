# shellcheck shell=bash
# What the launchers of the checkout and of the archive share. Sourcing it sets jdk, or exits.

fail() {
  echo "driftline: $1" >&2
  exit 1
}

shared=$(dirname "${BASH_SOURCE[0]}")
# shellcheck source=scripts/find-jdk.sh
. "$shared/find-jdk.sh"
jdk=$(find_jdk) || fail "no JDK 25 or later was found; install one, or point JAVA_HOME at it."

# Takes the class path, and then the arguments of the command.
launch() {
  local class_path=$1 options
  shift
  read -r -a options <<<"${DRIFTLINE_JAVA_OPTS:-}"
  exec "$jdk/bin/java" "@$shared/jvm.options" ${options[@]+"${options[@]}"} \
    -cp "$class_path" io.driftline.internal.cli.Main "$@"
}
