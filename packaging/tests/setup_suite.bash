# shellcheck shell=bash
# Makes a musician's machine outside the checkout: the unpacked tarball, a recording, and no Java.

setup_suite() {
  # shellcheck source=../../scripts/common.sh
  source "$(dirname "${BASH_SOURCE[0]}")/../../scripts/common.sh"
  export CHECKOUT=$PWD
  VERSION=$(project_version)
  # Not under bats' own folder, which only its owner may enter.
  MACHINE=$(mktemp -d)
  TARBALL=$CHECKOUT/dist/drumbridge-$VERSION-linux-$(uname -m).tar.gz
  UNPACKED="$MACHINE/Téléchargements de Zoë/DrumBridge (neu)"
  GROOVE="$MACHINE/Répétition n° 1.wav"
  export VERSION MACHINE TARBALL UNPACKED GROOVE
  chmod 755 "$MACHINE"

  mkdir -p "$UNPACKED" "$MACHINE/programs"
  tar --extract --file "$TARBALL" --directory "$UNPACKED" --strip-components 1
  chmod -R a-w "$UNPACKED"
  synthesise_groove "$GROOVE"
  find /usr/bin/ -mindepth 1 ! -name 'java*' ! -name 'ff*' -exec ln -st "$MACHINE/programs" {} +
  cp build/cmake/native/host/drumbridge-host "$MACHINE/programs"
}

teardown_suite() {
  chmod -R u+w "$MACHINE"
  rm -rf "$MACHINE"
}
