package org.inlandccas.ccas.plan;

import static org.inlandccas.ccas.plan.Schedule.STEP_S;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.inlandccas.ccas.plan.Sidestep.Stand;

/**
 * How a ship's progress along the track can change in one step of a schedule. It keeps its way
 * through the water, so a current or the inside of a bend changes its progress at no cost.
 *
 * @param stands its path, by station
 */
public record Headway(Stations stations, IntFunction<Stand> stands) {
  /** However strong the current off the track, a ship keeps this share of its cruising speed. */
  private static final double LEAST_CRUISE = 0.5;

  /** The distance sailed for each metre of the track. */
  private double stretch(double alongM) {
    return between(alongM, i -> stations.stretch(i, stands.apply(i)));
  }

  /** The current along the track, where the path runs. */
  private double currentMps(double alongM) {
    return stations.currents.alongMps(alongM, between(alongM, i -> stands.apply(i).offsetM()));
  }

  private double between(double alongM, IntToDoubleFunction atStation) {
    int i = Math.min(stations.last - 1, stations.before(alongM));
    double share = Math.max(0, Math.min(1, alongM / stations.stepM - i));
    return (1 - share) * atStation.applyAsDouble(i) + share * atStation.applyAsDouble(i + 1);
  }

  /** The speed through the water that gives some progress. */
  public double waterMps(double alongM, double progressMps) {
    return progressMps * stretch(alongM) - currentMps(alongM);
  }

  /** Where a ship comes to rest that brakes from a place on. */
  public double restM(double alongM, double progressMps) {
    double restM = alongM;
    for (double mps = progressMps; mps > 0 && restM < stations.last * stations.stepM; ) {
      double nextMps = nextMps(restM, mps, 0);
      restM += STEP_S * (mps + nextMps) / 2;
      mps = nextMps;
    }
    return restM;
  }

  /** The progress a step later, as near to a wanted one as engine and cruising speed allow. */
  public double nextMps(double alongM, double progressMps, double wantedMps) {
    int station = stations.before(alongM);
    double sideBend =
        Math.abs(stands.apply(station + 1).slope() - stands.apply(station).slope())
            / stations.stepM;
    double waterMps = waterMps(alongM, progressMps);
    double aheadM = alongM + STEP_S * progressMps;
    double currentMps = currentMps(aheadM);
    double carriedMps = waterMps + currentMps;
    double onTrackMps = stations.at(stations.cruise, aheadM);
    double offTrackMps = currentMps - stations.at(stations.currentAlong, aheadM);
    double cruiseMps = Math.max(LEAST_CRUISE * onTrackMps, onTrackMps + offTrackMps);
    double mostMps =
        Math.min(
            cruiseMps, carriedMps + STEP_S * stations.acceleratingMps2(alongM, waterMps, sideBend));
    Stand stand = stands.apply(station + 1);
    double share =
        stations.margins.brakingShare(stations.turn(station, stand, stand.turn(), progressMps));
    double leastMps =
        Math.max(
            0, carriedMps - STEP_S * share * stations.margins.handling().braking().at(waterMps));
    // Beyond the end of a path its last slope would hold for ever.
    if (sideBend > 0 && stations.needsWay(station, stand)) {
      double steerageMps = stations.steerageMps(station) + Math.max(0, offTrackMps);
      leastMps = Math.max(leastMps, Math.min(mostMps, steerageMps));
    }
    double stretch = stretch(aheadM);
    return Math.max(leastMps / stretch, Math.min(mostMps / stretch, wantedMps));
  }
}
