#!/usr/bin/env bats
load musician

install_it() { musician "$UNPACKED/install.sh"; }
uninstall_it() { musician .local/lib/drumbridge/install.sh --uninstall; }
files_at_home() { find . ! -type d | sort; }

# Stands in for what a user, or another program, has saved.
save() {
  musician mkdir -p "$(dirname "$1")"
  musician tee "$1" >/dev/null <<<"${2:-precious}"
}

@test "it installs plugins, command line and menu entry that work, with no root" {
  install_it
  assert_command_line_works .local/bin/drumbridge
  assert_plugin_works "$USER_HOME/.vst3/DrumBridge.vst3"
  assert_plugin_works "$USER_HOME/.lv2/DrumBridge.lv2"
  [[ -x .local/bin/drumbridge-standalone ]]
  desktop-file-validate .local/share/applications/drumbridge.desktop
  grep -E '^Exec=".*/José & [\]{2}[$]ons 100%% ' .local/share/applications/drumbridge.desktop
}

@test "the runtime is stored once" {
  install_it
  [[ $(find . -name libjvm.so -printf '%i\n' | uniq -c) =~ ^\ *3\ [0-9]+$ ]]
}

@test "an upgrade keeps the user's presets, also an edited factory one, and drops old files" {
  install_it
  save .config/drumbridge/presets/mine.json '{"version": 1}'
  save .vst3/DrumBridge.vst3/Contents/Resources/presets/live.json '{"version": 1, "name": "x"}'
  save .lv2/DrumBridge.lv2/resources/lib/old.jar
  (cd .lv2/DrumBridge.lv2 && sha256sum resources/lib/old.jar >>SHA256SUMS)

  install_it
  [[ $(ls .config/drumbridge/presets) == $'live-edited.json\nmine.json' ]]
  grep '"x"' .config/drumbridge/presets/live-edited.json
  cmp {"$UNPACKED",.vst3}/DrumBridge.vst3/Contents/Resources/presets/live.json
  [[ ! -e .lv2/DrumBridge.lv2/resources/lib/old.jar ]]
}

@test "uninstalling removes what was installed and nothing else" {
  for file in .vst3/Other.vst3/plugin .local/bin/other .config/drumbridge/presets/mine.json; do
    save "$file" '{"version": 1}'
  done
  before=$(files_at_home)
  install_it
  save .lv2/DrumBridge.lv2/notes.txt

  run -0 uninstall_it
  [[ $output == *"Kept $USER_HOME/.lv2/DrumBridge.lv2"* ]]
  rm .lv2/DrumBridge.lv2/notes.txt
  diff <(echo "$before") <(files_at_home)
  [[ ! -e .vst3/DrumBridge.vst3 && ! -e .local/lib/drumbridge ]]
}

@test "a failed upgrade leaves the old version whole" {
  install_it
  before=$(files_at_home)
  chmod a-w .lv2
  run -1 install_it
  [[ $output == *"cannot write to $USER_HOME/.lv2; nothing was changed"* ]]

  chmod u+w .lv2
  musician cp -R --preserve=links "$UNPACKED" damaged
  chmod -R u+w damaged
  truncate --size 1000 damaged/DrumBridge.lv2/DrumBridge.so
  run -1 musician damaged/install.sh
  [[ $output == *"DrumBridge.so: FAILED"*"nothing was changed"* ]]
  rm -rf damaged
  diff <(echo "$before") <(files_at_home)
}
