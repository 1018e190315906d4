package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Handling.STEERAGE_MPS;
import static org.inlandccas.ccas.handling.Numbers.clamp;
import static org.inlandccas.ccas.handling.Numbers.fadedQuotient;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Bend;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Velocity;
import org.inlandccas.waterway.Waterway;

/** Where a ship is and how it moves on its track, and the line of sight that follows from that. */
final class Guidance implements Serializable {

  /** A ship that waits in a current is steered back to its offset as if it made this speed. */
  static final double FERRY_MPS = 1;

  /** The steepest course through the water, over χmax; the excess is for crabbing in a current. */
  private static final double CRAB_ALLOWANCE = 1.5;

  // Lost offset is won back sideways in this time, at up to this speed.
  private static final double HOLDING_S = 30;
  static final double HOLDING_MPS = 0.08;

  /**
   * A guide's bend is eased over at least this share of the turning radius. An arc is a row of
   * chords, and over less the rudder would swing hard over at each of them.
   */
  private static final double LEAST_RADII = 0.3;

  private final Route track;
  private final Waterway waterway;
  private final Handling handling;
  private final double nominalSpeedMps;
  private final CurrentObserver observer = new CurrentObserver();

  private PathPoint position = new PathPoint(0, 0);
  private Velocity current = Velocity.ZERO;
  private double chartedAlongMps;
  private double directionRad;
  private TrackMotion motion = new TrackMotion(0, 0, 0, 0, 0);

  Guidance(Route track, Waterway waterway, Handling handling) {
    this.track = track;
    this.waterway = waterway;
    this.handling = handling;
    nominalSpeedMps = handling.speedMps();
  }

  /** Takes in the ship's state, and gives the bend that it is in. */
  Bend observe(ShipState ship, double stepS) {
    Pose pose = ship.pose();
    position = track.project(pose.point(), position.alongM());
    Bend bend = bend(position.alongM());
    directionRad = bend.directionRad();
    Point perSecond = new Pose(0, 0, pose.headingRad()).pointAt(ship.surgeMps(), ship.swayMps());
    Velocity own = new Velocity(perSecond.northM(), perSecond.eastM());
    Velocity charted = waterway.currentAt(pose.point());
    chartedAlongMps = charted.along(bend.directionRad());
    current = observer.update(pose.point(), own, charted, stepS);
    motion = TrackMotion.of(pose.headingRad(), own, current, bend.directionRad());
    return bend;
  }

  /**
   * The sway that keeps the ship at an offset. Without way, it must also meet a current from abeam,
   * which under way the heading does.
   */
  double holdingSwayMps(ShipState ship, double offsetM, double mostMps) {
    double adrift = clamp(1 - Math.abs(ship.surgeMps()) / FERRY_MPS, 0, 1);
    return clamp((offsetM - position.offsetM()) / HOLDING_S, mostMps)
        - adrift * motion.currentAcrossMps();
  }

  /** The surge at which the ship makes no way along the track. */
  double stemmingMps(ShipState ship) {
    double carriedMps = motion.currentAlongMps() - ship.swayMps() * Math.sin(motion.headingRad());
    return -carriedMps / Math.max(0.5, Math.cos(motion.headingRad()));
  }

  /** The line of sight to a place so far to starboard. */
  double sightRad(double asideM) {
    return handling.maxCourseRad() * Math.tanh(handling.offsetGainPerM() * asideM);
  }

  /**
   * The heading against the track's that sails a line of sight. The law is put as a speed across
   * the track, which unlike a course still has a meaning at rest and going astern.
   */
  double headingRad(ShipState ship, double lineOfSightRad, double trustedShare) {
    double surge = ship.surgeMps();
    double sway = ship.swayMps();
    double acrossMps =
        Math.max(motion.groundMps(), Math.min(Math.abs(surge), FERRY_MPS))
                * Math.sin(lineOfSightRad)
            - comingSetMps();
    double waterMps = Math.copySign(Math.sqrt(surge * surge + sway * sway), surge);
    double sine = clamp(fadedQuotient(acrossMps, waterMps, STEERAGE_MPS), 1);
    double courseRad = clamp(Math.asin(sine), CRAB_ALLOWANCE * handling.maxCourseRad());
    double driftRad = Math.atan(fadedQuotient(-sway, surge, trustedShare * nominalSpeedMps));
    return courseRad + driftRad;
  }

  /**
   * The current across the track where the ship will be once its course has answered, averaged over
   * about its length. It thus enters a river's stream already heading into it.
   */
  private double comingSetMps() {
    double sumMps = 0;
    for (int sample = -1; sample <= 1; sample++) {
      double aheadS = handling.courseLagS() + sample * handling.yaw().pivotM() / nominalSpeedMps;
      double alongM = position.alongM() + aheadS * motion.alongMps();
      Velocity felt = current(new PathPoint(alongM, position.offsetM()));
      sumMps += felt.along(track.poseAt(alongM).headingRad() + Math.PI / 2);
    }
    return sumMps / 3;
  }

  /**
   * A hull needs time to swing, so it starts a bend early, and eases into it over about a length.
   */
  double comingCurvaturePerM(double ease) {
    return curvaturePerM(position.alongM() + previewM(handling.bendLead()), halfStretchM(ease));
  }

  /**
   * The same for a guide. Where a route ends, a bend that it has been in for that stretch goes on,
   * and a kink does not.
   */
  double guidingCurvaturePerM(double ease) {
    double alongM = position.alongM() + previewM(handling.guideLead());
    double halfM = guidedStretchM(ease);
    double lastPerM = curvaturePerM(track.lengthM(), localM());
    double meanPerM = curvaturePerM(track.lengthM(), halfM);
    double onwardPerM = clamp(meanPerM, Math.min(0, lastPerM), Math.max(0, lastPerM));
    // The mean weighs the stretch by a triangle, and this much of that lies beyond the end.
    double past = clamp((alongM - track.lengthM()) / halfM, 1);
    double beyond = 0.5 + past * (1 - Math.abs(past) / 2);
    return Bend.of(track, alongM, halfM).curvaturePerM() + beyond * onwardPerM;
  }

  private double previewM(double lead) {
    return 2.2 * lead * handling.yaw().lagS() * motion.alongMps() - 0.15 * handling.yaw().pivotM();
  }

  private double curvaturePerM(double alongM, double halfStretchM) {
    // Where a route ends, the bend that it is in does not.
    return Bend.of(track, Math.min(alongM, track.lengthM() - halfStretchM), halfStretchM)
        .curvaturePerM();
  }

  /** The track's direction over such a stretch, against that at the ship. */
  double easedRad(double ease) {
    double halfM =
        Math.min(
            guidedStretchM(ease), Math.min(position.alongM(), track.lengthM() - position.alongM()));
    return halfM > localM()
        ? Angles.wrap(Bend.of(track, position.alongM(), halfM).directionRad() - directionRad)
        : 0;
  }

  private double guidedStretchM(double ease) {
    return Math.max(halfStretchM(ease), ease * LEAST_RADII * handling.turnRadiusM());
  }

  private double halfStretchM(double ease) {
    return ease * handling.bendEase() * Math.max(1.8 * handling.yaw().pivotM(), localM());
  }

  /** A stretch of several chords gives the direction of the arc that they draw. */
  private double localM() {
    return handling.turnRadiusM() / 12;
  }

  Bend bend(double alongM) {
    return Bend.of(track, alongM, localM());
  }

  /** The speed through the water that a speed factor of 1 gives. */
  double legMps(double alongM) {
    return track.speedAt(alongM, nominalSpeedMps);
  }

  /** The current along the track that the chart lacks. */
  double unchartedMps() {
    return motion.currentAlongMps() - chartedAlongMps;
  }

  double chartedAlongMps() {
    return chartedAlongMps;
  }

  PathPoint position() {
    return position;
  }

  TrackMotion motion() {
    return motion;
  }

  Velocity current() {
    return current;
  }

  /** The current that the ship would feel at another place. */
  Velocity current(PathPoint at) {
    return observer.corrected(waterway.currentAt(track.pointAt(at)));
  }

  double courseRad() {
    return Math.atan2(motion.acrossMps(), Math.max(Math.abs(motion.alongMps()), STEERAGE_MPS));
  }

  double nominalGroundSpeedMps(double alongM) {
    Pose at = track.poseAt(alongM);
    double legMps = track.speedAt(alongM, nominalSpeedMps);
    double currentMps = observer.corrected(waterway.currentAt(at.point())).along(at.headingRad());
    return Math.max(0.1 * legMps, legMps + currentMps);
  }
}
