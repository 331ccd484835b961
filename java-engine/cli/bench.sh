#!/usr/bin/env bash
# Times the whole command line beside aubioonset, and fails if a target is missed.
# Run it on an idle machine: the command line uses two cores, aubioonset one.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C.UTF-8

root=$(dirname "$(readlink -f "$0")")/../..
home=$root/dist/lib/drumbridge
drumbridge=$root/dist/bin/drumbridge
rounds=${ROUNDS:-5}
missed=0

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Appends "seconds kilobytes" to the file NAME.times.
measure() {
  local name=$1
  shift
  /usr/bin/time --format '%e %M' --append --output "$name.times" "$@" >/dev/null
}

seconds_of() { sort -n "$1.times" | awk '{ times[NR] = $1 } END { print times[int((NR + 1) / 2)] }'; }
megabytes_of() { awk '$2 > most { most = $2 } END { print most * 1024 / 1e6 }' "$1.times"; }
ratio() { awk -v a="$1" -v b="$2" 'BEGIN { print a / b }'; }
row() { printf '%-54s %7.2f %-3s%s\n' "$1" "$2" "$3" "${4:-}"; }

target() {
  local label=$1 value=$2 unit=$3 limit=$4 verdict=ok
  if awk -v value="$value" -v limit="$limit" 'BEGIN { exit value <= limit }'; then
    verdict=MISSED missed=1
  fi
  row "$label" "$value" "$unit" "  at most $limit: $verdict"
}

# Plays the groove, which lasts 12 s, over and over: FILE SECONDS RATE BITS CHANNELS.
record() {
  sox -R groove.wav -r "$3" -b 32 -e float -c "$5" once.wav gain -3
  sox -R once.wav -b "$4" "$1" repeat $(($2 / 12)) trim 0 "$2"
}

# How far the notes of the last groove lie from those of the second, in ms, by the median.
drift_of() {
  awk -v last="$(($2 - 12))" '
    $1 >= 12 && $1 < 24 { early[$2, int(($1 - 12) / 0.15 + 0.5 - 0.25 / 0.15)] = $1 - 12 }
    $1 >= last {
      key = $2 SUBSEP int(($1 - last) / 0.15 + 0.5 - 0.25 / 0.15)
      shift = key in early ? 1000 * ($1 - last - early[key]) : 1000
      print (shift < 0 ? -shift : shift)
    }' "$1" | sort -g | awk '{ ms[NR] = $1 } END { print (NR ? ms[int((NR + 1) / 2)] : 1000) }'
}

beside_aubio() {
  local name=$1 label=$2 round
  for ((round = 0; round < rounds; round++)); do
    measure "$name-aubio" aubioonset "$name.wav"
    measure "$name-bus" "$drumbridge" transcribe "$name.wav" --model bus
    measure "$name-bounce" "$drumbridge" transcribe "$name.wav" --model bounce
  done
  echo "10 minutes, $label"
  row "  aubioonset" "$(seconds_of "$name-aubio")" s
  for model_and_limit in bus:2 bounce:4; do
    local model=${model_and_limit%:*}
    row "  $model" "$(seconds_of "$name-$model")" s
    target "  $model, against aubioonset" \
      "$(ratio "$(seconds_of "$name-$model")" "$(seconds_of "$name-aubio")")" x "${model_and_limit#*:}"
  done
}

loops() {
  local round
  record loop.wav 10 44100 16 2
  mkdir stems
  for number in {1..60}; do ln loop.wav "stems/$number.wav"; done
  for ((round = 0; round < rounds; round++)); do measure loop "$drumbridge" transcribe loop.wav; done
  measure stems "$drumbridge" transcribe stems
  echo "Loops of 10 s, bounce"
  target "  one" "$(seconds_of loop)" s 1
  row "  a folder of 60" "$(seconds_of stems)" s
  target "  a folder of 60, peak memory" "$(megabytes_of stems)" MB 300
}

an_hour() {
  local model=$1 ten_minutes=$2
  measure "hour-$model" "$drumbridge" transcribe hour.wav --model "$model" -o hour.txt
  row "  $model" "$(seconds_of "hour-$model")" s
  target "  $model, against 10 minutes" \
    "$(ratio "$(seconds_of "hour-$model")" "$(seconds_of "$ten_minutes-$model")")" x 6.6
  target "  $model, peak memory" "$(megabytes_of "hour-$model")" MB 300
  target "  $model, drift" "$(drift_of hour.txt 3600)" ms 0.1
}

"$home/runtime/bin/java" -cp "$home/lib/*" org.drumbridge.internal.demo.DemoGroove demo.wav
sox -V1 demo.wav groove.wav pad 0 1 trim 0 12

echo "drumbridge transcribe: wall time of the whole process, median of $rounds, on $(nproc) cores"
record mono.wav 600 44100 16 1
beside_aubio mono "44.1 kHz, 16 bits, mono"
record stereo.wav 600 48000 24 2
beside_aubio stereo "48 kHz, 24 bits, stereo"
loops

rm mono.wav stereo.wav
record hour.wav 3600 48000 24 2
echo "One hour, 48 kHz, 24 bits, stereo"
an_hour bus stereo
an_hour bounce stereo
exit "$missed"
