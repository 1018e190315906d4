package org.inlandccas.ccas.helm;

import java.io.Serializable;
import org.inlandccas.waterway.Hull;

/**
 * The wind, as a Kalman filter tells it from how a hull slides and swings. A wind that is known by
 * its direction foretells the forces at another speed and on another heading, which a steady push
 * does not. Two such pushes take up what else the model misses.
 */
final class WindFilter implements Serializable {
  // The states: the wind's velocity, and the pushes in sway and, times the length, in yaw.
  private static final int NORTH = 0;
  private static final int EAST = 1;
  private static final int SWAY = 2;
  private static final int YAW = 3;
  private static final int STATES = 4;

  /**
   * The sway acceleration for the square of a wind from abeam, times the beam. A hull with more
   * windage than a loaded one is taken to be in a stronger wind.
   */
  private static final double WINDAGE = 3.1e-4;

  /** A wind from the quarter swings a hull so many times as hard as it sets it. */
  private static final double SWINGING = 3.4;

  // What is not known at first: of the wind, and of a push as a share of that wind's.
  private static final double UNKNOWN_MPS = 7;
  private static final double UNKNOWN_PUSH = 0.06;

  // As much is forgotten in so many lags of the course.
  private static final double WIND_LAGS = 100;
  private static final double PUSH_LAGS = 10;

  /** The model errs by this share of that wind's force, and of its own forces. */
  private static final double ERROR = 0.15;

  /** Each such error lasts so many lags. */
  private static final double ERROR_LAGS = 0.3;

  /** The forces that swing a hull set it by this share as much. */
  private static final double SETTING = 0.15;

  private final double[] state = new double[STATES];
  private final double[][] covariance = new double[STATES][STATES];
  private final double[] unknown;
  private final double windage;
  private final double lengthM;
  private final double lagS;

  WindFilter(Hull hull, double courseLagS) {
    windage = WINDAGE / hull.beamM();
    lengthM = hull.lengthM();
    lagS = courseLagS;
    double pushMps2 = UNKNOWN_PUSH * windage * UNKNOWN_MPS * UNKNOWN_MPS;
    unknown = new double[] {UNKNOWN_MPS, UNKNOWN_MPS, pushMps2, SWINGING * pushMps2};
    for (int i = 0; i < STATES; i++) {
      covariance[i][i] = unknown[i] * unknown[i];
    }
  }

  /** Its part in the direction of a unit vector. */
  double towardsMps(double north, double east) {
    return state[NORTH] * north + state[EAST] * east;
  }

  /** The sway acceleration, in air that passes the hull towards its bow and to starboard. */
  double swayMps2(double aheadMps, double asideMps) {
    return windage * asideMps * speedMps(aheadMps, asideMps) + state[SWAY];
  }

  /** And that in yaw. */
  double yawRadPerS2(double aheadMps, double asideMps) {
    return (state[YAW] - SWINGING * windage * asideMps * aheadMps) / lengthM;
  }

  private static double speedMps(double aheadMps, double asideMps) {
    return Math.sqrt(aheadMps * aheadMps + asideMps * asideMps + 1e-4);
  }

  /**
   * Corrects it by the accelerations that the model has missed in a step.
   *
   * @param forcesRadPerS2 the size of the model's own terms in yaw
   */
  void learn(
      ShipState ship, double swayMps2, double yawRadPerS2, double forcesRadPerS2, double stepS) {
    for (int i = 0; i < STATES; i++) {
      covariance[i][i] +=
          unknown[i] * unknown[i] * stepS / (lagS * (i < SWAY ? WIND_LAGS : PUSH_LAGS));
    }
    double north = Math.cos(ship.pose().headingRad());
    double east = Math.sin(ship.pose().headingRad());
    double aheadMps = towardsMps(north, east) - ship.surgeMps();
    double asideMps = towardsMps(-east, north) - ship.swayMps();
    double airMps = speedMps(aheadMps, asideMps);
    double wantedMps2 = lengthM * (yawRadPerS2(aheadMps, asideMps) + yawRadPerS2);
    double windMps2 = windage * UNKNOWN_MPS * UNKNOWN_MPS;
    double ownMps2 = lengthM * forcesRadPerS2;
    double byAhead = windage * asideMps * aheadMps / airMps;
    double byAside = windage * (airMps + asideMps * asideMps / airMps);
    update(
        new double[] {byAhead * north - byAside * east, byAhead * east + byAside * north, 1, 0},
        swayMps2,
        Math.hypot(windMps2, SETTING * ownMps2),
        stepS);
    aheadMps = towardsMps(north, east) - ship.surgeMps();
    asideMps = towardsMps(-east, north) - ship.swayMps();
    byAhead = -SWINGING * windage * asideMps;
    byAside = -SWINGING * windage * aheadMps;
    update(
        new double[] {byAhead * north - byAside * east, byAhead * east + byAside * north, 0, 1},
        wantedMps2 - lengthM * yawRadPerS2(aheadMps, asideMps),
        Math.hypot(SWINGING * windMps2, ownMps2),
        stepS);
  }

  /** For one measurement, with its slopes against the states and the size of its terms. */
  private void update(double[] slopes, double missedMps2, double sizeMps2, double stepS) {
    double variance = Math.pow(ERROR * sizeMps2, 2) * ERROR_LAGS * lagS / stepS;
    double[] shared = new double[STATES];
    for (int i = 0; i < STATES; i++) {
      for (int j = 0; j < STATES; j++) {
        shared[i] += covariance[i][j] * slopes[j];
      }
      variance += shared[i] * slopes[i];
    }
    for (int i = 0; i < STATES; i++) {
      state[i] += shared[i] / variance * missedMps2;
      for (int j = 0; j < STATES; j++) {
        covariance[i][j] -= shared[i] * shared[j] / variance;
      }
    }
  }
}
