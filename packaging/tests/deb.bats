#!/usr/bin/env bats
# The Debian package is unpacked, not installed: tests leave the system as it is.
load musician

deb() { echo "$CHECKOUT/dist/drumbridge_${VERSION}_$(dpkg --print-architecture).deb"; }

@test "the .deb puts working plugins and programs where the system looks for them" {
  dpkg-deb --extract "$(deb)" root
  assert_command_line_works root/usr/bin/drumbridge
  assert_plugin_works "$USER_HOME/root/usr/lib/vst3/DrumBridge.vst3"
  assert_plugin_works "$USER_HOME/root/usr/lib/lv2/DrumBridge.lv2"
  [[ -x root/usr/bin/drumbridge-standalone ]]
  desktop-file-validate root/usr/share/applications/drumbridge.desktop
}

@test "the .deb depends on the system's libraries, and not on Java" {
  run -0 dpkg-deb --field "$(deb)" Depends
  [[ $output == *libc6* && $output == *libfreetype6* && $output == *libsndfile1* ]]
  [[ $output != *jre* && $output != *jdk* ]]
}
