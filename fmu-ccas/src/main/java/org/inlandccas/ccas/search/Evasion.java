package org.inlandccas.ccas.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Pacing;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Path;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook;
import org.inlandccas.ccas.rules.Outlook.Duty;
import org.inlandccas.waterway.PathPoint;

/**
 * The last resort of a ship that no way keeps clear: a brisk side-step, at full speed or to a stop,
 * or a shift from rest, whichever cuts least into the others' water.
 */
public record Evasion(Passages passages, List<Obstacle> obstacles, Turn turn) {

  /** A shift goes on until it leaves this gap, since the other's lane is not quite known. */
  private static final double SPARE_M = 4;

  /** Depths are found to within this, and an evasion must gain as much. */
  private static final double FINEST_M = 0.5;

  public Evasion(Room room, Turn turn) {
    this(new Passages(room.stations(), room), Owed.upTo(turn, Duty.TAKEN).known(), turn);
  }

  /**
   * Where to shift sideways, judged by how far the ship gets in time. Nothing if none is better.
   */
  public Optional<PathPoint> shift(PathPoint from, Passage otherwise) {
    Stations stations = passages.stations();
    Shifts shifts = new Shifts(stations, passages.room());
    Tube lying = lying(from);
    double spareS = turn.outlook().threatS(lying) - turn.timeS();
    if (spareS == Tube.NEVER) {
      return Optional.empty();
    }
    PathPoint best = null;
    double leastM = Math.min(depthM(lying, 0), depthM(otherwise.tube(), 0)) - FINEST_M;
    for (PathPoint to : shifts.abeam(from)) {
      if (turn.outlook().turning() && to.offsetM() < from.offsetM()) {
        continue;
      }
      double share = Math.min(1, spareS / shifts.spanS(from, to));
      double offsetM = from.offsetM() + share * (to.offsetM() - from.offsetM());
      // A gap is not worth the last of the water at the bank.
      double mostGapM = shifts.berth(to) ? SPARE_M : 0;
      double depthM = depthM(lying(new PathPoint(to.alongM(), offsetM)), mostGapM);
      if (depthM <= leastM) {
        best = to;
        leastM = depthM - FINEST_M;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Room for long runs that the ship can do without is no cause to dodge. */
  private Tube lying(PathPoint at) {
    Passage lying = Passage.lying(passages.stations(), at, turn.timeS(), TrackingError.NONE);
    return lying.with(lying.extra().running(turn.leastRuns())).tube();
  }

  /** Nothing if none is better than a passage. */
  Optional<Passage> find(Passage otherwise) {
    Passage best = null;
    double leastM = depthM(otherwise.tube(), 0);
    double latestS = turn.outlook().threatS(otherwise.tube());
    for (Passage one : leastM < FINEST_M ? List.<Passage>of() : candidates()) {
      Tube tube = one.tube();
      double threatS = turn.outlook().threatS(tube);
      // In line with another, every way cuts as deep. Then the later that comes, the better.
      double mostM = threatS > latestS + Schedule.STEP_S ? leastM + FINEST_M : leastM - FINEST_M;
      if (passages.afloat(one, turn.from(), turn.forkS()) && !cuts(tube, mostM)) {
        best = one;
        leastM = depthM(tube, 0);
        latestS = threatS;
      }
    }
    return Optional.ofNullable(best);
  }

  private List<Passage> candidates() {
    Passage from = turn.from();
    Stations stations = passages.stations();
    int fork = Math.min(turn.last(), stations.next(from.alongM(turn.forkS())));
    List<Passage> all = new ArrayList<>();
    for (double laneM : Breadth.WIDE.lanesM(passages.room(), fork, turn.last())) {
      Path path = passages.aside(turn, laneM);
      Pacing pacing = new Pacing(stations, path);
      double endM = turn.last() * stations.stepM;
      for (Schedule schedule :
          List.of(
              pacing.cruise(from.schedule(), turn.timeS(), turn.forkS(), endM),
              pacing.stop(from.schedule(), turn.timeS(), turn.forkS()))) {
        all.add(new Passage(stations, path, schedule, from.extra()));
      }
    }
    return all;
  }

  private boolean cuts(Tube tube, double depthM) {
    return obstacles.stream().anyMatch(one -> one.overlaps(tube, turn.forkS(), -depthM));
  }

  /** Below 0 it is a gap, which counts up to a size. */
  private double depthM(Tube tube, double mostGapM) {
    double depthM = -mostGapM;
    for (double stepM = Outlook.DEEPEST_M / 2; stepM >= FINEST_M; stepM /= 2) {
      depthM += cuts(tube, depthM + stepM) ? stepM : 0;
    }
    return depthM;
  }
}
