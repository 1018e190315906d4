package org.inlandccas.ccas.helm;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Kick;
import org.inlandccas.ccas.handling.SurgeModel;
import org.inlandccas.ccas.handling.YawModel;
import org.inlandccas.waterway.Hull;

/**
 * A hull in surge u, sway v and yaw r, which holds ahead, at rest and astern. With L for its
 * length, B for its beam, w for its way, and a and b for what rudder and thruster add to r':
 *
 * <pre>
 * u' = the {@link SurgeModel} + TURNING v r − RUDDER_DRAG ARM L a δ
 * v' = ARM L (b − a) − skid u r − SWAY_DAMPING w v / L
 * r' = a + b − munk u v / L² − turnDrag w r / L − slideDrag v² r / (w B)
 * </pre>
 *
 * Trials fit the values of the {@link Kick} to each vessel. The constants were fitted on drawn
 * vessels. The {@link WindFilter} adds to v' and r'.
 */
final class SlidingHull implements Serializable {
  // A row holds the state against a path, and then the orders for the step that follows.
  static final int ALONG = 0;
  static final int ACROSS = 1;
  static final int HEADING = 2;
  static final int SURGE = 3;
  static final int SWAY = 4;
  static final int YAW = 5;
  static final int SHAFT = 6;
  static final int RUDDER = 7;
  static final int BOW = 8;
  static final int STATES = 9;
  static final int THROTTLE = 9;

  /** The rudder's movement, as a share of its fastest. */
  static final int WHEEL = 10;

  static final int THRUSTER = 11;

  private static final double ARM = 0.12;
  private static final double SWAY_DAMPING = 0.87;
  private static final double RUDDER_DRAG = 0.53;
  private static final double TURNING = 1.9;

  /** The constants hold for a beam of so many lengths. */
  private static final double BEAM = 0.12;

  /** The thrust of an idle shaft grows by this much, or the optimiser would find no slope there. */
  private static final double BITE = 0.08;

  /** Of a bow thruster behind its order. */
  private static final double BOW_LAG_S = 1.1;

  // A hull is damped more below this speed, for each root of a metre of its length.
  private static final double RESTING_WAY = 0.047;
  private static final double SWAY_RESTING = 1.6;
  private static final double YAW_RESTING = 3.3;

  // The flow across a hull that slides or swings adds to both dampings.
  private static final double SWAY_CROSS_FLOW = 5;
  private static final double YAW_CROSS_FLOW = 6;

  // The rudder lies in the race and in the hull's own flow, and resists the stern's sway.
  private static final double RACE_WITH_FLOW = 0.43;
  private static final double FLOW = 0.66;
  private static final double IDLE_FLOW = 0.49;
  private static final double IDLE_SHAFT = 0.25;
  private static final double FIN = 0.55;
  private static final double FIN_STOUTNESS = 0.25;
  private static final double STERN = 1.05;

  /** Gauss's rule samples a step at this share of it from either end. */
  private static final double EARLY = (1 - 1 / Math.sqrt(3)) / 2;

  /** Where the water and the path are going during one step. */
  static final class Prospect implements Serializable {
    /** The way through the water that keeps the timetable. */
    double dueMps;

    /** How much an error along the path counts, as a share of the usual. */
    double alongShare = 1;

    double curvaturePerM;

    // The path's direction, as a unit vector.
    double north = 1;
    double east;

    // The current, against the path.
    double alongMps;
    double acrossMps;
  }

  /**
   * How far something that lags has followed its order: at the end of a step, on average, and at
   * Gauss's two points.
   */
  record Followed(double end, double mean, double early, double late) implements Serializable {
    static Followed in(double lags) {
      double end = -Math.expm1(-lags);
      return new Followed(
          end, 1 - end / lags, -Math.expm1(-EARLY * lags), -Math.expm1((EARLY - 1) * lags));
    }
  }

  /** The length of a step, and what shaft and thruster do in it. */
  record Interval(double seconds, Followed shaft, Followed bow) implements Serializable {}

  /** What the equations miss of u'. */
  double missedMps2;

  final WindFilter wind;

  private final SurgeModel surge;
  private final YawModel yaw;
  private final Kick kick;
  private final double lengthM;

  /** The length of a hull of this beam for which the constants hold. */
  private final double stoutM;

  private final double finPerM;
  private final double munk;
  private final double swayFlowPerM;
  private final double yawFlowPerM;
  private final double slideDragPerM;
  private final double restingMps;

  SlidingHull(Handling handling, Hull hull) {
    surge = handling.surge();
    yaw = handling.yaw();
    kick = handling.kick();
    lengthM = hull.lengthM();
    stoutM = hull.beamM() / BEAM;
    finPerM =
        FIN * kick.gainPerS2() * Math.pow(stoutM / lengthM, FIN_STOUTNESS) / surge.topSpeedMps();
    munk = kick.munk() / (lengthM * lengthM);
    swayFlowPerM = SWAY_CROSS_FLOW / stoutM;
    yawFlowPerM = YAW_CROSS_FLOW / lengthM;
    slideDragPerM = kick.slideDrag() / hull.beamM();
    restingMps = RESTING_WAY * Math.sqrt(lengthM);
    wind = new WindFilter(hull, handling.courseLagS());
  }

  Interval span(double seconds) {
    return new Interval(
        seconds, Followed.in(seconds / kick.lagS()), Followed.in(seconds / BOW_LAG_S));
  }

  /** The length of a row. */
  int size() {
    return yaw.thrusterRadPerS2() > 0 ? THRUSTER + 1 : THRUSTER;
  }

  /** Writes the state at the end of a step. Sway and yaw are stiff, and go by the midpoint. */
  void step(double[] row, Prospect prospect, Interval span, double[] next) {
    double stepS = span.seconds;
    double halfS = stepS / 2;
    double u = row[SURGE];
    double v = row[SWAY];
    double r = row[YAW];
    double shaft = row[SHAFT] + span.shaft.mean * (row[THROTTLE] - row[SHAFT]);
    double turnedRad = stepS * kick.rudderRadPerS() * row[WHEEL];
    double rudderRad = row[RUDDER] + turnedRad / 2;
    double armM = ARM * lengthM;
    double moved = row[THROTTLE] - row[SHAFT];
    double early = row[SHAFT] + span.shaft.early * moved;
    double late = row[SHAFT] + span.shaft.late * moved;
    double earlyMps2 = thrustMps2(early);
    double lateMps2 = thrustMps2(late);
    double drag = RUDDER_DRAG * armM * sternRadPerS2(rudderRad, shaft, u) * rudderRad;
    double rest = TURNING * v * r - drag + missedMps2 - dragMps2(u);
    // Thrust that comes late in a step gives as much speed, but less distance.
    double way = u + halfS * (earlyMps2 + EARLY * (lateMps2 - earlyMps2) + rest);
    double stern =
        (sternRadPerS2(row[RUDDER] + EARLY * turnedRad, early, way)
                + sternRadPerS2(row[RUDDER] + (1 - EARLY) * turnedRad, late, way))
            / 2;
    double thruster = row.length > THRUSTER ? row[THRUSTER] - row[BOW] : 0;
    double bow =
        (row[BOW] + span.bow.mean * thruster)
            * yaw.thrusterRadPerS2()
            / (1 + yaw.thrusterFade() * way * way);
    double fin = shaft > 0 ? finPerM * shaft : 0;
    double damped = Math.sqrt(way * way + v * v + 1e-4) / lengthM;
    double sliding = v * v;
    double swinging = lengthM * lengthM * r * r / 10;
    double squared = way * way + sliding + swinging + 1e-4;
    double slow = squared / (restingMps * restingMps);
    double resting = restingMps / ((1 + slow * slow) * stoutM);
    double perMps = 1 / Math.sqrt(squared);
    double swayFlow = swayFlowPerM * (sliding + swinging) * perMps;
    double yawFlow = (slideDragPerM * sliding + yawFlowPerM * swinging) * perMps;
    double swayPerS = SWAY_DAMPING * damped + SWAY_RESTING * resting + swayFlow;
    double yawPerS = kick.turnDrag() * damped + YAW_RESTING * resting + yawFlow;
    double vv = 1 + halfS * (swayPerS + armM * fin);
    double vr = halfS * (kick.skid() * way - armM * fin * STERN * lengthM);
    double rv = halfS * (munk * way - fin);
    double rr = 1 + halfS * (yawPerS + fin * STERN * lengthM);
    double askew = row[HEADING] + halfS * r;
    double alongMps = wind.towardsMps(prospect.north, prospect.east);
    double acrossMps = wind.towardsMps(-prospect.east, prospect.north);
    double aheadMps = alongMps + askew * (acrossMps - askew / 2 * alongMps) - way;
    double asideMps = acrossMps - askew * (alongMps + askew / 2 * acrossMps) - v;
    double freeV = v + halfS * (armM * (bow - stern) + wind.swayMps2(aheadMps, asideMps));
    double freeR = r + halfS * (stern + bow + wind.yawRadPerS2(aheadMps, asideMps));
    double inverse = 1 / (vv * rr - vr * rv);
    double sway = (freeV * rr - vr * freeR) * inverse;
    double turn = (vv * freeR - rv * freeV) * inverse;

    double swing = stepS * (turn - prospect.curvaturePerM * (way + prospect.alongMps));
    // With the tangent of half the angle taken as that half, these are still on the unit circle.
    double half = (row[HEADING] + swing / 2) / 2;
    double sin = 2 * half / (1 + half * half);
    double cos = 1 - half * sin;
    next[ALONG] = row[ALONG] + stepS * (way * cos - sway * sin - prospect.dueMps);
    next[ACROSS] = row[ACROSS] + stepS * (way * sin + sway * cos + prospect.acrossMps);
    next[HEADING] = row[HEADING] + swing;
    next[SURGE] = u + stepS * ((earlyMps2 + lateMps2) / 2 + rest);
    next[SWAY] = 2 * sway - v;
    next[YAW] = 2 * turn - r;
    next[SHAFT] = row[SHAFT] + span.shaft.end * (row[THROTTLE] - row[SHAFT]);
    next[BOW] = row[BOW] + span.bow.end * thruster;
    next[RUDDER] = row[RUDDER] + turnedRad;
  }

  /** The sum of the sizes of the chief terms in r'. */
  double forcesRadPerS2(double[] row) {
    double u = Math.abs(row[SURGE]);
    return Math.abs(sternRadPerS2(row[RUDDER], row[SHAFT], row[SURGE]))
        + Math.abs(row[BOW]) * yaw.thrusterRadPerS2()
        + u * (kick.turnDrag() * Math.abs(row[YAW]) / lengthM + munk * Math.abs(row[SWAY]));
  }

  /** A rudder's side force, as the angle that would give it if it grew evenly. */
  private static double lift(double rudderRad) {
    // Within 4 % of sin δ cos δ, up to 45°.
    return rudderRad * (1 - 0.6 * rudderRad * rudderRad);
  }

  private double thrustMps2(double shaft) {
    return surge.thrustMps2()
        * (power(shaft, surge.thrustExponent()) + BITE * shaft * (1 - Math.abs(shaft)))
        * (shaft < 0 ? surge.astern() : 1);
  }

  private double dragMps2(double surgeMps) {
    return surge.thrustMps2() * power(surgeMps / surge.topSpeedMps(), surge.dragExponent());
  }

  /** A quick power that keeps its sign. It is exact for the first, and for the square. */
  private static double power(double base, double exponent) {
    double size = Math.abs(base);
    return base * (1 + (exponent - 1) * (size - 1) / (1 + Math.max(0, exponent - 2) * (1 - size)));
  }

  /** What the rudder adds to r'. A propeller that works takes from the hull's flow past it. */
  private double sternRadPerS2(double rudderRad, double shaft, double surgeMps) {
    double speed = surgeMps / surge.topSpeedMps();
    double race = shaft > 0 ? shaft : 0;
    double working = (surgeMps < 0 ? race : shaft) / IDLE_SHAFT;
    double flow = FLOW + IDLE_FLOW / (1 + working * working);
    return kick.gainPerS2()
        * lift(rudderRad)
        * (race * (race + RACE_WITH_FLOW * speed) + flow * speed * Math.abs(speed));
  }
}
