package org.inlandccas.cosim.trials;

import static org.inlandccas.ccas.plan.Schedule.STEP_S;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Extra;
import org.inlandccas.ccas.plan.Headway;
import org.inlandccas.ccas.plan.Leeway;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Path;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Sidestep;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.cosim.trials.Exercise.Leg;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;

/**
 * Makes a passage of legs, as briskly as the planner would and by its rules. The helm has the least
 * notice of each that the planner gives. A stop is put off until the ship would come to rest where
 * it can lie, and everywhere else it keeps steerage way.
 */
final class Itinerary {
  /** No bank is nearer than this. */
  private static final double OPEN_M = 1000;

  /** The planner's least speed where it cannot lie, over steerage way. */
  private static final double STEERAGE_RESERVE = 1.05;

  /** Without long runs, no helm looks further ahead than so many lags of the course. */
  private static final double SIGHT_LAGS = 7;

  /** A leg that goes on past its end, as it seems to until the helm has notice of the next. */
  private record Unended(double untilS, int fork, List<Path.Order> orders, Schedule schedule) {}

  private final Stations stations;
  private final Handling handling;
  private final Room room;
  private final Sidestep sidestep;
  private final Headway headway;

  /** By station, over ground. */
  private final double[] leastMps;

  private final List<Path.Order> orders = new ArrayList<>();
  private final List<Leg> sailed = new ArrayList<>();
  private final Leeway leeway;
  private final NavigableMap<Double, Passage> known = new TreeMap<>();
  private final Map<Double, Leeway> rooms = new HashMap<>();
  private final List<Double> alongsM = new ArrayList<>();
  private final List<Double> speedsMps = new ArrayList<>();
  private final List<Sidestep.Stand> stands =
      new ArrayList<>(List.of(new Sidestep.Stand(0, 0, 0, 0, 0)));
  private double alongM;
  private double speedMps;

  /** It begins at the start of the track, and ends with the last leg or with the track. */
  Itinerary(Route track, Stations stations, List<Leg> legs, double startMps) {
    this.stations = stations;
    handling = stations.margins.handling();
    room = new Room(track, Waterway.OPEN, stations, OPEN_M, 0);
    sidestep = new Sidestep(stations);
    headway = new Headway(stations, i -> stands.get(Math.min(i, stands.size() - 1)));
    leastMps = leastSpeeds();
    speedMps = Math.max(0, startMps);
    Leg before = new Leg(0, 1, 0);
    for (double timeS = 0; timeS < handling.noticeS(); timeS += STEP_S) {
      step(before);
    }
    List<Unended> unended = new ArrayList<>();
    for (Leg leg : legs) {
      while (leg.speedFactor() == 0 && !canStop() && alongM < track.lengthM()) {
        step(before);
      }
      double sinceS = unended.isEmpty() ? 0 : unended.get(unended.size() - 1).untilS();
      unended.add(goOn(before, sinceS));
      for (double timeS = 0; timeS < leg.spanS() && alongM < track.lengthM(); timeS += STEP_S) {
        step(leg);
      }
      before = leg;
    }
    step(before);
    Path path =
        Path.at(stations, 0, 0, 0)
            .then(0, 0, Math.min(stations.last, orders.size() - 1), (i, at) -> orders.get(i));
    Passage passage = new Passage(stations, path, schedule(0));
    leeway = passage.leeway();
    for (Unended leg : unended) {
      Path seeming =
          path.then(
              stations.before(leg.schedule.alongM(leg.schedule.startS())) - 1,
              leg.fork,
              Math.min(stations.last, leg.fork + leg.orders.size() - 1),
              (i, at) -> leg.orders.get(Math.max(0, i - leg.fork)));
      known.put(leg.untilS, new Passage(stations, seeming, leg.schedule));
    }
    known.put(Double.POSITIVE_INFINITY, passage);
  }

  /** Sails a leg on out of the helm's sight, and takes that back. */
  private Unended goOn(Leg leg, double sinceS) {
    int samples = sailed.size();
    int laid = orders.size();
    int fork = Math.max(0, Math.min(stations.last, laid - 1));
    for (double timeS = 0; timeS < SIGHT_LAGS * handling.courseLagS(); timeS += STEP_S) {
      step(leg);
    }
    Unended unended =
        new Unended(
            samples * STEP_S - handling.noticeS(),
            fork,
            List.copyOf(orders.subList(fork, orders.size())),
            schedule(Math.max(0, (int) (sinceS / STEP_S) - 1)));
    alongM = alongsM.get(samples);
    speedMps = speedsMps.get(samples);
    List.of(sailed, alongsM, speedsMps).forEach(list -> list.subList(samples, list.size()).clear());
    orders.subList(laid, orders.size()).clear();
    stands.subList(laid + 1, stands.size()).clear();
    return unended;
  }

  /** From a sample on. */
  private Schedule schedule(int first) {
    return new Schedule(first * STEP_S, array(alongsM, first), array(speedsMps, first));
  }

  private static double[] array(List<Double> values, int first) {
    return values.subList(first, values.size()).stream().mapToDouble(value -> value).toArray();
  }

  private double[] leastSpeeds() {
    double[] least = new double[stations.last + 1];
    double gain = 2 * handling.acceleratingMps2() * stations.stepM;
    for (int i = stations.last - 1; i >= 0; i--) {
      least[i] =
          Math.max(
              room.berths().canLie(i, 0, 0) ? 0 : STEERAGE_RESERVE * stations.steerageMps(i),
              Math.sqrt(Math.max(0, least[i + 1] * least[i + 1] - gain)));
    }
    return least;
  }

  private boolean canStop() {
    double restM = headway.restM(alongM, speedMps);
    return stations.at(leastMps, restM) + stations.at(leastMps, restM + STEP_S * speedMps) == 0;
  }

  /** Notes a sample of the schedule, and sails on to the next. */
  private void step(Leg leg) {
    sailed.add(leg);
    alongsM.add(alongM);
    speedsMps.add(speedMps);
    double aheadM = alongM + STEP_S * speedMps;
    int station = stations.before(aheadM);
    while (orders.size() <= station + 1) {
      Sidestep.Stand stand = stands.get(orders.size());
      // The ship is launched on a straight course.
      Path.Order order =
          room.order(
              Math.min(stations.last, orders.size()),
              stand,
              orders.size() < 2 ? 0 : leg.offsetM(),
              true);
      orders.add(order);
      stands.add(sidestep.next(orders.size() - 1, stand, order.commandM()));
    }
    double cruiseMps = stations.at(stations.cruise, aheadM);
    double wantedMps = Math.max(leg.speedFactor() * cruiseMps, stations.at(leastMps, aheadM));
    // The inside of a bend may be rounded sooner than the track.
    wantedMps =
        leg.speedFactor() < 1
            ? wantedMps / stations.stretch(station, stands.get(station))
            : Double.MAX_VALUE;
    double nextMps = headway.nextMps(alongM, speedMps, wantedMps);
    alongM += STEP_S * (speedMps + nextMps) / 2;
    speedMps = nextMps;
  }

  /** Of the whole passage. */
  Leeway leeway() {
    return leeway;
  }

  /** The passage as the helm knows it at a time. */
  Passage knownAt(double timeS) {
    return known.higherEntry(timeS).getValue();
  }

  /**
   * The room on that, with what the hull still feels of the legs before. It reaches past the last
   * leg, or a bend there would seem to have only the room of a straight.
   */
  Leeway roomAt(double timeS) {
    return rooms.computeIfAbsent(
        known.higherKey(timeS),
        untilS -> {
          if (Double.isInfinite(untilS)) {
            return continued(leeway.passage()).leeway();
          }
          Passage seeming = knownAt(timeS);
          double fromM = seeming.alongM(seeming.schedule().startS());
          return seeming.with(Extra.covering(TrackingError.NONE, leeway, fromM)).leeway();
        });
  }

  /** A passage whose path goes on out of the helm's sight. */
  private Passage continued(Passage passage) {
    Path path = passage.path();
    int last =
        Math.min(stations.last, path.last() + stations.steps(SIGHT_LAGS * stations.margins.lagM()));
    Path.Order order = orders.get(orders.size() - 1);
    return new Passage(
        stations, path.then(path.first(), path.last(), last, (i, at) -> order), passage.schedule());
  }

  Leg legAt(double timeS) {
    return sailed.get((int) (timeS / STEP_S));
  }
}
