package org.inlandccas.ccas.plan;

import java.io.Serializable;
import org.inlandccas.ccas.handling.Handling;

/**
 * How the offset answers its command u^y, from one station to the next. This is the model of Tran
 * et al., by distance instead of time, since that is how a hull answers. A lag on the command lets
 * the drift angle build up before the path bends.
 */
public final class Sidestep implements Serializable {
  /** The lag of the command, in lags of the course. */
  private static final double AIM_LAGS = 0.5;

  /** A side-step bends the path by at most this share of the tightest turn. */
  private static final double TIGHTEST = 0.5;

  /** It gets there in no fewer lags, or a helm with little notice would swing the hull too far. */
  private static final double ONSET_LAGS = 0.7;

  /** In a bend it has what the bend leaves of that turn, but always this share. */
  private static final double LEAST = 0.15;

  // These put the loop's poles at -1.2 and -0.9 ± 0.83 i, for a lag of the course.
  private static final double BRISK_GAIN = 1.3;
  private static final double BRISK_DAMPING = 1.63;

  /**
   * The model's state at a station.
   *
   * @param aimM the command after its lag
   * @param slope of the offset along the track
   * @param turn the size of the curvature that the hull feels of its side-steps
   * @param slowTurn the same if it is slow
   */
  public record Stand(double aimM, double offsetM, double slope, double turn, double slowTurn)
      implements Serializable {}

  private final double stepM;
  private final double lagM;
  private final double aimResponse;
  private final double courseResponse;
  private final double turnKept;
  private final double slowTurnKept;
  private final double gainPerM;
  private final double maxSlope;
  private final Stations stations;

  public Sidestep(Stations stations) {
    Margins margins = stations.margins;
    Handling handling = margins.handling();
    stepM = stations.stepM;
    lagM = margins.lagM();
    aimResponse = 1 - Math.exp(-stepM / (AIM_LAGS * margins.lagM()));
    courseResponse = 1 - Math.exp(-stepM / margins.lagM());
    turnKept = margins.turnKept(stepM);
    slowTurnKept = margins.turnKept(stepM, margins.steerageMps());
    maxSlope = handling.maxCourseRad();
    this.stations = stations;
    // Stations far apart would make a brisk loop overshoot.
    gainPerM = Math.min(handling.offsetGainPerM(), 0.4 / (stepM * maxSlope));
  }

  /** The command that reaches an offset in two thirds of the run, by overshooting at first. */
  public double briskM(Stand from, double offsetM) {
    return offsetM + BRISK_GAIN * (offsetM - from.offsetM) - BRISK_DAMPING * lagM * from.slope;
  }

  private double mostChange(int station) {
    int i = Math.min(stations.last, station);
    Margins margins = stations.margins;
    double radiusM = margins.handling().turnRadiusM();
    double currentMps = stations.currentAlong[i];
    double left = 1 / margins.skid(currentMps, stations.cruise[i]) - stations.turn[i] * radiusM;
    return Math.max(LEAST, Math.min(TIGHTEST / margins.skid(currentMps, 0), left))
        * stepM
        / radiusM;
  }

  /** The state at the next station. */
  public Stand next(int station, Stand from, double commandM) {
    double fullChange = mostChange(station);
    double mostChange =
        Math.min(fullChange, stepM * (from.turn + fullChange / (ONSET_LAGS * lagM)));
    double aimM = from.aimM + aimResponse * (commandM - from.aimM);
    double error = gainPerM * (aimM - from.offsetM - from.slope * stepM / 2);
    // This is tanh to within a few percent, at a fraction of its cost.
    double wanted = maxSlope * error / Math.sqrt(1 + error * error);
    double change =
        Math.max(-mostChange, Math.min(mostChange, courseResponse * (wanted - from.slope)));
    return new Stand(
        aimM,
        from.offsetM + stepM * (from.slope + change / 2),
        from.slope + change,
        Math.max(turnKept * from.turn, Math.abs(change) / stepM),
        Math.max(slowTurnKept * from.slowTurn, Math.abs(change) / stepM));
  }
}
