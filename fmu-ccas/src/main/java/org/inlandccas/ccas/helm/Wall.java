package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;
import static org.inlandccas.ccas.helm.SlidingHull.ACROSS;
import static org.inlandccas.ccas.helm.SlidingHull.ALONG;
import static org.inlandccas.ccas.helm.SlidingHull.HEADING;

import java.io.Serializable;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Leeway;

/**
 * A steep cost on the last part of the room that a hull has at one place. So the helm spends more
 * effort there, and gives up an error that it has room for to mend one that it has not.
 *
 * @param halfM half the hull's length
 * @param acrossM where the cost begins, for the end that is further out
 */
record Wall(double halfM, double acrossM, double acrossWeight, double alongM, double alongWeight)
    implements Serializable {
  /** It begins at this share of the room. */
  private static final double FREE_SHARE = 0.55;

  /**
   * In a room of a metre, and less by the root of a wider one. A steeper wall stalls the search.
   */
  private static final double WEIGHT = 6.7;

  static Wall of(Leeway leeway, double alongM) {
    TrackingError room = leeway.allowed(alongM);
    return new Wall(
        leeway.passage().stations().margins.hull().lengthM() / 2,
        leeway.sweepM(alongM) + FREE_SHARE * room.acrossM(),
        WEIGHT / Math.sqrt(room.acrossM()),
        FREE_SHARE * room.alongM(),
        WEIGHT / Math.sqrt(room.alongM()));
  }

  void cost(double[] row, Regulator.Terms terms) {
    double outM = Math.abs(row[ACROSS]) + halfM * Math.abs(row[HEADING]) - acrossM;
    if (outM > 0) {
      terms.add(
          acrossWeight * outM,
          ACROSS,
          acrossWeight * Math.signum(row[ACROSS]),
          HEADING,
          acrossWeight * halfM * Math.signum(row[HEADING]));
    }
    double earlyM = row[ALONG] - clamp(row[ALONG], alongM);
    if (earlyM != 0) {
      terms.add(alongWeight * earlyM, ALONG, alongWeight, ALONG, 0);
    }
  }
}
