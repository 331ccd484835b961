#!/usr/bin/env bash
# Times the plugin's worker with JMH, and counts the bytes that it allocates.
source "$(dirname "$0")/../../scripts/common.sh"

target=java-engine/bench/target
maven_package java-engine/bench
"$JAVA_HOME/bin/java" -Ddrumbridge.models=models -cp "$target/*:$target/lib/*" \
  org.openjdk.jmh.Main -foe true -prof gc -o "$target/jmh.log" -rf text -rff "$target/jmh.txt"
grep -vE 'gc\.(count|time|alloc\.rate )' "$target/jmh.txt"
