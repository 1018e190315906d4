package org.inlandccas.ccas.search;

import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Sidestep.Stand;
import org.inlandccas.ccas.plan.Stations;

/** When the ship, with its margins, may pass a place, and how slowly. */
final class Passability {
  /** A ship that does not brake hard is taken to keep this share of its speed. */
  private static final double STEADY = 0.7;

  private final Room room;
  private final Search.Task task;
  private final Stations stations;
  private final Margins margins;
  private final Gears gears;
  private final Obstacles obstacles;
  private final double restingSlackM;

  Passability(Room room, Search.Task task, Gears gears, Obstacles obstacles) {
    this.room = room;
    this.task = task;
    this.gears = gears;
    this.obstacles = obstacles;
    stations = task.from().stations();
    margins = stations.margins;
    restingSlackM = margins.bound(0, 1).alongM();
  }

  private double turn(int station, Stand stand, boolean slow) {
    // A slow hull soon gets over a side-step.
    double sideTurn = slow ? stand.slowTurn() : stand.turn();
    int tighter = stations.turn[station] > stations.turn[station + 1] ? station : station + 1;
    return stations.turn(tighter, stand, sideTurn, slow ? 0 : STEADY * stations.cruise[station]);
  }

  /** The spans of time in which a step is free. */
  int free(int station, double offsetM, Stand stand, boolean slow, double[] into) {
    if (!obstacles.any(station, station + 1)) {
      return obstacles.free(station, 0, 0, 0, 0, 0, into);
    }
    double turn = turn(station, stand, slow);
    double bend =
        Math.max(
            slow ? margins.stoppingBend(turn, stations.currentAlong[station]) : margins.bend(turn),
            stations.strain[station]);
    double delay = bend * margins.carried(stations.currentAlong[station]);
    TrackingError bound =
        margins
            .tracking()
            .at(new TrackingBound.Strain(bend, slow ? 1 : 0, delay))
            .plus(task.from().extra().at(station * stations.stepM));
    double gapM = task.gapM();
    double halfWidthM =
        margins.hull().beamM() / 2
            + margins.swingM(turn)
            + (slow ? margins.askewM(stand.slope(), stations.currentAlong[station], 0) : 0)
            + margins.crabM(stations.currentAcross[station + 1], margins.steerageMps())
            + bound.acrossM()
            + gapM;
    // However much is lacking, its own centre is to keep out.
    halfWidthM = Math.max(0, halfWidthM);
    double aheadM = Math.max(0, bound.alongM() - restingSlackM + gapM);
    double spareS = task.spareS() + aheadM / (stations.cruise[station] * (slow ? 0.5 : STEADY));
    double leverM = (margins.hull().lengthM() + stations.stepM) / 2;
    return obstacles.free(
        station, offsetM - halfWidthM, offsetM + halfWidthM, stand.slope(), leverM, spareS, into);
  }

  /** When the water that the ship is in at a time is next wanted by another, gap apart. */
  double takenS(int station, double offsetM, double timeS) {
    double halfWidthM =
        Math.max(
            0,
            margins.hull().beamM() / 2 + margins.bound(0, 1).acrossM() + Math.min(0, task.gapM()));
    double[] spans = new double[32];
    int count = obstacles.free(station, offsetM - halfWidthM, offsetM + halfWidthM, 0, 0, 0, spans);
    for (int n = 0; n < count; n += 2) {
      if (spans[n] <= timeS && timeS <= spans[n + 1]) {
        return spans[n + 1];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The level of braking that a step allows. */
  int braking(int station, Stand stand, boolean slow) {
    double turn = stations.turn(station, stand, stand.turn(), STEADY * stations.cruise[station]);
    return Gears.level(slow ? margins.brakingShare(turn) : 0);
  }

  /** The lowest gear in which the ship may be at a place. */
  int lowestGear(int station, double offsetM, boolean mayStop) {
    // A slow ship strays most, so it keeps that much from the bank.
    double lyingM = margins.hull().beamM() / 2 + margins.bound(0, 1).acrossM();
    boolean slow =
        mayStop
            && task.waiting().allows(room, station, offsetM)
            && room.ashoreM(station, offsetM, lyingM) <= 0;
    if (slow && room.canLie(station, offsetM, task.otherBeamM())) {
      return 0;
    }
    if (slow && room.holds(station, offsetM)) {
      return 1;
    }
    return gears.atLeast(1.05 * stations.steerageMps(station) / stations.cruise[station]);
  }
}
