package org.drumbridge.internal.teach;

import java.util.Arrays;
import java.util.List;

/** The k nearest examples vote, each with the inverse of its distance. For one thread. */
public final class Neighbours {
  public static final int NO_EXAMPLE = -1;

  /**
   * Level tells a kick from a soft noise of the same colour, but timbre must have the last word.
   */
  private static final float SPREADS_PER_DB = 0.07f;

  private static final float LARGEST_LEVEL_STEP_DB = 12;

  private final float[][] points;
  private final int[] labels;
  private final int voters;
  private final float distancePerDb;
  private final float[] distances;
  private final float[] votes;
  private final float[] says;

  /** Points are those of an {@link Encoder}. Labels are small numbers from 0 up, one for each. */
  public Neighbours(List<float[]> points, int[] labels, int voters) {
    this.points = points.toArray(float[][]::new);
    this.labels = labels.clone();
    this.voters = voters;
    distancePerDb = SPREADS_PER_DB * spread(points);
    distances = new float[labels.length];
    votes = new float[Arrays.stream(labels).max().orElse(0) + 1];
    says = new float[votes.length];
    Arrays.fill(says, 1);
  }

  /** Multiplies the votes for one label. */
  void weigh(int label, float say) {
    says[label] = say;
  }

  /**
   * The winning label. Allocates nothing.
   *
   * @param leftOut the index of an example that may not vote, or {@link #NO_EXAMPLE}
   */
  public int vote(float[] point, int leftOut) {
    for (int i = 0; i < points.length; i++) {
      distances[i] = i == leftOut ? Float.POSITIVE_INFINITY : distance(point, points[i]);
    }
    Arrays.fill(votes, 0);
    int winner = labels[0];
    for (int voter = 0; voter < voters; voter++) {
      int nearest = 0;
      for (int i = 1; i < distances.length; i++) {
        nearest = distances[i] < distances[nearest] ? i : nearest;
      }
      votes[labels[nearest]] += says[labels[nearest]] / (distances[nearest] + 1e-6f);
      distances[nearest] = Float.POSITIVE_INFINITY;
      winner = votes[labels[nearest]] > votes[winner] ? labels[nearest] : winner;
    }
    return winner;
  }

  private float distance(float[] a, float[] b) {
    int level = a.length - 1;
    float apart = distancePerDb * Math.min(LARGEST_LEVEL_STEP_DB, Math.abs(a[level] - b[level]));
    return (float) Math.sqrt(squaredTimbreDistance(a, b) + apart * apart);
  }

  private static float squaredTimbreDistance(float[] a, float[] b) {
    float sum = 0;
    for (int i = 0; i < a.length - 1; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }

  /** The RMS distance of the points from their mean, which gives any encoder one scale. */
  private static float spread(List<float[]> points) {
    double sum = 0;
    for (float[] a : points) {
      for (float[] b : points) {
        sum += squaredTimbreDistance(a, b);
      }
    }
    return (float) Math.sqrt(sum / 2) / Math.max(1, points.size());
  }
}
