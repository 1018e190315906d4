package org.inlandccas.ccas.search;

import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Portion;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Shadow;
import org.inlandccas.ccas.plan.Sidestep.Stand;
import org.inlandccas.ccas.plan.Stations;

/** When the ship, with its margins, may pass a place, and how slowly. */
final class Passability {
  /** A ship that does not brake hard is taken to keep this share of its speed. */
  private static final double STEADY = 0.7;

  private final Room room;
  private final Task task;
  private final Stations stations;
  private final Margins margins;
  private final Portion portion;
  private final Gears gears;
  private final Obstacles underWay;
  private final Obstacles stopping;
  private final double slackM;
  private final double stoppingSlackM;

  /** Half the width of the water that a stop claims. */
  private final double lyingM;

  Passability(Room room, Task task, Gears gears, Obstacles obstacles) {
    this.room = room;
    this.task = task;
    this.gears = gears;

    stations = task.from().stations();
    margins = stations.margins;
    portion = task.from().extra().portion();
    slackM = Shadow.slackM(stations);
    int forgone = (int) ((1 - portion.runs()) * margins.runM() / stations.stepM);
    stoppingSlackM = margins.bound(0, 1).alongM() - forgone * stations.stepM;
    lyingM = margins.hull().beamM() / 2 + margins.bound(0, 1).acrossM();
    underWay = obstacles;
    stopping = obstacles.spread(Shadow.stoppingSteps(stations) - forgone);
  }

  private double turn(int station, Stand stand, boolean slow) {
    // A slow hull soon gets over a side-step.
    double sideTurn = slow ? stand.slowTurn() : stand.turn();
    int tighter = stations.turn[station] > stations.turn[station + 1] ? station : station + 1;
    return stations.turn(tighter, stand, sideTurn, slow ? 0 : STEADY * stations.cruise[station]);
  }

  /** Whether any obstacle bears on a step. */
  boolean hindered(int station) {
    return stopping.any(station, station + 1);
  }

  /** The spans of time in which a step is free. */
  int free(int station, double offsetM, Stand stand, boolean slow, double[] into) {
    Obstacles obstacles = slow ? stopping : underWay;
    if (!obstacles.any(station, station + 1)) {
      return obstacles.free(station, 0, 0, 0, 0, 0, into);
    }
    double turn = turn(station, stand, slow);
    double bend =
        Math.max(
            slow ? margins.stoppingBend(turn, stations.currentAlong[station]) : margins.bend(turn),
            stations.strain[station]);
    double delay = bend * margins.carried(stations.currentAlong[station]);
    TrackingBound.Strain strain =
        new TrackingBound.Strain(bend, slow ? 1 : 0, delay).max(task.aftermath().at(station));
    TrackingError bound = task.from().extra().allowed(margins, strain, station * stations.stepM);
    double gapM = task.gapM();
    double groundMps = slow ? 0 : stations.cruise[station];
    double sweepM =
        stations.sweepM(station, turn, stand.slope(), groundMps, portion)
            + margins.crabM(
                stations.currents.acrossMps(station + 1, offsetM), margins.steerageMps());
    double halfWidthM = margins.hull().beamM() / 2 + sweepM + bound.acrossM() + gapM;
    // However much is lacking, its own centre is to keep out.
    halfWidthM = Math.max(0, halfWidthM);
    double aheadM = Math.max(0, bound.alongM() - (slow ? stoppingSlackM : slackM) + gapM);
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
            margins.hull().beamM() / 2
                + portion.bound(margins, new TrackingBound.Strain(0, 1)).acrossM()
                + Math.min(0, task.gapM()));
    double[] spans = new double[32];
    int count = stopping.free(station, offsetM - halfWidthM, offsetM + halfWidthM, 0, 0, 0, spans);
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
    boolean slow =
        mayStop
            && task.waiting().allows(room, station, offsetM)
            && room.ashoreM(station, offsetM, lyingM) <= 0
            && afloatGear(station, offsetM) == 0;
    if (slow && room.berths().canLie(station, offsetM, task.otherBeamM())) {
      return 0;
    }
    return slow && room.berths().holds(station, offsetM) ? 1 : steeringGear(station);
  }

  /** The lowest gear in which it is not set ashore. */
  int afloatGear(int station, double offsetM) {
    return task.careful() && !room.berths().mayStray(station, offsetM) ? steeringGear(station) : 0;
  }

  private int steeringGear(int station) {
    return gears.atLeast(1.05 * stations.steerageMps(station) / stations.cruise[station]);
  }
}
