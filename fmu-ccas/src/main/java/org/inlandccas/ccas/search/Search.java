package org.inlandccas.ccas.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Pacing;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Path;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Sidestep;
import org.inlandccas.ccas.plan.Sidestep.Stand;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.search.Arrivals.Gate;
import org.jspecify.annotations.Nullable;

/**
 * One A* search. A move sails a few stations towards a lane, either with steerage way or free to
 * stop. A node has an offset and all the speeds and times at which the ship can be there. Costs are
 * in seconds of delay.
 */
final class Search {
  /** A move is so many runs of the course lag long. */
  private static final double MOVE_LAGS = 1.7;

  // A change of lane, and each beam of it.
  private static final double CHANGE_S = 6;
  private static final double CHANGE_S_PER_BEAM = 2;

  /** Making it briskly. */
  private static final double BRISK_S = 4;

  /** For each second and each beam off the route. */
  private static final double OFF_ROUTE = 0.015;

  /** To port that costs so many times more, since the oncoming traffic is there. */
  private static final double TO_PORT = 2;

  /** For each second by which a side-step is put off. */
  private static final double PUTTING_OFF = 0.2;

  /** Free spans that differ by less are the same. */
  private static final double ALIKE_S = 2;

  /** A lane is left only at once, or for an obstacle within so many moves. */
  private static final int PURPOSE_MOVES = 5;

  /** For each second beside a ship on the wrong side. */
  private static final double WRONG_SIDE = 5;

  /** For each second and each metre by which the hull's margin is ashore. */
  private static final double ASHORE = 4;

  /** Each second of progress is worth a little more than that, so that ties go to the furthest. */
  private static final double HASTE = 0.03;

  private static final double STRETCHES = 50;

  /** The haste doubles after so many moves, up to the most. */
  private static final int IMPATIENCE_MOVES = 120;

  private static final double MOST_HASTE = 1;

  /** A move is a step longer for every so many that lie before it. */
  private static final int FAR_MOVES = 12;

  /** A ship that finds no way waits so many moves short of where it is stopped. */
  private static final int RUN_UP_MOVES = 3;

  /** The end of one step. */
  private record Node(
      @Nullable Node parent,
      int station,
      Path.Order order,
      Stand stand,
      @Nullable Gate gate,
      Arrivals arrivals,
      double costS) {}

  /** What to do next with a node: take it, or try a move from it. */
  private record Entry(double rankS, int order, Node node, Job job) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return rankS != other.rankS ? Double.compare(rankS, other.rankS) : order - other.order;
    }
  }

  private record Job(boolean moves, double laneM, boolean brisk, double costS, Shared shared) {
    static final Job TAKE = new Job(false, 0, false, 0, new Shared());
  }

  /** What the moves from one node work out only once. */
  private static final class Shared {
    @Nullable Arrivals unhindered;
  }

  private final Stations stations;
  private final Margins margins;
  private final Room room;
  private final Task task;
  private final Sidestep sidestep;
  private final Gears gears;
  private final Obstacles obstacles;
  private final Outset outset;
  private final int first;
  private final int moveSteps;
  private final double[] lanesM;
  private final Hurdles hurdles;
  private final Passability passability;

  /** The beam that lateral costs count in: more where ships keep further apart. */
  private final double unitM;

  /** What the ship cannot help at the start is not held against it. */
  private final double strandedM;

  private final double[] spans = new double[32];
  private final double[] steadySpans = new double[32];
  private final PriorityQueue<Entry> open = new PriorityQueue<>();
  private final Map<Long, List<Arrivals>> taken = new HashMap<>();
  private final List<Node> berths = new ArrayList<>();
  private int entries;
  private int furthest;
  private double haste = HASTE;

  Search(Room room, Task task) {
    this.room = room;
    this.task = task;
    stations = task.from().stations();
    margins = stations.margins;
    sidestep = new Sidestep(stations);
    moveSteps = Math.max(2, stations.steps(MOVE_LAGS * margins.lagM()));
    int here = stations.before(task.from().alongM(task.forkS()));
    double fastestMps = 0;
    for (int i = here; i <= task.last(); i++) {
      fastestMps = Math.max(fastestMps, stations.cruise[i]);
    }
    gears = new Gears(stations, fastestMps);
    outset = new Outset(room, task, gears);
    first = outset.first;
    strandedM = outset.strandedM(2 * moveSteps);
    obstacles = new Obstacles(task.obstacles(), first - 1, task.last(), task.forkS());
    lanesM =
        Arrays.stream(task.breadth().lanesM(room, first, task.last()))
            .filter(laneM -> laneM >= 0 || task.toPort())
            .toArray();
    passability = new Passability(room, task, gears, obstacles);
    unitM = margins.hull().beamM() + Math.max(0, task.gapM());
    hurdles =
        new Hurdles(
            stations,
            first,
            task.last(),
            lanesM,
            (station, laneM, into) -> {
              double offsetM = room.commandM(station, laneM);
              return obstacles.any(station, station + 1)
                  ? passability.free(
                      station, offsetM, new Stand(offsetM, offsetM, 0, 0, 0), false, into)
                  : -1;
            });
  }

  /** The way with the least delay, or else one to a place to wait, or else nothing. */
  Optional<Way> find() {
    if (outset.trapped()) {
      return Optional.empty();
    }
    Path.Order order = task.from().path().order(first - 1);
    Stand stand = outset.path.stand(first);
    Node root = new Node(null, first, order, stand, null, outset.arrivals(passability), 0);
    offer(rankS(root), root, Job.TAKE);
    for (int moves = 0; !open.isEmpty() && moves < task.budget().moves(); ) {
      Entry next = open.remove();
      Node node = next.node;
      if (next.job.moves) {
        if (move(node, next.job) && ++moves % IMPATIENCE_MOVES == 0) {
          hasten();
        }
      } else if (node.station == task.last()) {
        return Optional.of(way(root, node, true));
      } else {
        take(node);
      }
    }
    return berths.stream()
        .filter(node -> node.station + RUN_UP_MOVES * moveSteps <= furthest)
        .min(Comparator.comparingDouble(node -> node.costS - stations.cruiseS[node.station]))
        .map(node -> way(root, node, false));
  }

  /** A search that takes long gives up on the best way, and looks for a good one. */
  private void hasten() {
    double more = Math.min(MOST_HASTE, 2 * haste) - haste;
    List<Entry> all = List.copyOf(open);
    open.clear();
    for (Entry entry : all) {
      double rankS = entry.rankS - more * stations.cruiseS[entry.node.station];
      open.add(new Entry(rankS, entry.order, entry.node, entry.job));
    }
    haste += more;
  }

  /** Where a move from a station ends. Those far ahead are longer. */
  private int end(int station) {
    return Math.min(task.last(), station + moveSteps + (station - first) / FAR_MOVES);
  }

  /** The cost so far, and the least delay with which the ship can reach the end. */
  private double rankS(Node node) {
    double progressS = stations.cruiseS[node.station];
    double lateS = node.arrivals.readyS() - progressS;
    if (Double.isNaN(node.arrivals.hurdledS)) {
      node.arrivals.hurdledS = hurdles.lateS(node.station, node.arrivals.soonestS());
    }
    return node.costS + Math.max(lateS, node.arrivals.hurdledS);
  }

  private void offer(double rankS, Node node, Job job) {
    if (rankS + job.costS + stations.cruiseS[task.last()] < task.budget().arrivalS()) {
      open.add(
          new Entry(
              rankS + job.costS - haste * stations.cruiseS[node.station], entries++, node, job));
    }
  }

  /** Those that were taken at much the same place. */
  private List<Arrivals> taken(int station, double laneM, Stand stand) {
    double commandM = room.commandM(station, laneM);
    double cellM = room.grainM(station) + Math.abs(commandM) / 8;
    long cell = Math.round((stand.offsetM() - commandM) / cellM);
    long key = (station * 65_536L + Math.round(commandM * 2)) * 1024 + cell;
    return taken.computeIfAbsent(key, absent -> new ArrayList<>(2));
  }

  private static boolean covered(List<Arrivals> known, Arrivals arrivals) {
    for (Arrivals one : known) {
      if (one.covers(arrivals)) {
        return true;
      }
    }
    return false;
  }

  private void take(Node node) {
    List<Arrivals> known = taken(node.station, node.order.laneM(), node.stand);
    if (covered(known, node.arrivals)) {
      return;
    }
    known.add(node.arrivals);
    furthest = Math.max(furthest, node.station);
    if (node.arrivals.stays() && node.parent != null) {
      berths.add(node);
    }
    Path.Order order = node.order;
    double rankS = rankS(node);
    Shared shared = new Shared();
    offer(rankS, node, new Job(true, order.laneM(), order.brisk(), 0, shared));
    int end = end(node.station);
    double beamM = margins.hull().beamM();
    double commandM = room.commandM(end, order.laneM());
    double laterS = stations.cruiseS[node.station] - stations.cruiseS[first];
    if (!order.brisk()
        && Math.abs(commandM - node.stand.offsetM()) > room.grainM(node.station) / 2) {
      offer(rankS, node, new Job(true, order.laneM(), true, BRISK_S, shared));
    }
    boolean purpose =
        node.parent == null
            || obstacles.any(node.station, node.station + PURPOSE_MOVES * moveSteps);
    purpose &=
        node.parent == null
            || Math.abs(commandM - node.stand.offsetM()) < beamM / 2 + Math.abs(commandM) / 8;
    for (double laneM : lanesM) {
      double changeM = Math.abs(room.commandM(end, laneM) - commandM);
      if (laneM == 0 ? order.laneM() != 0 : purpose && changeM >= Breadth.SAME_LANE_M / 2) {
        // The way back to the route was paid for on leaving it.
        double costS =
            laneM == 0 ? 0 : CHANGE_S + CHANGE_S_PER_BEAM * changeM / unitM + PUTTING_OFF * laterS;
        offer(rankS, node, new Job(true, laneM, false, costS, shared));
        if (changeM > beamM / 2) {
          offer(rankS, node, new Job(true, laneM, true, costS + BRISK_S, shared));
        }
      }
    }
  }

  /** Returns whether the move could lead anywhere new. */
  private boolean move(Node from, Job job) {
    int steps = end(from.station) - from.station;
    Path.Order[] orders = new Path.Order[steps];
    Stand[] stands = new Stand[steps + 1];
    stands[0] = from.stand;
    for (int k = 0; k < steps; k++) {
      orders[k] = room.order(from.station + k, stands[k], job.laneM, job.brisk);
      stands[k + 1] = sidestep.next(from.station + k, stands[k], orders[k].commandM());
    }
    List<Arrivals> known = taken(from.station + steps, job.laneM, stands[steps]);
    if (!known.isEmpty() && covered(known, unhindered(from, steps, job))) {
      return false;
    }
    if (!sail(from, job, orders, stands, true)) {
      sail(from, job, orders, stands, false);
    }
    return true;
  }

  /** The most that any move from a node can offer. */
  private Arrivals unhindered(Node from, int steps, Job job) {
    if (job.shared.unhindered == null) {
      Arrivals at = from.arrivals;
      for (int i = from.station; i < from.station + steps; i++) {
        double never = Double.POSITIVE_INFINITY;
        int lowest = passability.lowestGear(i + 1, room.commandM(i + 1, 0), true);
        Arrivals next = at.through(gears, new Gate(cruiseS(i), -never, never, lowest, 0));
        at = next == null ? at : next;
      }
      job.shared.unhindered = at;
    }
    return job.shared.unhindered;
  }

  private double cruiseS(int station) {
    return stations.cruiseS[station + 1] - stations.cruiseS[station];
  }

  /**
   * Offers the nodes at the end of a move.
   *
   * @param slow whether the ship may brake hard and stop, for which it needs more room
   * @return whether it would have met the same obstacles with less room
   */
  private boolean sail(Node from, Job job, Path.Order[] orders, Stand[] stands, boolean slow) {
    List<Node> nodes = List.of(from);
    double costS = job.costS;
    boolean roomy = true;
    for (int k = 0; k < orders.length && !nodes.isEmpty(); k++) {
      int i = from.station + k;
      Stand stand = stands[k + 1];
      double offsetM = (stands[k].offsetM() + stand.offsetM()) / 2;
      // Rounded up, so that lanes that are much alike share their gates.
      double cruiseS =
          cruiseS(i) * Math.ceil(STRETCHES * stations.stretch(i, stand) - 0.2) / STRETCHES;
      int count = passability.free(i, offsetM, stand, slow, spans);
      if (slow && roomy && passability.hindered(i)) {
        int fewer = passability.free(i, offsetM, stand, false, steadySpans);
        roomy = fewer == count;
        for (int n = 0; n < count && roomy; n++) {
          roomy = spans[n] == steadySpans[n] || Math.abs(spans[n] - steadySpans[n]) < ALIKE_S;
        }
      }
      costS += cruiseS * OFF_ROUTE * Math.max(offsetM, -TO_PORT * offsetM) / unitM;
      // The time that the inside of a bend saves is no reason to leave the route.
      costS += Math.max(0, cruiseS(i) - cruiseS);
      double ashoreM = room.ashoreM(i + 1, stand);
      if (ashoreM > margins.bound(0, 0).acrossM() / 2 + strandedM) {
        return true;
      }
      costS += cruiseS * ASHORE * ashoreM;
      int lowest =
          passability.lowestGear(i + 1, stand.offsetM(), slow && !stations.needsWay(i, stand));
      int braking = passability.braking(i, stand, slow);
      List<Node> next = new ArrayList<>(2);
      for (Node node : nodes) {
        for (int n = 0; n < count; n += 2) {
          if (spans[n + 1] < node.arrivals.soonestS()) {
            continue;
          }
          double openS =
              spans[n] < node.arrivals.soonestS() ? Double.NEGATIVE_INFINITY : Math.ceil(spans[n]);
          Gate gate = new Gate(cruiseS, openS, Math.floor(spans[n + 1]), lowest, braking);
          Arrivals arrivals = node.arrivals.through(gears, gate);
          if (arrivals != null) {
            double sideS =
                obstacles.wrongSide(i, offsetM, arrivals.soonestS()) ? WRONG_SIDE * cruiseS : 0;
            next.add(
                new Node(
                    node, i + 1, orders[k], stand, gate, arrivals, node.costS + costS + sideS));
          }
        }
      }
      nodes = next;
      costS = 0;
    }
    nodes.forEach(node -> offer(rankS(node), node, Job.TAKE));
    return roomy;
  }

  private Way way(Node root, Node end, boolean through) {
    List<Gate> gates = new ArrayList<>();
    Path.Order[] orders = new Path.Order[end.station - first];
    for (Node node = end; node.parent != null && node.gate != null; node = node.parent) {
      gates.add(node.gate);
      orders[node.station - first - 1] = node.order;
    }
    Collections.reverse(gates);
    Timing timing =
        new Timing(stations, gears, outset.start, first, root.arrivals, gates, !through);
    Path path =
        outset.path.then(
            outset.path.first(),
            first,
            task.last(),
            (i, stand) ->
                i < end.station
                    ? orders[i - first]
                    : room.order(i, stand, end.order.laneM(), false));
    return new Way(
        new Passage(
            stations,
            path,
            new Pacing(stations, path)
                .follow(
                    task.from().schedule(),
                    task.keepS(),
                    task.forkS(),
                    timing,
                    through ? Double.POSITIVE_INFINITY : timing.endS(),
                    task.last() * stations.stepM),
            task.from().extra()),
        through,
        rankS(end) + stations.cruiseS[task.last()]);
  }
}
