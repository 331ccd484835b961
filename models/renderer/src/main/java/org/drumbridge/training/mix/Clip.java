package org.drumbridge.training.mix;

import java.util.List;
import org.drumbridge.training.pattern.Pattern;

/** Rendered audio, with the hits in it and the pattern whose grid they follow. */
public record Clip(float[] audio, List<Label> labels, Pattern pattern) {}
