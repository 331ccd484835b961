# shellcheck shell=bash
# Gives each test an ordinary user with an empty home, on the machine of setup_suite.bash.

bats_require_minimum_version 1.5.0
export LC_ALL=C.UTF-8

setup() {
  USER_HOME=$(mktemp -d "$MACHINE/José & \$ons 100% XXXX")
  if ((EUID == 0)); then chown nobody "$USER_HOME"; fi
  cd "$USER_HOME" || return
}

teardown() {
  chmod -R u+w "$USER_HOME"
  rm -rf "$USER_HOME"
}

# Runs a command without root, Java, FFmpeg or a locale. Settings such as A=b may precede it.
musician() {
  local drop_root=()
  if ((EUID == 0)); then drop_root=(setpriv --reuid nobody --regid nogroup --clear-groups); fi
  "${drop_root[@]}" env -i HOME="$USER_HOME" PATH="$MACHINE/programs" "$@"
}

# The groove is four bars of kick, snare and hi-hat: any model finds some 50 notes in it.
assert_is_the_groove() {
  (($(wc -l <"$1") >= 30))
  grep -q '^[0-9.]* 36 ' "$1"
  grep -q '^[0-9.]* 38 ' "$1"
}

assert_command_line_works() {
  musician "$1" transcribe "$GROOVE" --model bus -o command-line.txt
  assert_is_the_groove command-line.txt
}

assert_plugin_works() {
  musician drumbridge-host "$1" "$GROOVE" plugin.txt --offline
  assert_is_the_groove plugin.txt
}
