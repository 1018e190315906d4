package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Bend;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.waterway.PathPoint;

/**
 * The planner's model, sailing beside the ship under the same commands. Its progress is the
 * timetable.
 *
 * <p>It leaves two things open. A hull in a turn may point anywhere from along its course to the
 * full drift angle inside it, since a thruster can carry the turn. And a ship that is told to stop
 * may be anywhere from where it would straighten up to its ordered offset, until it has way again.
 */
final class Reference implements Serializable {
  /** A stop ends at this share of slow speed, or of the speed ordered if that is less. */
  private static final double STEERAGE_SHARE = 0.9;

  private final Handling handling;
  private double alongM;
  private double rampMps;
  private double speedMps;
  private double offsetM;
  private double courseRad;
  private double driftRad;
  private double lowM;
  private double highM;
  private double lowRad;
  private double highRad;

  /** From an order to stop, until the ship has gathered way again. */
  private boolean stopping;

  Reference(Handling handling) {
    this.handling = handling;
  }

  /** One that sails on by itself from here. */
  Reference fork() {
    Reference fork = new Reference(handling);
    fork.realign(place(), courseRad);
    fork.retime(place(), speedMps);
    fork.rampMps = rampMps;
    fork.stopping = stopping;
    return fork;
  }

  PathPoint place() {
    return new PathPoint(alongM, offsetM);
  }

  double courseRad() {
    return courseRad;
  }

  /** Over ground. */
  double speedMps() {
    return speedMps;
  }

  /**
   * Starts a new timetable from the ship's place and speed over ground. A change of speed that has
   * begun goes on, or a slow engine that is given new orders often would never brake in full.
   */
  void retime(PathPoint at, double groundMps) {
    alongM = at.alongM();
    rampMps += groundMps - speedMps;
    speedMps = groundMps;
  }

  /** Puts the model on the ship's offset and course. */
  void realign(PathPoint at, double shipCourseRad) {
    offsetM = at.offsetM();
    lowM = offsetM;
    highM = offsetM;
    courseRad = shipCourseRad;
  }

  /**
   * Sails on under the commands that were in force.
   *
   * @param groundMps the speed over ground that was ordered
   * @param currentMps along the track
   */
  void advance(
      double commandM, double groundMps, double currentMps, double curvaturePerM, double stepS) {
    double waterMps = speedMps - currentMps;
    stopping |= groundMps <= 0;
    rampMps +=
        stepS * SpeedLoop.rampMps2(handling, rampMps - currentMps, groundMps - currentMps, stepS);
    double gainMps = (rampMps - speedMps) * SpeedLoop.followed(handling, stepS);
    double sightRad =
        handling.maxCourseRad() * Math.tanh(handling.offsetGainPerM() * (commandM - offsetM));
    // The predictive helm sails this very path, so for it steering cannot wait for steerage way.
    boolean steers = !stopping || (handling.predicts() && groundMps > 0);
    double wantedRad = steers ? sightRad : 0;
    double turnRad =
        (wantedRad - courseRad)
            * Math.min(1, CommandLaw.way(handling, waterMps) * stepS / handling.courseLagS());
    double runM = (speedMps + gainMps / 2) * stepS;
    alongM += runM * Math.cos(courseRad + turnRad / 2) / Bend.stretch(curvaturePerM, offsetM);
    offsetM += Math.max(0, runM) * Math.sin(courseRad + turnRad / 2);
    courseRad += turnRad;
    speedMps += gainMps;

    // The drift angle is the pivot distance times the curvature, and lags by as far.
    double pivotM = handling.yaw().pivotM();
    double turnedRad = turnRad + curvaturePerM * runM;
    driftRad =
        (driftRad + turnedRad)
            / (1 + Math.abs(runM) / pivotM + stepS / (6 * handling.courseLagS()));
    double steadyRad = pivotM * curvaturePerM;
    double openRad = stopping ? sightRad : courseRad;
    double kept = Math.exp(-Math.abs(runM) / (handling.speedMps() * handling.courseLagS()));
    lowRad =
        Math.min(
            courseRad + kept * (lowRad - courseRad),
            Math.min(courseRad, openRad) + Math.min(0, Math.min(driftRad, steadyRad)));
    highRad =
        Math.max(
            courseRad + kept * (highRad - courseRad),
            Math.max(courseRad, openRad) + Math.max(0, Math.max(driftRad, steadyRad)));
    lowM = stopping ? Math.min(lowM, Math.min(offsetM, commandM)) : offsetM;
    highM = stopping ? Math.max(highM, Math.max(offsetM, commandM)) : offsetM;
  }

  /** A model that has all but stopped lies at its ordered offset. */
  void berth(double commandM) {
    offsetM = Math.abs(speedMps) < Guidance.FERRY_MPS ? commandM : offsetM;
  }

  /** Once a ship has way again, the model goes on from wherever it has rightly got to. */
  void resume(PathPoint at, double shipCourseRad, double groundMps, double currentMps) {
    double slowMps = Handling.SLOW_SHARE * handling.speedMps() + currentMps;
    if (stopping && groundMps > 0 && speedMps >= STEERAGE_SHARE * Math.min(groundMps, slowMps)) {
      stopping = false;
      offsetM = clamp(at.offsetM(), lowM, highM);
      courseRad = clamp(shipCourseRad, Math.min(0, lowRad), Math.max(0, highRad));
    }
  }

  TrackingError error(PathPoint at) {
    double acrossM = at.offsetM() - clamp(at.offsetM(), lowM, highM);
    return new TrackingError(Math.abs(acrossM), Math.abs(behindM(at)));
  }

  /** How far the ship is behind its timetable. */
  double behindM(PathPoint at) {
    return alongM - at.alongM();
  }
}
