package org.drumbridge.cli.transcribe;

import java.util.List;

/**
 * All that was heard in one file.
 *
 * @param notes in order of time
 * @param warnings what the user should know about the file, without its name
 */
public record Transcription(
    List<Note> notes, int nearMisses, Waveform waveform, Pulse pulse, List<String> warnings) {}
