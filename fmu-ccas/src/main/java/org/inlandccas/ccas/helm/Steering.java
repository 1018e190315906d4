package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;
import static org.inlandccas.ccas.handling.Numbers.fadedQuotient;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.YawModel;

/**
 * Turns the ship with rudder and bow thruster.
 *
 * <p>At speed the rudder steers, and the hull bends its path by drifting. A slow ship cannot afford
 * that: the drift outlasts the manoeuvre, and the rudder pushes it the wrong way. So there the two
 * ends share the turn, and by pushing to the same side they also control the sway.
 */
final class Steering implements Serializable {
  /** Below this share of its force at cruising speed, the rudder is eased back to midships. */
  private static final double DEAD_RUDDER = 0.03;

  /** Below this share of the nominal speed the heading matters more than the course. */
  private static final double SLOW_SHARE = 0.6;

  /** The integral time over the yaw lag; 4 is critical damping on a hull with none of its own. */
  private static final double INTEGRAL_LAGS = 4;

  // The thruster takes its full part up to the first speed, and none from the second.
  private static final double SLOW_MPS = 2;
  private static final double FAST_MPS = 3.5;

  /** A hull's inertia in yaw over its mass in sway and the lever of its ends, in such levers. */
  private static final double ARM_LEVERS = 0.25;

  /** The share of a turn's centripetal acceleration that the hull would lose as sway. */
  private static final double SKID = 0.5;

  private static final double SWAY_LAG_S = 5;

  private final YawModel model;
  private final double nominalSpeedMps;
  private final SpeedLoop engine;
  private final double leverM;
  private double expectedRace;
  private double thrusterPart;
  private double lingering;
  private double driftRad;
  private double trimRadPerS2;
  private double rudderRad;
  private double bowThruster;
  private double raceWanted;

  Steering(Handling handling, double leverM, SpeedLoop engine) {
    this.engine = engine;
    this.leverM = leverM;
    model = handling.yaw();
    nominalSpeedMps = handling.speedMps();
  }

  /** From now on the rudder is laid for at least this shaft speed, over that when cruising. */
  void expect(double race) {
    expectedRace = race;
  }

  /** In the next step the thruster keeps at least this share of the part that it has had. */
  void linger(double share) {
    lingering = share * thrusterPart;
  }

  /**
   * Turns the course at one rate, swings the bow at another on top, and aims for a sway.
   *
   * @param driftPivots the run in which the drift angle is built up, in pivot distances
   */
  void turn(
      double courseRadPerS,
      double swingRadPerS,
      double swayMps,
      double driftPivots,
      ShipState ship,
      double stepS) {
    // Each end's force is counted as the yaw acceleration that it gives. Their sum turns the ship,
    // and their difference times the arm moves it sideways.
    double surge = ship.surgeMps();
    double armM = ARM_LEVERS * leverM;
    double authority =
        model.authority(surge / nominalSpeedMps, Math.max(expectedRace, engine.race()));
    double sternReach = Math.abs(authority) * model.rudderGainPerS2() * model.maxRudderRad();
    double fade = 1 + model.thrusterFade() * surge * surge;
    double bowReach = model.thrusterRadPerS2() / fade;
    double slow = clamp((FAST_MPS - Math.abs(surge)) / (FAST_MPS - SLOW_MPS), 0, 1);
    slow = Math.max(slow, lingering);
    thrusterPart = slow;

    // The part of the turn that side force can carry, with a reserve, needs no drift.
    double carriedRadPerS =
        slow * clamp(courseRadPerS, bowReach * armM / (SKID * Math.max(0.1, Math.abs(surge))));
    double yawRadPerS =
        courseRadPerS
            + swingRadPerS
            + driftRadPerS(courseRadPerS - carriedRadPerS, driftPivots, surge, stepS);
    double correctionRadPerS2 = (yawRadPerS - ship.yawRateRadPerS()) / model.lagS();
    double yawRadPerS2 =
        model.resistanceRadPerS2(surge / nominalSpeedMps, yawRadPerS)
            + correctionRadPerS2
            + trimRadPerS2;
    double sideMps2 =
        (swayMps - ship.swayMps()) / SWAY_LAG_S + SKID * surge * ship.yawRateRadPerS();

    // Where either end runs out, the turn comes first.
    double bow = slow * (yawRadPerS2 + sideMps2 / armM) / 2;
    bow = clamp(yawRadPerS2 - clamp(yawRadPerS2 - bow, sternReach), bowReach);
    bowThruster = bowReach > 0 ? bow / bowReach : 0;
    rudderRad =
        clamp(
            fadedQuotient((yawRadPerS2 - bow) / model.rudderGainPerS2(), authority, DEAD_RUDDER),
            model.maxRudderRad());

    double fullRadPerS2 = model.rudderGainPerS2() * model.maxRudderRad();
    double lacking =
        Math.abs(yawRadPerS2 - bow) / fullRadPerS2
            - model.authority(Math.max(0, surge) / nominalSpeedMps, 0);
    raceWanted = model.raceShare() > 0 ? Math.sqrt(Math.max(0, lacking) / model.raceShare()) : 0;

    double reach = sternReach + bowReach;
    if (Math.abs(yawRadPerS2) < reach || yawRadPerS2 * correctionRadPerS2 < 0) {
      trimRadPerS2 += correctionRadPerS2 * stepS / (INTEGRAL_LAGS * model.lagS());
    }
    trimRadPerS2 = clamp(trimRadPerS2, reach / 2);
  }

  /**
   * A hull bends its path only by drifting, at an angle of the pivot distance times the curvature.
   * The bow must swing by that angle on top of the course.
   */
  private double driftRadPerS(double courseRadPerS, double pivots, double surgeMps, double stepS) {
    double slowMps = SLOW_SHARE * nominalSpeedMps;
    double steadyRad = model.pivotM() * fadedQuotient(courseRadPerS, Math.abs(surgeMps), slowMps);
    double lagS = pivots * model.pivotM() / Math.max(Math.abs(surgeMps), slowMps / 4);
    double rate = (steadyRad - driftRad) / Math.max(lagS, Math.max(stepS, model.lagS()));
    driftRad += rate * stepS;
    return rate;
  }

  /** The shaft speed, over that when cruising, that the rudder needs for the last turn ordered. */
  double raceWanted() {
    return raceWanted;
  }

  double rudderRad() {
    return rudderRad;
  }

  double bowThruster() {
    return bowThruster;
  }
}
