package org.inlandccas.ccas.handling;

import java.io.Serializable;

/**
 * How a ship handles. All but the last four values are the closed loop that the helm delivers and
 * the planner predicts with. Those four tell the helm what vessel to expect.
 *
 * @param speedMps the nominal speed through the water
 * @param courseLagS T1, the lag of the course behind its command
 * @param offsetGainPerM K_e, how steeply an offset error commands a course
 * @param maxCourseRad chi_max, the steepest course relative to the track
 * @param speedLagS the lag of the speed behind its command; may be 0
 * @param speedDelayS a further lag on the speed that these limits give, for a slow engine
 * @param acceleratingMps2 the acceleration that it can keep up to its nominal speed
 * @param turnRadiusM the tightest track that it follows well at the nominal speed
 * @param slowRadiusM the same at {@link #SLOW_SHARE} of that speed
 * @param steerageShare below this share of that speed, it strays as it does in a stop
 * @param bendLead scales how early the helm begins a bend
 * @param bendEase scales the stretch over which it does so
 * @param guideLead as {@code bendLead}, for a helm that follows a planned path
 * @param tracking how far it strays from a passage at most
 */
public record Handling(
    double speedMps,
    double courseLagS,
    double offsetGainPerM,
    double maxCourseRad,
    double speedLagS,
    double speedDelayS,
    Braking braking,
    double acceleratingMps2,
    double turnRadiusM,
    double slowRadiusM,
    double steerageShare,
    double bendLead,
    double bendEase,
    double guideLead,
    TrackingBound tracking,
    SurgeModel surge,
    YawModel yaw,
    Kick kick,
    Autopilot autopilot)
    implements Serializable {

  /** The share of its nominal speed to which a ship slows for the tightest turns. */
  public static final double SLOW_SHARE = 0.4;

  /** Lost time is made up in so many responses of the engine. */
  private static final double CATCH_UP_RESPONSES = 5;

  /** An acceleration is ordered so many lags of the engine ahead. */
  private static final double PREVIEW_LAGS = 0.7;

  /** Slower through the water than this, a heading no longer moves the ship sideways. */
  public static final double STEERAGE_MPS = 0.5;

  /** A current from astern steepens the heading of a side-step by at most this factor. */
  private static final double STEEPEST = 1.3;

  /**
   * The heading of a side-step over its slope. It goes with the speed over ground, over that
   * through the water. So a ship that lies in a current points along it, and is not ferried off.
   */
  public static double steepness(double currentMps, double surgeMps) {
    return Numbers.clamp(
        1 + Numbers.fadedQuotient(currentMps, surgeMps, STEERAGE_MPS), 0, STEEPEST);
  }

  /** Whether it has the predictive helm. */
  public boolean predicts() {
    return kick.gainPerS2() > 0;
  }

  /** Whether it can move sideways at rest, which takes a force at each end. */
  public boolean sidles() {
    return surge.astern() > 0 && yaw.raceShare() > 0 && yaw.thrusterRadPerS2() > 0;
  }

  /** Whether it can only gain ground sideways, at rest, by going ahead and astern in turn. */
  public boolean backsAndFills() {
    return surge.astern() > 0 && yaw.raceShare() > 0 && yaw.thrusterRadPerS2() == 0;
  }

  /** The time in which the helm mends an error in its timetable by a factor of e. */
  public double catchUpS() {
    return CATCH_UP_RESPONSES * Math.max(surge.responseS(), autopilot.speedLagS());
  }

  /** How long before a change of speed the helm must know of it. */
  public double noticeS() {
    return PREVIEW_LAGS * Math.max(surge.hurriedLagS(), speedDelayS) + easeS();
  }

  /** The helm averages an acceleration over so long either way. */
  public double easeS() {
    return Math.max(1, speedLagS / 2);
  }

  /** Offset and course form a second-order loop; this gain gives it a damping ratio of 0.8. */
  public static double offsetGainPerM(double courseLagS, double speedMps, double maxCourseRad) {
    return 0.39 / (courseLagS * speedMps * maxCourseRad);
  }
}
