#!/usr/bin/env bash
# Installs, upgrades or removes DrumBridge for one user. It sits at the top of the tarball.
set -euo pipefail
shopt -s nullglob inherit_errexit

source_folder=$(dirname "$(readlink -f "$0")")
prefix=${HOME:?}/.local
program=$prefix/lib/drumbridge
user_presets=${XDG_CONFIG_HOME:-$HOME/.config}/drumbridge/presets

# Each of these folders lists its own files in SHA256SUMS, also when it was copied by hand.
trees=(DrumBridge.vst3 DrumBridge.lv2 lib/drumbridge)
# The few files that go into folders shared with other programs are listed here.
loose_list=$program/installed-files

fail() {
  printf 'install.sh: %s\n' "$*" >&2
  exit 1
}

destination_of() {
  case $1 in
    DrumBridge.vst3) echo "$HOME/.vst3/$1" ;;
    DrumBridge.lv2) echo "$HOME/.lv2/$1" ;;
    share/*) echo "${XDG_DATA_HOME:-$prefix/share}/${1#share/}" ;;
    *) echo "$prefix/$1" ;;
  esac
}

keep_edited_preset() {
  local name copy number=1
  name=$(basename "$1" .json)-edited
  copy=$user_presets/$name.json
  while [[ -e $copy ]]; do
    if cmp -s "$1" "$copy"; then return; fi
    copy=$user_presets/$name-$((++number)).json
  done
  mkdir -p "$user_presets"
  cp "$1" "$copy"
  echo "You had edited the factory preset ${1##*/}; your version is kept as $copy"
}

remove_tree() {
  local tree=$1 checksum name
  # A link's target is somebody's build folder, not ours to empty.
  if [[ -L $tree ]]; then rm "$tree"; fi
  [[ -f $tree/SHA256SUMS ]] || return 0
  # A copy made from a read-only folder is read-only too.
  find "$tree" -type d ! -writable -exec chmod u+w {} +
  while read -r checksum name; do
    if [[ $name == *presets/*.json && -f $tree/$name ]] &&
      [[ $(sha256sum <"$tree/$name") != "$checksum"* ]]; then
      keep_edited_preset "$tree/$name"
    fi
    rm -f "$tree/$name"
  done <"$tree/SHA256SUMS"
  rm "$tree/SHA256SUMS"
  find "$tree" -type d -empty -delete
}

remove_installed_files() {
  local name docs
  if [[ -f $loose_list ]]; then
    while read -r name; do rm -f "$(destination_of "$name")"; done <"$loose_list"
    rm "$loose_list"
  fi
  docs=$(destination_of share/doc/drumbridge)
  if [[ -d $docs ]]; then find "$docs" -type d -empty -delete; fi
  for name in "${trees[@]}"; do remove_tree "$(destination_of "$name")"; done
}

# ~/.local/bin is often not on a desktop's PATH. Quoting follows the Desktop Entry Specification.
point_desktop_entry_at_prefix() {
  local entry=$1 text app
  app=$(printf '%s' "$prefix/bin/drumbridge-standalone" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
  text=$(grep -v '^Exec=' "$entry")
  printf '%s\nExec="%s"\n' "$text" "$app" >"$entry"
}

# All that can fail for want of space or on the wrong system happens before the old version goes.
prepare_copy() {
  local name parent
  for name in "${trees[@]}" bin/drumbridge share/applications/drumbridge.desktop; do
    [[ -e $source_folder/$name ]] ||
      fail "$source_folder/$name is missing. Run the install.sh of a whole unpacked tarball."
    parent=$(dirname "$(destination_of "$name")")
    mkdir -p "$parent" || true
    [[ -w $parent ]] || fail "cannot write to $parent; nothing was changed"
  done
  staging=$(mktemp -d "$prefix/lib/.drumbridge-XXXXXX")
  trap 'chmod -R u+w "$staging" && rm -rf "$staging"' EXIT
  cp -R --preserve=links,timestamps "$source_folder"/{DrumBridge.{vst3,lv2},bin,lib,share} "$staging" ||
    fail "could not copy the files into $prefix/lib; nothing was changed"
  chmod -R u+w "$staging"
  for name in "${trees[@]}"; do
    (cd "$staging/$name" && grep -v 'presets/' SHA256SUMS | sha256sum --check --quiet >&2) ||
      fail "$source_folder/$name is damaged: unpack the tarball again; nothing was changed"
  done
  point_desktop_entry_at_prefix "$staging/share/applications/drumbridge.desktop"
  "$staging/bin/drumbridge" --version >/dev/null ||
    fail "this build does not run on this system; nothing was changed"
}

# Old files are unlinked and never written over, so a host that has them loaded plays on.
place() {
  mkdir -p "$(dirname "$2")"
  cp -alT --remove-destination "$1" "$2" 2>/dev/null || cp -aT --remove-destination "$1" "$2"
}

install_for_user() {
  local name report
  prepare_copy
  remove_installed_files
  for name in "${trees[@]}"; do place "$staging/$name" "$(destination_of "$name")"; done
  (cd "$staging" && find bin share -type f) >"$loose_list"
  while read -r name; do place "$staging/$name" "$(destination_of "$name")"; done <"$loose_list"

  cat <<TEXT
Installed $("$prefix/bin/drumbridge" --version):
  VST3          $(destination_of DrumBridge.vst3)
  LV2           $(destination_of DrumBridge.lv2)
  command line  $prefix/bin/drumbridge
  standalone    $prefix/bin/drumbridge-standalone, and in your applications menu
Rescan the plugins in your DAW. To remove it all: ~/.local/lib/drumbridge/install.sh --uninstall
TEXT
  [[ :$PATH: == *":$prefix/bin:"* ]] ||
    echo "$prefix/bin is not on your PATH. Most systems add it at the next login."
  if ! report=$("$prefix/bin/drumbridge" doctor); then
    grep '^PROBLEM' <<<"$report" >&2 || true
    fail "the files are in place, but 'drumbridge doctor' found the problems above"
  fi
}

uninstall_for_user() {
  local name tree
  remove_installed_files
  for name in "${trees[@]}"; do
    tree=$(destination_of "$name")
    if [[ -d $tree ]]; then echo "Kept $tree, which holds files that were not installed with it."; fi
  done
  echo "DrumBridge is not installed for you now. Your presets stay in $user_presets"
}

((EUID != 0)) || [[ ${SUDO_USER:-root} == root ]] ||
  fail "this installs into your own folders: run it without sudo"

case "$*" in
  "") install_for_user ;;
  --uninstall) uninstall_for_user ;;
  -h | --help) echo "install.sh installs or upgrades DrumBridge in your own folders; --uninstall removes it." ;;
  *) fail "unknown option '$*'; the only one is --uninstall" ;;
esac
