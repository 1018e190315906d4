package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.helm.Limits.fadedQuotient;
import static org.inlandccas.ccas.helm.Limits.within;

import java.io.Serializable;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Velocity;
import org.inlandccas.waterway.Waterway;

/**
 * Line-of-sight guidance and autopilot. It makes a ship behave like the planner's model:
 *
 * <pre>
 * χ' = (χmax tanh(Ke (offset − y)) − χ) / T1      χ: course over ground, relative to the track
 * v' = (speedFactor · U − v) / Tv                 limited by braking and accelerating
 * </pre>
 *
 * The set-points and the actuators each have their own state, so whichever of the two the vessel
 * ignores cannot disturb the other.
 */
public final class Helm implements Serializable {
  /** Slower through the water than this, a heading no longer moves the ship sideways. */
  private static final double STEERAGE_MPS = 0.5;

  /** A ship that waits in a current is steered back to its offset as if it made this speed. */
  private static final double FERRY_MPS = 1;

  /** Below this share of the nominal speed the drift angle grows wild, and is trusted less. */
  private static final double DRIFT_SPEED_SHARE = 0.3;

  /** The steepest course through the water, over χmax; the excess is for crabbing in a current. */
  private static final double CRAB_ALLOWANCE = 1.5;

  private static final double MAX_COURSE_TRIM_RAD = 0.5;

  /** The least share of its gain that the course loop keeps, to hold the heading at rest. */
  private static final double LEAST_WAY = 0.45;

  // Lost offset is won back sideways in this time, at up to this speed.
  private static final double HOLDING_S = 30;
  private static final double HOLDING_MPS = 0.08;

  /**
   * At rest it aims no further off than this, or in a current its bow would swing out by a beam.
   */
  private static final double SIDLING_M = 4;

  private final Route track;
  private final Waterway waterway;
  private final Handling handling;
  private final double nominalSpeedMps;
  private final CurrentObserver observer = new CurrentObserver();
  private final Steering steering;
  private final Stopping stopping;
  private final Engine engine;

  private PathPoint position = new PathPoint(0, 0);
  private Velocity current = Velocity.ZERO;
  private TrackMotion motion = new TrackMotion(0, 0, 0, 0, 0);
  private double courseTrimRad;
  private double nearestOffsetM;

  /** A helm for a ship that starts near the beginning of a track that is already smoothed. */
  public Helm(Route track, Waterway waterway, Handling handling, double nominalSpeedMps) {
    this.track = track;
    this.waterway = waterway;
    this.handling = handling;
    this.nominalSpeedMps = nominalSpeedMps;
    engine = new Engine(handling);
    steering = new Steering(handling, nominalSpeedMps, engine);
    stopping = new Stopping(track, handling);
  }

  /**
   * Takes in the ship's state and gives the orders to hold until the next call.
   *
   * @param offsetM u^y, the offset to sail at, to starboard of the track
   * @param speedFactor u^s, the share of the nominal speed over ground; 0 holds station
   * @param stepS the time since the last call; 0 on the first
   */
  public HelmOrders steer(ShipState ship, double offsetM, double speedFactor, double stepS) {
    Pose pose = ship.pose();
    position = track.project(pose.point(), position.alongM());
    // A stretch of several chords gives the direction of the arc that they draw.
    Bend bend = Bend.of(track, position.alongM(), handling.turnRadiusM() / 12);
    Point perSecond = new Pose(0, 0, pose.headingRad()).pointAt(ship.surgeMps(), ship.swayMps());
    Velocity own = new Velocity(perSecond.northM(), perSecond.eastM());
    current = observer.update(pose.point(), own, waterway.currentAt(pose.point()), stepS);
    motion = TrackMotion.of(pose.headingRad(), own, current, bend.directionRad());

    double legMps = track.speedAt(position.alongM(), nominalSpeedMps);
    double targetMps = speedFactor * legMps + (1 - speedFactor) * stemmingMps(ship);
    double y = position.offsetM();
    nearestOffsetM = within(nearestOffsetM, Math.min(y, offsetM), Math.max(y, offsetM));
    // A ship at rest moves sideways to its offset, unless a current astern leaves it no steering.
    boolean resting = speedFactor == 0 && Math.abs(motion.alongMps()) < FERRY_MPS;
    double sidlingM = resting && ship.surgeMps() > -STEERAGE_MPS ? SIDLING_M : 0;
    double heldM = nearestOffsetM + within(offsetM - nearestOffsetM, sidlingM);
    double swayMps = holdingSwayMps(ship, heldM);
    double aimM = resting || ship.surgeMps() < 0 ? heldM : offsetM;
    engine.drive(targetMps, ship.surgeMps(), Math.abs(swayMps - ship.swayMps()), stepS);

    double correctionRadPerS = courseErrorRad(ship, aimM) / handling.courseLagS();
    // On the inside of a bend the ship's foot on the track moves faster than the ship.
    double progressMps =
        motion.alongMps() / Math.max(0.3, 1 - bend.curvaturePerM() * position.offsetM());
    double comingPerM = comingCurvaturePerM();
    double stop = stopping.share(ship.surgeMps(), targetMps, position.alongM());
    double swingRad = stop > 0 ? stopping.swingRad(ship, current, position.alongM(), aimM) : 0;
    // A hull answers by the distance that it sails, so a slower one is turned more slowly.
    double way = within(Math.abs(ship.surgeMps()) / nominalSpeedMps, LEAST_WAY, 1);
    steering.turn(
        (1 - stop) * (way * correctionRadPerS + comingPerM * progressMps),
        stop * LEAST_WAY * swingRad / handling.courseLagS(),
        swayMps,
        ship,
        stepS);
    return new HelmOrders(
        courseSetpointRad(ship, correctionRadPerS + bend.curvaturePerM() * progressMps, stepS),
        engine.setpointMps(),
        steering.rudderRad(),
        engine.throttle(),
        steering.bowThruster());
  }

  /**
   * The sway that keeps the ship at an offset. Without way, it must also meet a current from abeam,
   * which under way the heading does.
   */
  private double holdingSwayMps(ShipState ship, double offsetM) {
    double adrift = within(1 - Math.abs(ship.surgeMps()) / FERRY_MPS, 0, 1);
    return within((offsetM - position.offsetM()) / HOLDING_S, HOLDING_MPS)
        - adrift * motion.currentAcrossMps();
  }

  /** The surge at which the ship makes no way along the track. */
  private double stemmingMps(ShipState ship) {
    double carriedMps = motion.currentAlongMps() - ship.swayMps() * Math.sin(motion.headingRad());
    return -carriedMps / Math.max(0.5, Math.cos(motion.headingRad()));
  }

  /**
   * How far the bow must turn to sail the line of sight. The law is put as a speed across the
   * track, which unlike a course still has a meaning at rest and going astern.
   */
  private double courseErrorRad(ShipState ship, double offsetM) {
    double surge = ship.surgeMps();
    double sway = ship.swayMps();
    double lineOfSightRad =
        handling.maxCourseRad()
            * Math.tanh(handling.offsetGainPerM() * (offsetM - position.offsetM()));
    double acrossMps =
        Math.max(motion.groundMps(), Math.min(Math.abs(surge), FERRY_MPS))
                * Math.sin(lineOfSightRad)
            - comingSetMps();
    double waterMps = Math.copySign(Math.sqrt(surge * surge + sway * sway), surge);
    double sine = within(fadedQuotient(acrossMps, waterMps, STEERAGE_MPS), 1);
    double courseRad = within(Math.asin(sine), CRAB_ALLOWANCE * handling.maxCourseRad());
    double driftRad = Math.atan(fadedQuotient(-sway, surge, DRIFT_SPEED_SHARE * nominalSpeedMps));
    return Angles.wrap(courseRad + driftRad - motion.headingRad());
  }

  /**
   * The current across the track where the ship will be once its course has answered, averaged over
   * about its length. It thus enters a river's stream already heading into it.
   */
  private double comingSetMps() {
    double sumMps = 0;
    for (int sample = -1; sample <= 1; sample++) {
      double aheadS = handling.courseLagS() + sample * handling.pivotM() / nominalSpeedMps;
      double alongM = position.alongM() + aheadS * motion.alongMps();
      Point point = track.pointAt(new PathPoint(alongM, position.offsetM()));
      Velocity felt = observer.corrected(waterway.currentAt(point));
      sumMps += felt.along(track.poseAt(alongM).headingRad() + Math.PI / 2);
    }
    return sumMps / 3;
  }

  /**
   * A hull needs time to swing, so it starts a bend early, and eases into it over about a length.
   */
  private double comingCurvaturePerM() {
    double previewM = 2.2 * handling.yawLagS() * motion.alongMps() - 0.15 * handling.pivotM();
    double halfStretchM = Math.max(1.8 * handling.pivotM(), handling.turnRadiusM() / 12);
    // Where a route ends, the bend that it is in does not.
    double alongM = Math.min(position.alongM() + previewM, track.lengthM() - halfStretchM);
    return Bend.of(track, alongM, halfStretchM).curvaturePerM();
  }

  /** The set-point that gives a rate of turn; the trim makes up for a lag other than T1. */
  private double courseSetpointRad(ShipState ship, double turnRadPerS, double stepS) {
    courseTrimRad =
        within(courseTrimRad + (turnRadPerS - ship.yawRateRadPerS()) * stepS, MAX_COURSE_TRIM_RAD);
    return Angles.wrap(
        ship.pose().headingRad() + handling.courseLagS() * turnRadPerS + courseTrimRad);
  }

  /** Where the ship was on its track at the last call. */
  public PathPoint position() {
    return position;
  }

  /** Its course over ground relative to the track, χ. It fades to 0 as the ship comes to rest. */
  public double courseRad() {
    return Math.atan2(motion.acrossMps(), Math.max(Math.abs(motion.alongMps()), STEERAGE_MPS));
  }

  /** Its speed over ground along the track. */
  public double groundSpeedMps() {
    return motion.alongMps();
  }

  /** The current that it feels. */
  public Velocity current() {
    return current;
  }

  /**
   * The speed over ground that a speed factor of 1 gives at a distance along the track. It is never
   * below a tenth of the speed through the water, so that it can be divided by.
   */
  public double nominalGroundSpeedMps(double alongM) {
    Pose at = track.poseAt(alongM);
    double legMps = track.speedAt(alongM, nominalSpeedMps);
    double currentMps = observer.corrected(waterway.currentAt(at.point())).along(at.headingRad());
    return Math.max(0.1 * legMps, legMps + currentMps);
  }
}
