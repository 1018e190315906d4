package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.helm.SlidingHull.ACROSS;
import static org.inlandccas.ccas.helm.SlidingHull.ALONG;
import static org.inlandccas.ccas.helm.SlidingHull.HEADING;

import java.io.Serializable;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Leeway;
import org.inlandccas.waterway.PathPoint;

/**
 * A steep cost on the last part of the room that a hull has at one place. So the helm spends more
 * effort there, and gives up an error that it has room for to mend one that it has not.
 *
 * @param halfM half the hull's length
 */
record Wall(double halfM, Limit port, Limit starboard, Limit astern, Limit ahead)
    implements Serializable {
  /** It begins at this share of the room. */
  private static final double FREE_SHARE = 0.55;

  /** A row is near it from this share on. */
  private static final double NEAR_SHARE = 0.5;

  /** At its foot, in a room of a metre, and less by the root of a wider one. */
  private static final double WEIGHT = 6.7;

  /** Its weight grows by as much again with each such share of the room. */
  private static final double STEEPENING_SHARE = 0.1;

  /** An aim that has less room, or none, is taken to have this much. */
  private static final double LEAST_M = 0.5;

  /** A bank has a cost of its own, on this share of the room before it, and this at its foot. */
  private static final double BANK_SHARE = 0.35;

  private static final double BANK_M = 200;

  /**
   * How far a point of the hull may be from its aim, to one side.
   *
   * @param freeM what is no error
   * @param firmness scales the cost
   * @param bankM how far it can be at all
   */
  record Limit(double freeM, double roomM, double firmness, double bankM) implements Serializable {
    Limit(double freeM, double roomM, double firmness) {
      this(freeM, roomM, firmness, Double.POSITIVE_INFINITY);
    }

    /** For an aim that is so much nearer to it. */
    Limit nearer(double byM) {
      return new Limit(freeM, Math.max(Math.min(roomM, LEAST_M), roomM - byM), firmness);
    }

    /** The same before a bank, and no further off than that. */
    Limit within(double waterM) {
      double mostM = Math.max(LEAST_M, waterM);
      return new Limit(
          Math.min(freeM, Math.max(0, mostM - roomM)), Math.min(roomM, mostM), firmness, mostM);
    }

    /** The share of the room that a distance uses. */
    double used(double offM) {
      return (offM - freeM) / roomM;
    }
  }

  /**
   * The edges of a leeway, seen from an aim.
   *
   * @param alongM where the ship will be
   * @param aim against the leeway's passage
   */
  static Wall of(Leeway leeway, double alongM, PathPoint aim) {
    TrackingError room = leeway.allowed(alongM);
    double sweepM = leeway.sweepM(alongM);
    // The room for long runs is not to make its own end dearer than the sides.
    Limit along = new Limit(0, room.alongM(), Math.sqrt(leeway.placeShare(alongM)));
    return new Wall(
        leeway.passage().stations().margins.hull().lengthM() / 2,
        new Limit(sweepM, leeway.allowedM(alongM, -1), 1).nearer(-aim.offsetM()),
        new Limit(sweepM, leeway.allowedM(alongM, 1), 1).nearer(aim.offsetM()),
        along.nearer(-aim.alongM()),
        along.nearer(aim.alongM()));
  }

  /** The same between banks that leave an aim so much water to port and to starboard. */
  Wall within(double portM, double starboardM) {
    return new Wall(halfM, port.within(portM), starboard.within(starboardM), astern, ahead);
  }

  boolean isNear(double[] row) {
    double swungM = halfM * Math.abs(row[HEADING]);
    return port.used(swungM - row[ACROSS]) > NEAR_SHARE
        || starboard.used(swungM + row[ACROSS]) > NEAR_SHARE
        || astern.used(-row[ALONG]) > NEAR_SHARE
        || ahead.used(row[ALONG]) > NEAR_SHARE;
  }

  /** Its terms for a row, scaled. */
  void cost(double[] row, double scale, Regulator.Terms terms) {
    // One term for the further end would have a kink where they swap, and the orders would chatter.
    add(terms, scale, row, ACROSS, halfM, port, starboard);
    add(terms, scale, row, ACROSS, -halfM, port, starboard);
    add(terms, scale, row, ALONG, 0, astern, ahead);
  }

  /** For a point of the hull that lies so far ahead of its centre. */
  private static void add(
      Regulator.Terms terms,
      double scale,
      double[] row,
      int place,
      double aheadM,
      Limit low,
      Limit high) {
    double offM = row[place] + aheadM * row[HEADING];
    Limit limit = offM < 0 ? low : high;
    double outM = Math.abs(offM) - limit.freeM - FREE_SHARE * limit.roomM;
    if (outM > 0) {
      double weight = scale * limit.firmness * WEIGHT / Math.sqrt(limit.roomM);
      double steeper = outM / (STEEPENING_SHARE * limit.roomM);
      double slope = Math.copySign(weight * (1 + 2 * steeper), offM);
      terms.add(weight * (1 + steeper) * outM, place, slope, HEADING, slope * aheadM);
    }
    double cushionM = BANK_SHARE * limit.roomM;
    double inM = Math.abs(offM) + cushionM - limit.bankM;
    if (inM > 0) {
      double slope = Math.copySign(scale * BANK_M / cushionM, offM);
      terms.add(Math.abs(slope) * inM, place, slope, HEADING, slope * aheadM);
    }
  }
}
