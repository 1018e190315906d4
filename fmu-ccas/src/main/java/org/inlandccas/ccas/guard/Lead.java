package org.inlandccas.ccas.guard;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.voyage.Clock;

/** How long an ask must wait for its grants, by how long frames and answers have lately taken. */
final class Lead implements Serializable {
  static final double LEAST_S = 2;
  private static final double MOST_S = 60;

  /** It is so many times as long as answers take. */
  private static final double ANSWERS = 2.5;

  private static final double LATENCY_GAIN = 0.5;

  private double latencyS;
  private double answersS;

  /** When it last heard any ship. */
  private double heardS = Double.POSITIVE_INFINITY;

  /** Whether the last ask has been counted. */
  private boolean timed;

  void hear(double stampS, double timeS) {
    // A stamp is up to a sample early.
    latencyS += LATENCY_GAIN * (Math.max(0, timeS - stampS - Clock.SAMPLE_S) - latencyS);
    if (timeS - heardS > MOST_S) {
      // A silence that no lead would have covered says nothing of the link that is back.
      answersS = 0;
      timed = true;
    }
    heardS = timeS;
  }

  void asked() {
    timed = false;
  }

  /** All within reach have answered the last ask, which is this old. */
  void answered(double ageS) {
    answersS = timed ? answersS : Math.max(ageS, 0.7 * answersS + 0.3 * ageS);
    timed = true;
  }

  /** It has lapsed at this age without that. */
  void unanswered(double ageS) {
    answersS = Math.max(answersS, ageS);
  }

  double spanS() {
    return Numbers.clamp(ANSWERS * Math.max(answersS, 3 * latencyS), LEAST_S, MOST_S);
  }
}
