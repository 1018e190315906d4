package org.inlandccas.ccas.search;

import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Path;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Sidestep;
import org.inlandccas.ccas.plan.Sidestep.Stand;
import org.inlandccas.ccas.plan.Stations;

/** How a ship gets from its fork to the first station at which a {@link Search} has a choice. */
final class Outset {
  final Timing.Mark start;
  final int first;

  /** What the ship keeps of its old path, up to that station. */
  final Path path;

  private final Room room;
  private final Task task;
  private final Stations stations;
  private final Margins margins;
  private final Gears gears;

  /** The station at which it can be at rest. */
  private final int soonest;

  Outset(Room room, Task task, Gears gears) {
    this.room = room;
    this.task = task;
    this.gears = gears;
    stations = room.stations();
    margins = stations.margins;
    start = start();
    first = Math.min(task.last(), stations.next(start.alongM()));
    Path old = task.from().path();
    int kept = stations.astern(task.from().alongM(task.keepS()));
    path = old.then(kept, first, first, (i, stand) -> old.order(i));
    soonest = stations.before(task.from().headway().restM(start.alongM(), start.speedMps()));
  }

  /** A ship that has less way than the lowest gear stops first. */
  private Timing.Mark start() {
    double alongM = task.from().alongM(task.forkS());
    double speedMps = task.from().speedMps(task.forkS());
    if (speedMps == 0 || speedMps >= gears.share[1] * stations.at(stations.cruise, alongM) / 2) {
      return new Timing.Mark(task.forkS(), alongM, speedMps);
    }
    double runM = margins.handling().braking().distanceM(speedMps);
    return new Timing.Mark(task.forkS() + 2 * runM / speedMps, alongM + runM, 0);
  }

  /** Whether the ship lies in a pocket, and would sail ashore before it could steer out. */
  boolean trapped() {
    return soonest < first && room.aground(first, path.stand(first).offsetM());
  }

  /** How far its margin is ashore whatever it does, within some steps. */
  double strandedM(int steps) {
    Sidestep sidestep = new Sidestep(stations);
    Stand coasting = path.stand(first);
    double mostM = room.ashoreM(first, coasting);
    for (int i = first; i < Math.min(Math.min(task.last(), soonest), first + steps); i++) {
      coasting = sidestep.next(i, coasting, task.from().path().order(i).commandM());
      mostM = Math.max(mostM, room.ashoreM(i + 1, coasting));
    }
    return mostM;
  }

  /** The step to the first station is of any length, and the ship is already in it. */
  Arrivals arrivals(Passability passability) {
    Handling handling = margins.handling();
    double runM = Math.max(0, first * stations.stepM - start.alongM());
    double cruiseMps = stations.cruise[first];
    double speedMps = start.speedMps();
    Arrivals entry = new Arrivals(gears);
    double closesS =
        passability.takenS(first - 1, task.from().offsetM(start.alongM()), task.forkS());
    int highest = gears.highest(speedMps, cruiseMps, runM);
    int lowest =
        Math.max(
            gears.lowest(handling, speedMps, cruiseMps, runM),
            speedMps == 0 ? 1 : passability.afloatGear(first, task.from().offsetM(start.alongM())));
    for (int gear = Math.min(highest, lowest); gear <= highest; gear++) {
      double timeS = start.timeS() + 2 * runM / (speedMps + gears.share[gear] * cruiseMps);
      entry.add(gear, timeS, speedMps == 0 || gear == 0 ? Math.max(timeS, closesS) : timeS);
    }
    entry.close(gears);
    return entry;
  }
}
