#!/usr/bin/env bats
load musician

doctor() { musician "$UNPACKED/bin/drumbridge" doctor; }

copy_vst3_home() {
  musician mkdir .vst3
  musician cp -r "$UNPACKED/DrumBridge.vst3" .vst3
  chmod -R u+w .vst3
}

@test "doctor passes a whole tarball, runs the engine and changes nothing" {
  run -0 doctor
  [[ ${lines[0]} == "DrumBridge $VERSION" ]]
  [[ $output == *"Java 17"*"VST3: $UNPACKED/DrumBridge.vst3"*"model bus found"* ]]
  [[ $output == *"no ffmpeg on the PATH"*"No problems found." ]]
  [[ -z $(ls -A) ]]
}

@test "doctor names a damaged and a missing file of a plugin" {
  copy_vst3_home
  resources=.vst3/DrumBridge.vst3/Contents/Resources
  printf damage | dd of="$resources/models/bus.onnx" bs=1 seek=5000 conv=notrunc
  rm "$resources/runtime/lib/modules"
  run -1 doctor
  [[ $output == *"PROBLEM  VST3: ~/.vst3/DrumBridge.vst3 is damaged"* ]]
  [[ $output == *"models/bus.onnx: changed or damaged"*"runtime/lib/modules: "* ]]
}

@test "doctor names a system library that a plugin cannot find" {
  copy_vst3_home
  cd .vst3/DrumBridge.vst3
  patchelf --add-needed libabsent.so.1 Contents/*-linux/DrumBridge.so
  sha256sum Contents/*-linux/DrumBridge.so >SHA256SUMS
  run -1 doctor
  [[ $output == *"needs system libraries: libabsent.so.1"* ]]
}

@test "doctor reports an engine that cannot start, and goes on" {
  musician cp -r "$UNPACKED"/{bin,lib} .
  chmod -R u+w lib
  rm lib/drumbridge/lib/libonnxruntime.so
  run -1 musician bin/drumbridge doctor
  [[ $output == *$'Engine\nPROBLEM'*"presets load"* ]]
}

@test "doctor quotes the plugin's log and a broken preset, without the home folder's name" {
  musician mkdir -p .local/state/drumbridge .config/drumbridge/presets
  echo "cannot open $USER_HOME/kick.wav" >.local/state/drumbridge/drumbridge.log
  echo '{"version": 1,' >.config/drumbridge/presets/broken.json
  run -0 doctor
  [[ $output == *"broken.json"*"cannot open ~/kick.wav"* ]]
  [[ $output != *José* ]]
}
