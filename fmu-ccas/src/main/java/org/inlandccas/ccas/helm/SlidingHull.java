package org.inlandccas.ccas.helm;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Kick;
import org.inlandccas.ccas.handling.SurgeModel;
import org.inlandccas.ccas.handling.YawModel;
import org.inlandccas.waterway.Hull;

/**
 * A hull in surge u, sway v and yaw r, which holds ahead, at rest and astern. With L for its
 * length, w for its way, and a and b for what rudder and thruster add to r':
 *
 * <pre>
 * u' = the {@link SurgeModel} + TURNING v r − RUDDER_DRAG ARM L a δ
 * v' = ARM L (b − a) − skid u r − SWAY_DAMPING w v / L
 * r' = a + b − munk u v / L² − turnDrag w r / L
 * </pre>
 *
 * Trials fit the values of the {@link Kick} to each vessel. The constants were fitted on drawn
 * vessels, and the {@link Reckoner} takes up the wind and whatever else they miss.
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
  private static final double SWAY_DAMPING = 1.1;
  private static final double RUDDER_DRAG = 0.53;
  private static final double TURNING = 1.9;

  /** The constants hold for a beam of so many lengths. */
  private static final double BEAM = 0.12;

  /** The thrust of an idle shaft grows by this much, or the optimiser would find no slope there. */
  private static final double BITE = 0.08;

  /** Of a bow thruster behind its order. */
  private static final double BOW_LAG_S = 1.1;

  /** A hull at rest is damped as at this speed, for each root of a metre of its length. */
  private static final double RESTING_WAY = 0.066;

  // The flow across a hull that slides adds to both dampings.
  private static final double SWAY_CROSS_FLOW = 2.1;
  private static final double YAW_CROSS_FLOW = 9;

  // The rudder lies in the race and in the hull's own flow, and resists the stern's sway.
  private static final double RACE_WITH_FLOW = 0.74;
  private static final double FLOW = 0.79;
  private static final double FIN = 0.42;
  private static final double STERN = 0.82;

  /** Gauss's rule samples a step at this share of it from either end. */
  private static final double EARLY = (1 - 1 / Math.sqrt(3)) / 2;

  /** Where the water and the path are going during one step. */
  static final class Prospect implements Serializable {
    /** The way through the water that keeps the timetable. */
    double dueMps;

    /** How much an error along the path counts, as a share of the usual. */
    double alongShare = 1;

    double curvaturePerM;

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

  /** What the equations miss, for each of u', v' and r' at its place in a row. */
  final double[] missed = new double[STATES];

  private final SurgeModel surge;
  private final YawModel yaw;
  private final Kick kick;
  private final double lengthM;
  private final double stoutness;
  private final double munk;
  private final double restingSquared;

  SlidingHull(Handling handling, Hull hull) {
    surge = handling.surge();
    yaw = handling.yaw();
    kick = handling.kick();
    lengthM = hull.lengthM();
    stoutness = hull.beamM() / lengthM / BEAM;
    munk = kick.munk() / (lengthM * lengthM);
    restingSquared = RESTING_WAY * RESTING_WAY * lengthM;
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
    double rudderRad = row[RUDDER] + halfS * kick.rudderRadPerS() * row[WHEEL];
    double race = shaft > 0 ? shaft : 0;
    double armM = ARM * lengthM;
    double pushed = kick.gainPerS2() * lift(rudderRad);
    double drag = RUDDER_DRAG * armM * pushed * flow(race, u) * rudderRad;
    double moved = row[THROTTLE] - row[SHAFT];
    double early = thrustMps2(row[SHAFT] + span.shaft.early * moved);
    double late = thrustMps2(row[SHAFT] + span.shaft.late * moved);
    double rest = TURNING * v * r - drag + missed[SURGE] - dragMps2(u);
    // Thrust that comes late in a step gives as much speed, but less distance.
    double way = u + halfS * (early + EARLY * (late - early) + rest);

    double stern = pushed * flow(race, way);
    double thruster = row.length > THRUSTER ? row[THRUSTER] - row[BOW] : 0;
    double bow =
        (row[BOW] + span.bow.mean * thruster)
            * yaw.thrusterRadPerS2()
            / (1 + yaw.thrusterFade() * way * way);
    double fin = FIN * kick.gainPerS2() * race * stoutness / surge.topSpeedMps();
    double damped = Math.sqrt(way * way + restingSquared) / lengthM;
    double sliding = v * v + lengthM * lengthM * r * r / 10;
    double crossFlow = sliding / (Math.sqrt(way * way + sliding + 1e-4) * stoutness * lengthM);
    double vv = 1 + halfS * (SWAY_DAMPING * damped + SWAY_CROSS_FLOW * crossFlow + armM * fin);
    double vr = halfS * (kick.skid() * way - armM * fin * STERN * lengthM);
    double rv = halfS * (munk * way - fin);
    double rr =
        1 + halfS * (kick.turnDrag() * damped + YAW_CROSS_FLOW * crossFlow + fin * STERN * lengthM);
    double freeV = v + halfS * (armM * (bow - stern) + missed[SWAY]);
    double freeR = r + halfS * (stern + bow + missed[YAW]);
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
    next[SURGE] = u + stepS * ((early + late) / 2 + rest);
    next[SWAY] = 2 * sway - v;
    next[YAW] = 2 * turn - r;
    next[SHAFT] = row[SHAFT] + span.shaft.end * (row[THROTTLE] - row[SHAFT]);
    next[BOW] = row[BOW] + span.bow.end * thruster;
    next[RUDDER] = 2 * rudderRad - row[RUDDER];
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

  /** The rudder's force, over that of a full kick from rest. */
  private double flow(double race, double surgeMps) {
    double speed = surgeMps / surge.topSpeedMps();
    return race * (race + RACE_WITH_FLOW * speed) + FLOW * speed * Math.abs(speed);
  }
}
