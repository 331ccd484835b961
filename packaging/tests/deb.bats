#!/usr/bin/env bats
# The Debian package is unpacked, not installed: tests leave the system as it is.
load musician

deb() { echo "$CHECKOUT/dist/drumbridge_${VERSION}_$(dpkg --print-architecture).deb"; }

@test "the .deb puts working plugins and programs where the system looks for them" {
  dpkg-deb --extract "$(deb)" system
  assert_command_line_works system/usr/bin/drumbridge
  assert_plugin_works "$USER_HOME/system/usr/lib/vst3/DrumBridge.vst3"
  assert_plugin_works "$USER_HOME/system/usr/lib/lv2/DrumBridge.lv2"
  [[ -x system/usr/bin/drumbridge-standalone ]]
  desktop-file-validate system/usr/share/applications/drumbridge.desktop
}

@test "the .deb depends on the system's libraries, and not on Java" {
  run -0 dpkg-deb --field "$(deb)" Depends
  [[ $output == *libc6* && $output == *libfreetype6* && $output == *libsndfile1* ]]
  [[ $output != *jre* && $output != *jdk* ]]
}
