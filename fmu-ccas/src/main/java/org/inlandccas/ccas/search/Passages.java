package org.inlandccas.ccas.search;

import java.io.Serializable;
import java.util.Optional;
import java.util.stream.Stream;
import org.inlandccas.ccas.plan.Pacing;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Path;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.waterway.PathPoint;

/** Makes the passages that need no search, and measures any. */
public record Passages(Stations stations, Room room) implements Serializable {
  /** A passage may reach so much further onto the shore than another, with its margins. */
  private static final double ASHORE_M = 0.3;

  /**
   * The last station of a plan that begins at one place, and is to end where the ship can lie, past
   * another. A ship that cannot lie still plans as far as it may, so that no other comes to wait in
   * water that it will need.
   */
  public int horizon(double alongM, double otherBeamM, double pastM) {
    int here = stations.before(alongM);
    int last = here;
    for (; last < stations.last; last++) {
      double aheadS = stations.cruiseS[last] - stations.cruiseS[here];
      if (aheadS > 2 * Passage.HORIZON_S
          || (aheadS > Passage.HORIZON_S
              && stations.margins.liesStill()
              && last * stations.stepM >= pastM
              && room.berths().canLie(last, 0, otherBeamM))) {
        break;
      }
    }
    return Math.max(last, Math.min(stations.last, here + 2));
  }

  /** From a place, a slope and a speed, along the route at full speed. */
  public Passage from(PathPoint at, double slope, double speedMps, double timeS) {
    int here = Math.min(stations.last - 1, stations.before(at.alongM()));
    int last = horizon(at.alongM(), stations.margins.hull().beamM(), 0);
    Path path =
        Path.at(stations, here, at.offsetM(), slope)
            .then(here, here, last, (i, stand) -> room.order(i, stand, 0, false));
    double startS = Schedule.floorS(timeS);
    Schedule steady = Schedule.steady(timeS, at.alongM(), speedMps);
    return new Passage(
        stations,
        path,
        new Pacing(stations, path).cruise(steady, startS, startS, last * stations.stepM));
  }

  /**
   * A plan, and on along the route to the turn's horizon.
   *
   * @param optimised whether as the MPC left it, or as the search chose it
   */
  public Passage extended(Passage plan, Turn turn, boolean optimised) {
    Path old = plan.path();
    Path path =
        old.then(
            stations.astern(plan.alongM(turn.timeS())),
            Math.min(turn.last(), stations.next(plan.alongM(turn.forkS()))),
            turn.last(),
            (i, stand) -> i < old.last() ? old.order(i) : room.order(i, stand, 0, false),
            i -> optimised && i < old.last() ? old.commandM(i) - old.order(i).commandM() : 0);
    double endS = Math.max(turn.forkS(), plan.schedule().endS());
    Schedule schedule =
        new Pacing(stations, path)
            .cruise(plan.schedule(), turn.timeS(), endS, turn.last() * stations.stepM);
    return new Passage(stations, path, schedule, turn.from().extra());
  }

  /** The old path up to the fork, and then a brisk side-step to a lane. */
  Path aside(Turn turn, double laneM) {
    Passage from = turn.from();
    int kept = stations.astern(from.alongM(turn.timeS()));
    int fork = Math.min(turn.last(), stations.next(from.alongM(turn.forkS())));
    return from.path().then(kept, fork, turn.last(), (i, at) -> room.order(i, at, laneM, true));
  }

  /** The soonest stop at a place to lie, as near to its starboard bank as the ship gets by then. */
  Optional<Passage> pullingIn(Turn turn) {
    Passage from = turn.from();
    Passage straight = from.stopping(turn.timeS(), turn.forkS());
    Path path =
        aside(turn, room.berths().nearestM(stations.before(straight.restM()), room.widestM()));
    Passage aside = new Passage(stations, path, from.schedule(), from.extra());
    return Stream.of(aside.stopping(turn.timeS(), turn.forkS()), straight)
        .filter(
            one ->
                room.berths()
                    .canLie(
                        stations.before(one.restM()),
                        one.offsetM(one.restM()),
                        turn.outlook().beamM))
        .findFirst();
  }

  /** The same path at full speed from a time on. */
  public Passage fastest(Passage passage, double fromS) {
    double endM = passage.path().last() * stations.stepM;
    return passage.with(
        passage.pacing().cruise(passage.schedule(), passage.schedule().startS(), fromS, endM));
  }

  /** When a passage reaches its end, counting what it will still lose in gathering way. */
  public double arrivalS(Passage passage) {
    int last = passage.path().last();
    double timeS = passage.schedule().passesS(last * stations.stepM);
    double cruiseMps = stations.cruise[last];
    double lackingMps = cruiseMps - passage.speedMps(timeS);
    return timeS
        + lackingMps
            * lackingMps
            / (2 * stations.margins.handling().acceleratingMps2() * cruiseMps);
  }

  /** The time that it loses from a time on, beyond what it must to gather way. */
  public double lateS(Passage passage, double fromS) {
    return arrivalS(passage) - arrivalS(fastest(passage, fromS));
  }

  /** Whether it keeps off the banks from a time on, as well as one that was accepted. */
  public boolean afloat(Passage passage, Passage accepted, double fromS) {
    int first = stations.before(passage.alongM(fromS));
    double ashoreM = room.ashoreM(passage.path(), first);
    return ashoreM <= ASHORE_M || ashoreM <= room.ashoreM(accepted.path(), first) + ASHORE_M / 3;
  }
}
