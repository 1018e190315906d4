package org.inlandccas.ccas.helm;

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
 * @param sweepM how far its ends may be out of line before that is an error
 */
record Wall(double halfM, double sweepM, TrackingError room) implements Serializable {
  /** It begins at this share of the room. */
  private static final double FREE_SHARE = 0.55;

  /** A row is near it from this share on. */
  private static final double NEAR_SHARE = 0.5;

  /** At its foot, in a room of a metre, and less by the root of a wider one. */
  private static final double WEIGHT = 6.7;

  /** Its weight grows by as much again with each such share of the room. */
  private static final double STEEPENING_SHARE = 0.1;

  static Wall of(Leeway leeway, double alongM) {
    return new Wall(
        leeway.passage().stations().margins.hull().lengthM() / 2,
        leeway.sweepM(alongM),
        leeway.allowed(alongM));
  }

  boolean isNear(double[] row) {
    double reachM = Math.abs(row[ACROSS]) + halfM * Math.abs(row[HEADING]) - sweepM;
    return reachM > NEAR_SHARE * room.acrossM()
        || Math.abs(row[ALONG]) > NEAR_SHARE * room.alongM();
  }

  void cost(double[] row, Regulator.Terms terms) {
    // One term for the further end would have a kink where they swap, and the orders would chatter.
    add(terms, row, ACROSS, halfM, sweepM, room.acrossM());
    add(terms, row, ACROSS, -halfM, sweepM, room.acrossM());
    add(terms, row, ALONG, 0, 0, room.alongM());
  }

  /** For a point of the hull that lies so far ahead of its centre. */
  private static void add(
      Regulator.Terms terms, double[] row, int place, double aheadM, double freeM, double roomM) {
    double offM = row[place] + aheadM * row[HEADING];
    double outM = Math.abs(offM) - freeM - FREE_SHARE * roomM;
    if (outM > 0) {
      double weight = WEIGHT / Math.sqrt(roomM);
      double steeper = outM / (STEEPENING_SHARE * roomM);
      double slope = Math.copySign(weight * (1 + 2 * steeper), offM);
      terms.add(weight * (1 + steeper) * outM, place, slope, HEADING, slope * aheadM);
    }
  }
}
