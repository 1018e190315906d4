package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Bend;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Route;
import org.jspecify.annotations.Nullable;

/**
 * Makes a ship answer an offset and a speed factor as the planner's model does:
 *
 * <pre>
 * χ' = (χmax tanh(Ke (offset − y)) − χ) / T1      χ: course over ground, relative to the track
 * v' = (speedFactor · U − v) / Tv                 limited by braking and accelerating
 * </pre>
 *
 * That model sails along as a {@link Reference}. A ship that is given a timetable keeps to it.
 */
final class CommandLaw implements Serializable {
  /** Below this share of the nominal speed the drift angle grows wild, and is trusted less. */
  private static final double DRIFT_SPEED_SHARE = 0.3;

  /** The least share of its gain that the course loop keeps, to hold the heading at rest. */
  private static final double LEAST_WAY = 0.45;

  /**
   * At rest it aims no further off than this, or in a current its bow would swing out by a beam.
   */
  private static final double SIDLING_M = 4;

  private final Route track;
  private final Handling handling;
  private final double nominalSpeedMps;
  private final Guidance guidance;
  private final Gear gear;
  private final Stopping stopping;
  private final Reference reference;
  private final @Nullable PredictiveLaw predictive;
  private @Nullable Rollout rollout;
  private double timeS;

  private double nearestOffsetM;
  private double orderedM;
  private double orderedFactor;
  private boolean started;
  private boolean punctual;
  private boolean retiming = true;

  CommandLaw(
      Route track,
      Handling handling,
      Guidance guidance,
      Gear gear,
      @Nullable PredictiveLaw predictive) {
    this.predictive = predictive;
    this.track = track;
    this.handling = handling;
    this.guidance = guidance;
    this.gear = gear;
    nominalSpeedMps = handling.speedMps();
    reference = new Reference(handling);
    stopping = new Stopping(track, handling, gear.leverM);
  }

  void startTimetable() {
    punctual = true;
    retiming = true;
  }

  TrackingError error() {
    return reference.error(guidance.position());
  }

  /** A hull answers by the distance that it sails, so a slower one is turned more slowly. */
  static double way(Handling handling, double surgeMps) {
    return clamp(Math.abs(surgeMps) / handling.speedMps(), LEAST_WAY, 1);
  }

  HelmOrders steer(ShipState ship, double offsetM, double speedFactor, double stepS) {
    Bend bend = guidance.observe(ship, stepS);
    rollout = retiming ? null : rollout;
    keepTime(bend, offsetM, speedFactor, stepS);
    timeS += stepS;
    return predictive != null && punctual
        ? predict(predictive, ship, stepS)
        : react(ship, bend, offsetM, speedFactor, stepS);
  }

  /** Follows the model's way, as far as the commands in force foretell it. */
  private HelmOrders predict(PredictiveLaw law, ShipState ship, double stepS) {
    if (orderedFactor <= 0) {
      reference.berth(orderedM);
    }
    if (rollout == null || !rollout.holds(reference, orderedM, orderedFactor, timeS)) {
      rollout = new Rollout(reference, guidance, orderedM, orderedFactor, timeS, law.sightS());
    }
    return law.follow(ship, rollout, null, timeS, stepS);
  }

  private HelmOrders react(
      ShipState ship, Bend bend, double offsetM, double speedFactor, double stepS) {
    PathPoint position = guidance.position();
    TrackMotion motion = guidance.motion();
    double legMps = track.speedAt(position.alongM(), nominalSpeedMps);
    double targetMps = speedFactor * legMps + (1 - speedFactor) * guidance.stemmingMps(ship);
    double y = position.offsetM();
    nearestOffsetM = clamp(nearestOffsetM, Math.min(y, offsetM), Math.max(y, offsetM));
    // A ship at rest moves sideways to its offset, unless a current astern leaves it no steering.
    boolean resting = speedFactor == 0 && Math.abs(motion.alongMps()) < Guidance.FERRY_MPS;
    double sidlingM = resting && ship.surgeMps() > -Handling.STEERAGE_MPS ? SIDLING_M : 0;
    double heldM = nearestOffsetM + clamp(offsetM - nearestOffsetM, sidlingM);
    double swayMps = guidance.holdingSwayMps(ship, heldM, Guidance.HOLDING_MPS);
    double aimM = resting || ship.surgeMps() < 0 ? heldM : offsetM;
    double slideMps = Math.abs(swayMps - ship.swayMps());
    gear.engine.drive(
        targetMps,
        reference.behindM(position),
        ship.surgeMps(),
        slideMps,
        gear.steering.raceWanted(),
        stepS);

    double headingRad = guidance.headingRad(ship, guidance.sightRad(aimM - y), DRIFT_SPEED_SHARE);
    double correctionRadPerS =
        Angles.wrap(headingRad - motion.headingRad()) / handling.courseLagS();
    double progressMps = motion.alongMps() / Bend.stretch(bend.curvaturePerM(), y);
    double comingPerM = guidance.comingCurvaturePerM(1);
    double stop = stopping.share(ship.surgeMps(), targetMps, position.alongM());
    double swingRad =
        stop > 0 ? stopping.swingRad(ship, guidance.current(), position.alongM(), aimM) : 0;
    double way = way(handling, ship.surgeMps());
    gear.steering.turn(
        (1 - stop) * (way * correctionRadPerS + comingPerM * progressMps),
        stop * LEAST_WAY * swingRad / handling.courseLagS(),
        swayMps,
        1,
        ship,
        stepS);
    return gear.orders(ship, position.alongM(), correctionRadPerS, bend, progressMps, stepS);
  }

  /** Sails the model up to now under the last commands. */
  private void keepTime(Bend bend, double offsetM, double speedFactor, double stepS) {
    PathPoint position = guidance.position();
    TrackMotion motion = guidance.motion();
    if (started) {
      double currentMps = motion.currentAlongMps();
      double groundMps =
          orderedFactor * (track.speedAt(position.alongM(), nominalSpeedMps) + currentMps);
      reference.resume(position, guidance.courseRad(), groundMps, currentMps);
      reference.advance(orderedM, groundMps, currentMps, bend.curvaturePerM(), stepS);
    } else {
      reference.realign(position, guidance.courseRad());
    }
    if (retiming || !punctual) {
      reference.retime(position, Math.copySign(motion.groundMps(), motion.alongMps()));
    }
    started = true;
    retiming = false;
    orderedM = offsetM;
    orderedFactor = speedFactor;
  }
}
