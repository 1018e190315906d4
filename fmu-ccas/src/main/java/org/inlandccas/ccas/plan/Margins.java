package org.inlandccas.ccas.plan;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.waterway.Hull;

/**
 * How much water a hull needs round its path: for its drift, and for its tracking bound.
 *
 * @param tracking the bound that it is given room for
 * @param runM how much of that bound along the track in a stop is for long runs ahead and astern
 */
public record Margins(Hull hull, Handling handling, TrackingBound tracking, double runM)
    implements Serializable {
  /** A current from abeam sets a hull aside for about so many course lags before it is caught. */
  private static final double SET_LAGS = 0.5;

  // What a stop leaves of an error is mended by a factor of e in so many lags, down to this much.
  private static final double MENDING_LAGS = 6;
  private static final double MENDED_M = 1.3;

  /** A ship that waits in long runs has way on sooner, and its helm knows its room. */
  private static final double ROCKING_MENDING_LAGS = 3;

  /** A hull with sternway does not hold its heading by itself, and yaws this far. */
  private static final double STERNWAY_RAD_PER_MPS = 0.035;

  /** A slight turn is felt at most so many times more than in proportion. */
  private static final double SLIGHT_GAIN = 2;

  /** A current from astern adds so many times its share of the ship's speed to a turn's delay. */
  private static final double CARRYING = 7;

  /** A ship that uses more of its braking than this starves its rudder, as one that stops does. */
  public static final double GENTLE_BRAKING = 0.45;

  // Beyond this share of its tightest turn a ship loses braking, at this rate and down to this
  // share.
  private static final double FREE_TURN = 0.12;
  private static final double STARVING = 2.5;
  public static final double LEAST_BRAKING = 0.36;

  /** A stop is claimed at most so many beams wider than the same path under way. */
  private static final double STOP_BEAMS = 0.5;

  /** A boat is set as far by the wind as a barge, so no hull has less than this for it. */
  private static final double LEAST_STOP_M = 4;

  // That of a ship which backs and fills is at most so much longer, and so many lengths.
  private static final double STOP_M = 5;
  private static final double STOP_LENGTHS = 0.15;

  /** For the width that it is denied it gets so many lengths. */
  private static final double RUN_LENGTHS = 0.85;

  /** Trials wait without such runs. In them it strays about so many times what it claims. */
  private static final double ROCKING_STRAY = 1.5;

  /** With room for its whole bound. */
  public Margins(Hull hull, Handling handling) {
    this(hull, handling, handling.tracking(), 0);
  }

  /**
   * For claims. A ship that cannot lie still may stray over the whole fairway. If each of its
   * claims ended in all that water, no ship could ever pass it. So it asks for more only as it
   * drifts. One that backs and fills gets length instead: in longer runs it need not lie so askew.
   */
  public static Margins claimed(Hull hull, Handling handling) {
    double alongM = handling.backsAndFills() ? STOP_M + STOP_LENGTHS * hull.lengthM() : Tube.NEVER;
    TrackingError most =
        new TrackingError(Math.max(LEAST_STOP_M, 1 + STOP_BEAMS * hull.beamM()), alongM);
    Margins cut = new Margins(hull, handling, handling.tracking().withStopsWithin(most), 0);
    if (cut.liesStill() || !handling.backsAndFills() || !handling.predicts()) {
      return cut;
    }
    double runM = RUN_LENGTHS * hull.lengthM();
    return new Margins(hull, handling, cut.tracking.withStopsLonger(runM), runM);
  }

  /** Whether it waits in long runs. */
  public boolean rocks() {
    return runM > 0;
  }

  /** Whether it can move sideways from rest: by a thruster, or in those runs. */
  public boolean shiftsAbeam() {
    return handling.sidles() || rocks();
  }

  /**
   * By how much a current from astern tightens a turn: the hull must swing as its speed over ground
   * asks, with the lift of its way through the water.
   */
  public double skid(double currentMps, double groundMps) {
    return 1 + Math.max(0, currentMps) / Math.max(steerageMps(), groundMps - currentMps);
  }

  /**
   * The share of its braking that a ship can use where it feels a curvature. A backing propeller
   * starves the rudder, so a hull that turns brakes only part of the time.
   */
  public double brakingShare(double turnPerM) {
    double tightness = turnPerM * handling.turnRadiusM();
    return Math.max(LEAST_BRAKING, Math.min(1, 1 - STARVING * (tightness - FREE_TURN)));
  }

  /** By how much a current from astern multiplies the time that a turn costs. */
  public double carried(double currentMps) {
    return Math.min(
        TrackingBound.Strain.MOST_DELAY / 2.0,
        1 + CARRYING * Math.max(0, currentMps) / handling.speedMps());
  }

  /** How far the ship may stray sideways in a wait on a straight. */
  public double strayM() {
    double strayM = handling.tracking().stop().max(handling.tracking().straight()).acrossM();
    return rocks() ? Math.min(strayM, ROCKING_STRAY * bound(0, 1).acrossM()) : strayM;
  }

  /** Whether it has room for all of that. */
  public boolean liesStill() {
    return strayM() <= bound(0, 1).acrossM() + 1e-9;
  }

  /** The run in which the course answers its command. */
  public double lagM() {
    return handling.courseLagS() * handling.speedMps();
  }

  /** The share of a turn that a hull still feels after a run. */
  public double turnKept(double runM) {
    return Math.exp(-runM / (2 * lagM()));
  }

  /** The same at a speed through the water. A thruster takes out the drift of a slow hull. */
  double turnKept(double runM, double waterMps) {
    double share = Math.max(0.25, Math.min(1, Math.abs(waterMps) / handling.speedMps()));
    return turnKept(handling.yaw().thrusterRadPerS2() > 0 ? runM / share : runM);
  }

  /** The share of a stop that it has got over after a run. A wide stray takes longer. */
  public double stopFaded(double runM) {
    double strayM = tracking.stop().acrossM();
    double lags = rocks() ? ROCKING_MENDING_LAGS : MENDING_LAGS;
    double mendingM = lagM() * lags * Math.log(Math.max(1, strayM / MENDED_M));
    double catchUpM = 2 * handling.catchUpS() * handling.speedMps();
    return runM / Math.max(Math.max(2 * lagM(), catchUpM), mendingM);
  }

  /** The speed through the water below which a ship counts as stopping. */
  public double steerageMps() {
    return 0.97 * handling.steerageShare() * handling.speedMps();
  }

  /** How far the drift angle of a turn puts the hull's ends out of line. */
  public double swingM(double turnPerM) {
    return hull.lengthM() / 2 * Math.min(1, handling.yaw().pivotM() * turnPerM);
  }

  /**
   * How far a current along the track puts a hull's ends out of line with its path. In a side-step
   * it heads less steeply into one from ahead, and more steeply with one from astern. It yaws as it
   * goes astern through that.
   */
  public double askewM(double slope, double currentMps, double groundMps) {
    double flatter = 1 - Handling.steepness(currentMps, groundMps - currentMps);
    double steeper = skid(currentMps, groundMps) - 1;
    double yawRad = STERNWAY_RAD_PER_MPS * Math.max(0, currentMps - groundMps);
    return hull.lengthM() / 2 * (Math.abs(slope) * Math.max(flatter, steeper) + yawRad);
  }

  /**
   * How far a current from abeam does, at a speed through the water. A hull that has gone from
   * headway to sternway was also set for as long as it had neither.
   */
  public double crabM(double acrossMps, double waterMps) {
    if (acrossMps == 0) {
      return 0;
    }
    double adriftS =
        Numbers.clamp(-2 * waterMps, 0, 2 * Handling.STEERAGE_MPS) / handling.braking().rateMps2();
    return hull.lengthM() / 2 * acrossMps / Math.max(acrossMps, Math.max(steerageMps(), waterMps))
        + (SET_LAGS * handling.courseLagS() + adriftS) * acrossMps;
  }

  /** The tracking bound where the ship feels a curvature, and so much of a stop. */
  public TrackingError bound(double turnPerM, double stop) {
    return tracking.at(new TrackingBound.Strain(bend(turnPerM), stop));
  }

  /** The strain of a curvature on a hull that stops. With a current from astern it goes astern. */
  public double stoppingBend(double turnPerM, double currentMps) {
    return Math.min(2, bend(turnPerM) * (1 + carried(currentMps)) / 2);
  }

  /** The strain of a curvature. A gentle turn is felt more than in proportion. */
  public double bend(double turnPerM) {
    double tightness = turnPerM * handling.turnRadiusM();
    return tightness < 1
        ? Math.min(SLIGHT_GAIN * tightness, Math.sqrt(tightness))
        : Math.min(2, tightness);
  }
}
