package org.inlandccas.ccas.helm;

import static org.inlandccas.ccas.handling.Numbers.clamp;
import static org.inlandccas.ccas.handling.Numbers.fadedQuotient;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Bend;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.plan.Guide;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.PathPoint;

/** Keeps a ship on a {@link Guide}: it steers ahead for what is coming, and corrects the rest. */
final class GuideLaw implements Serializable {
  // A side-step's curvature is taken so many lags of the yaw and pivot distances ahead, and
  // averaged over so many pivot distances either way.
  private static final double PREVIEW_LAGS = 1.3;
  private static final double PREVIEW_PIVOTS = 0.2;
  private static final double EASE_PIVOTS = 0.6;

  /** Only errors go through the loops of offset and course, so both can be stiffer. */
  private static final double COURSE_GAIN = 1.5;

  private static final double OFFSET_GAIN = 1.25;

  /** A guide is smooth, so the drift that it needs can be built up within this many pivots. */
  private static final double DRIFT_PIVOTS = 0.45;

  /** So a bend is begun over a shorter stretch than under commands. */
  private static final double BEND_EASE = 0.85;

  /** The course is eased into a bend as well, or its loop would work against that. */
  private static final double HEADING_EASE = 0.45;

  /** The least share of its gain that the course loop keeps, to hold the heading at rest. */
  private static final double LEAST_WAY = 0.3;

  // Below these shares of the nominal speed it holds its heading more than its course: with a
  // thruster to take out the sway, and without one.
  private static final double CARRIED_SHARE = 0.75;
  private static final double DRIFTING_SHARE = 0.17;

  /**
   * As the ship gathers way, the thruster gives up its part over so many course lags. In a bend the
   * hull's drift must take that over, and it builds up slowly.
   */
  private static final double HANDOVER_LAGS = 2.5;

  /** Room across the track is dearer than along it, so steering comes further before braking. */
  private static final double LENIENCY = 3;

  // A ship backs further than this only while it is within about that of its offset.
  private static final double BACKING_M = 20;
  private static final double ABEAM_M = 1.5;

  /** The most that it turns from its guide then. */
  private static final double ASTERN_RAD = 0.03;

  /**
   * A hull that goes astern with no thruster is turned by kicks ahead, so many times more readily.
   */
  private static final double KICKING = 2.5;

  /** A ship that is to lie elsewhere goes there at this share of its nominal speed. */
  static final double SHIFTING_SHARE = 0.2;

  /** And sideways at up to this speed. */
  static final double SIDLING_MPS = 0.14;

  /** It turns to let a current help with that, but swings its ends out by at most so much. */
  private static final double SIDLING_SWING_M = 1.3;

  /**
   * Going astern, a kick reverses the rudder's effect. So that is laid for this share of the race
   * that has been ordered, before it comes.
   */
  private static final double KICK_READINESS = 0.27;

  // A slow ship with a thruster heads up into its leeway once that has set it off by so much. It
  // does so less below this speed, and by at most so many times its swing in sidling, or this
  // angle.
  private static final double CANTING_M = 1.5;
  private static final double CANTING_MPS = 0.2;
  private static final double CANTING_SWINGS = 3;
  private static final double CANTING_RAD = 0.5;

  private final Handling handling;
  private final Guidance guidance;
  private final Gear gear;
  private final Hunting hunting;
  private final double sidlingRad;
  private double backedToM = Double.POSITIVE_INFINITY;

  GuideLaw(Handling handling, Hull hull, Guidance guidance, Gear gear) {
    this.handling = handling;
    this.guidance = guidance;
    this.gear = gear;
    hunting = new Hunting(handling);
    sidlingRad = 2 * SIDLING_SWING_M / hull.lengthM();
  }

  HelmOrders follow(ShipState ship, Guide guide, double timeS, double stepS) {
    Bend bend = guidance.observe(ship, stepS);
    TrackMotion motion = guidance.motion();
    double alongM = guidance.position().alongM();
    double offsetM = guide.offsetM(alongM);
    double stretch = Bend.stretch(bend.curvaturePerM(), guidance.position().offsetM());
    double swayMps =
        guidance.holdingSwayMps(
            ship, offsetM, guide.speedMps(timeS) == 0 ? SIDLING_MPS : Guidance.HOLDING_MPS);
    drive(ship, guide, timeS, swayMps, stepS);

    double steepness = Handling.steepness(motion.currentAlongMps(), ship.surgeMps());
    double way = Math.min(1, Math.abs(ship.surgeMps()) / handling.speedMps());
    double asideM =
        hunting.gain()
            * OFFSET_GAIN
            * Math.sqrt(Math.sqrt(Math.max(LEAST_WAY / 2, way)))
            * (offsetM - guidance.position().offsetM());
    double headingRad =
        guidance.easedRad(HEADING_EASE)
            + steepness * Math.atan(guide.slope(alongM) / stretch)
            + correctionRad(ship, asideM, guide.speedMps(timeS) == 0)
            + cantRad(ship, asideM, guide.waterMps(timeS));
    double correctionRadPerS =
        hunting.gain()
            * COURSE_GAIN
            * Angles.wrap(headingRad - motion.headingRad())
            / handling.courseLagS();

    double progressMps = motion.alongMps() / stretch;
    double previewM =
        PREVIEW_LAGS * handling.yaw().lagS() * progressMps
            + PREVIEW_PIVOTS * handling.yaw().pivotM();
    double comingPerM =
        guidance.guidingCurvaturePerM(BEND_EASE)
            + steepness * curvaturePerM(guide, alongM + previewM);
    boolean kicks = handling.sidles() && ship.surgeMps() < SpeedLoop.KICK_BELOW_MPS;
    gear.steering.expect(kicks ? KICK_READINESS * gear.engine.orderedRace() : 0);
    gear.steering.linger(Math.exp(-stepS / (HANDOVER_LAGS * handling.courseLagS())));
    gear.steering.turn(
        Math.max(LEAST_WAY, way) * correctionRadPerS + comingPerM * progressMps,
        0,
        swayMps,
        DRIFT_PIVOTS / hunting.gain(),
        ship,
        stepS);
    hunting.watch(gear.steering.rudderRad(), gear.engine.race(), stepS);
    double ownPerM = curvaturePerM(guide, alongM + handling.autopilot().delayS() * progressMps);
    return gear.orders(
        ship, alongM, correctionRadPerS + ownPerM * progressMps, bend, progressMps, stepS);
  }

  private void drive(ShipState ship, Guide guide, double timeS, double swayMps, double stepS) {
    // The chart's current is that where the timetable is, and what the ship feels corrects it.
    double dueMps =
        (guide.waterMps(timeS) + guidance.chartedAlongMps())
                / Math.max(0.5, Math.cos(askewRad(guide)))
            + guidance.stemmingMps(ship);
    double halfS = handling.easeS();
    double comingS = timeS + handling.noticeS() - halfS;
    double rateMps2 =
        (guide.waterMps(comingS + halfS) - guide.waterMps(comingS - halfS)) / (2 * halfS);
    SpeedLoop.Need need =
        new SpeedLoop.Need(
            behindM(guide, timeS),
            Math.abs(swayMps - ship.swayMps()),
            gear.steering.raceWanted()
                * (ship.surgeMps() < 0 && handling.yaw().thrusterRadPerS2() == 0 ? KICKING : 1),
            LENIENCY,
            guide.speedMps(timeS) == 0 ? SHIFTING_SHARE : SpeedLoop.CATCH_UP_SHARE,
            true);
    gear.engine.follow(dueMps, rateMps2, need, ship.surgeMps(), stepS);
  }

  /**
   * A hull that goes astern hardly steers. So it backs only while it is at its offset, and until
   * then holds the place that it has reached, from which its kicks would drive it ahead.
   */
  private double behindM(Guide guide, double timeS) {
    PathPoint at = guidance.position();
    double behindM = guide.alongM(timeS) - at.alongM();
    if (guide.speedMps(timeS) > 0 || behindM > -BACKING_M || !handling.sidles()) {
      backedToM = Double.POSITIVE_INFINITY;
      return behindM;
    }
    double asideM = Math.abs(guide.offsetM(at.alongM()) - at.offsetM());
    backedToM = Math.min(backedToM, at.alongM());
    return Math.min(behindM * clamp(2 - asideM / ABEAM_M, 0, 1), backedToM - at.alongM());
  }

  private double askewRad(Guide guide) {
    return guidance.motion().headingRad() - Math.atan(guide.slope(guidance.position().alongM()));
  }

  private double curvaturePerM(Guide guide, double alongM) {
    double halfM = EASE_PIVOTS * handling.yaw().pivotM();
    return (guide.slope(alongM + halfM) - guide.slope(alongM - halfM)) / (2 * halfM);
  }

  /** What the heading needs on top of the guide's: to close a distance, for set, and for drift. */
  private double correctionRad(ShipState ship, double asideM, boolean lies) {
    boolean thruster = handling.yaw().thrusterRadPerS2() > 0;
    double sightRad = guidance.sightRad(asideM);
    double headingRad =
        guidance.headingRad(
            ship,
            lies && handling.sidles() ? clamp(sightRad, sidlingRad) : sightRad,
            thruster ? CARRIED_SHARE : DRIFTING_SHARE);
    // Going astern, a rudder alone can take back only a little of a heading that it has given.
    return ship.surgeMps() < 0 && !thruster ? clamp(headingRad, ASTERN_RAD) : headingRad;
  }

  /** Where the thruster and kicks cannot take out the sway, what way the ship has must. */
  private double cantRad(ShipState ship, double asideM, double dueMps) {
    if (handling.yaw().thrusterRadPerS2() == 0) {
      return 0;
    }
    double off = clamp(-Math.signum(ship.swayMps()) * asideM / CANTING_M, 0, 1);
    double way = Math.abs(ship.surgeMps()) / (CARRIED_SHARE * handling.speedMps());
    double mostRad = Math.min(CANTING_RAD, CANTING_SWINGS * sidlingRad);
    return Math.max(0, 1 - way)
        * off
        * clamp(fadedQuotient(-ship.swayMps(), dueMps, CANTING_MPS), mostRad);
  }

  double offsetM(Guide guide) {
    double alongM = guidance.position().alongM();
    double lagM = handling.courseLagS() * guidance.motion().alongMps();
    return guide.offsetM(alongM)
        + guide.slope(alongM + lagM) / (handling.offsetGainPerM() * handling.maxCourseRad());
  }

  double speedFactor(Guide guide, double timeS) {
    double alongM = guidance.position().alongM();
    double lagS = handling.speedLagS() + handling.speedDelayS();
    double speedMps = guide.speedMps(timeS + lagS);
    double catchUpMps = speedMps > 0 ? (guide.alongM(timeS) - alongM) / (4 * lagS + 10) : 0;
    return clamp((speedMps + catchUpMps) / guidance.nominalGroundSpeedMps(alongM), 0, 1.1);
  }
}
