package org.inlandccas.ccas.search;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Placing;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Shadow;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook.Duty;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.voyage.Voyage;
import org.inlandccas.waterway.PathPoint;

/**
 * Sets the {@link Search} its tasks: first with all that the ship owes to others, then with less.
 *
 * @param careful whether the ship keeps steerage way wherever a wait could set it ashore
 */
public record WayFinder(Voyage voyage, Stations stations, Room room, boolean careful)
    implements Serializable {
  /** Kept clear before and after another ship, for the rounding of timetables. */
  private static final double SPARE_S = 1;

  /**
   * The search's picture of the own tube is a little rough. A way that is not clear is tried so
   * often.
   */
  private static final int TRIES = 3;

  /** And so much more often, if a try has asked for too much room. */
  private static final int BETWEEN = 2;

  /**
   * A ship that cannot give way tries to come within this share of both ships' beams of doing so.
   */
  private static final double LACKING_BEAMS = 0.9;

  /** The widest gap that it can leave is found by halving so often. */
  private static final int HALVINGS = 4;

  /** The first step by which it tries to put off running into a guess. */
  private static final double WARY_S = 80;

  /** The moves that are spent on bettering a way, and what that must gain. */
  private static final int BETTERING_MOVES = 300;

  private static final double BETTERING_S = 0.5;

  /** For a ship that waits only where all that it may then stray is water. */
  public WayFinder(Voyage voyage, Stations stations, Room room) {
    this(voyage, stations, room, !stations.margins.liesStill());
  }

  /** A way that respects every other plan, and costs less than the budget allows. */
  public Optional<Way> better(Turn turn, Budget budget) {
    return roomier(turn, budget, 0);
  }

  /** The same with a wider gap. */
  public Optional<Way> roomier(Turn turn, Budget budget, double byM) {
    return checked(turn, Owed.upTo(turn, Duty.BOOKED), gapM(turn) + byM, Breadth.FEW, budget)
        .filter(Way::through);
  }

  /** A way on, without the delay that is only the search's rounding. */
  public Way tightened(Turn turn, Way way) {
    return new Way(
        new Tightening(new Passages(stations, room), turn, gapM(turn)).of(way.passage()), true);
  }

  /** A way on, or else one to a place to wait, that keeps out of all that it must. */
  public Optional<Way> clear(Turn turn, Budget budget) {
    int tried = -1;
    for (Duty duty : List.of(Duty.BOOKED, Duty.POSSIBLE, Duty.LIKELY, Duty.YIELDED)) {
      Owed owed = Owed.upTo(turn, duty);
      if (owed.all().size() != tried) {
        tried = owed.all().size();
        Optional<Way> found = checked(turn, owed, gapM(turn), Breadth.FEW, budget);
        if (found.filter(Way::through).isPresent()) {
          return Optional.of(
              turn.outlook().guesses() && duty.compareTo(Duty.POSSIBLE) < 0
                  ? wary(turn, duty == Duty.LIKELY ? owed : owed.waitingAnywhere(), found.get())
                  : bettered(turn, owed, found.get()));
        }
        // It is better to wait until a guess is settled than to ignore it.
        if (found.isPresent() && !owed.guessed().isEmpty()) {
          return found;
        }
      }
    }
    Owed owed = Owed.upTo(turn, Duty.YIELDED).waitingAnywhere();
    double leastM = voyage.get(Setting.MIN_CLEARANCE);
    Optional<Way> found = checked(turn, owed, leastM, Breadth.WIDE, budget);
    return found
        .filter(Way::through)
        .or(() -> closely(turn, owed, leastM, budget))
        .or(() -> afterStop(turn, owed, leastM, budget))
        .or(() -> found);
  }

  /** A ship that is close ahead or astern may be in the way only in the search's rough picture. */
  private Optional<Way> closely(Turn turn, Owed owed, double gapM, Budget budget) {
    double cruiseMps = stations.at(stations.cruise, turn.from().alongM(turn.forkS()));
    double spareS = -Shadow.roughM(stations) / cruiseMps;
    return find(turn, aftermath(turn), owed, gapM, spareS, Breadth.FEW, budget)
        .filter(way -> way.through() && clear(way, owed, turn.forkS()));
  }

  private Way bettered(Turn turn, Owed owed, Way way) {
    Budget budget = new Budget(BETTERING_MOVES, way.worthS() - BETTERING_S);
    return checked(turn, owed, gapM(turn), Breadth.ALL, budget).filter(Way::through).orElse(way);
  }

  /**
   * A ship that cannot keep out of all that another may do takes the way that runs into it last.
   * That leaves it most time to act once the other's lane shows.
   */
  private Way wary(Turn turn, Owed owed, Way quickest) {
    List<Obstacle> guesses = Owed.upTo(turn, Duty.POSSIBLE).guessed();
    Way best = quickest;
    double safeS = exposedS(best.passage(), guesses, turn);
    double stepS = WARY_S;
    for (int k = 0; k < HALVINGS && safeS < Tube.NEVER; k++, stepS /= 2) {
      Optional<Way> later =
          checked(turn, owed.and(guesses, safeS + stepS), gapM(turn), Breadth.FEW, Budget.FULL)
              .filter(Way::through);
      if (later.isPresent()) {
        best = later.get();
        safeS = Math.max(safeS + stepS, exposedS(best.passage(), guesses, turn));
      }
    }
    return best;
  }

  private static double exposedS(Passage passage, List<Obstacle> water, Turn turn) {
    Tube tube = passage.tube();
    return water.stream()
        .mapToDouble(one -> one.overlapS(tube, turn.forkS(), 0))
        .reduce(Tube.NEVER, Math::min);
  }

  /**
   * The search brakes a little less hard than a claim does, so it also sets out from the claim's
   * end.
   */
  private Optional<Way> afterStop(Turn turn, Owed owed, double gapM, Budget budget) {
    Schedule held = turn.from().schedule();
    double restM = turn.from().restM();
    if (!held.rests()
        || held.endS() <= turn.forkS()
        || (careful
            && !room.berths().mayStray(stations.before(restM), turn.from().offsetM(restM)))) {
      return Optional.empty();
    }
    return checked(turn.from(turn.from(), held.endS()), owed, gapM, Breadth.FEW, budget)
        .filter(way -> way.through() && clear(way, owed, turn.forkS()));
  }

  /** The others will judge a way by its sketch. */
  private static boolean clear(Way way, Owed owed, double fromS) {
    return owed.clears(way.passage().sketched(), fromS, 0);
  }

  /**
   * A clear way. Failing a way on, it comes as near to one as it can, and leaves the rest to
   * others.
   */
  public Optional<Way> best(Turn turn) {
    Optional<Way> clear = clear(turn, Budget.FULL);
    if (clear.isPresent() && (clear.get().through() || turn.outlook().guesses())) {
      return clear;
    }
    Optional<Way> nearest = nearest(turn, Owed.upTo(turn, Duty.YIELDED));
    if (nearest.filter(Way::through).isPresent()) {
      return nearest;
    }
    if (nearest.isEmpty()
        && turn.from().speedMps(turn.forkS()) > Passage.WAITING_MPS
        && (careful || !refuge(turn))) {
      nearest = insisting(turn);
    }
    if (nearest.isEmpty() && careful) {
      return new WayFinder(voyage, stations, room, false).best(turn);
    }
    Optional<Way> left =
        nearest
            .map(way -> new Way(untilRest(way.passage(), turn), false))
            .or(() -> clear)
            .or(() -> pullingIn(turn));
    // Only water that will be taken whatever the ship does is cause to evade, and only if the held
    // claim leads into it too.
    Passage passage = left.map(Way::passage).orElse(turn.from());
    if (turn.outlook().threatS(passage.tube()) == Tube.NEVER
        || turn.outlook().threatS(turn.from().tube()) == Tube.NEVER) {
      return left;
    }
    return new Evasion(room, turn).find(passage).map(one -> new Way(one, false)).or(() -> left);
  }

  /** A hull that backs and fills is slow to shift, so it makes what room it can while under way. */
  private Optional<Way> pullingIn(Turn turn) {
    return stations.margins.rocks()
            && turn.outlook().confronted()
            && turn.from().speedMps(turn.forkS()) >= stations.margins.steerageMps()
        ? new Passages(stations, room).pullingIn(turn).map(stop -> new Way(stop, false))
        : Optional.empty();
  }

  /** Whether the ship can shift out of the way in time from where its claim ends. */
  private boolean refuge(Turn turn) {
    Passage stop = turn.from();
    double restS = stop.schedule().endS();
    PathPoint rest = stop.place();
    Shifts shifts = new Shifts(stations, room);
    Owed owed = Owed.upTo(turn, Duty.YIELDED);
    double spareS = exposedS(stop, owed.known(), turn) - restS;
    return shifts.from(rest).stream()
        .filter(to -> stop.schedule().rests() && shifts.spanS(rest, to) < spareS)
        .map(to -> Passage.lying(stations, to, restS, TrackingError.NONE).sketched())
        .anyMatch(lying -> owed.clears(lying, restS, 0));
  }

  /** A way that leaves it to others to give way, and to as few of them as it can. */
  private Optional<Way> insisting(Turn turn) {
    Placing placing = turn.placing();
    Passage unhindered =
        new Passages(stations, room)
            .from(placing.at(), 0, Math.max(0, placing.speedMps()), turn.timeS());
    List<Integer> ships = turn.outlook().pliant(unhindered.tube());
    Optional<Way> found = Optional.empty();
    for (int count = 1; count <= ships.size() && found.isEmpty(); count++) {
      found = nearest(turn, Owed.but(turn, Duty.YIELDED, ships.subList(0, count)));
    }
    return found.map(way -> new Way(way.passage(), false));
  }

  /** The way that lacks least room, if that is not too much. It is through if it lacks none. */
  private Optional<Way> nearest(Turn turn, Owed owed) {
    // Others can make up what it lacks only if it keeps to the side that they expect.
    Breadth breadth =
        owed.known().stream().anyMatch(one -> one.side() < 0) ? Breadth.FEW : Breadth.STARBOARD;
    Optional<Way> nearest = Optional.empty();
    double leftM = -LACKING_BEAMS * (voyage.hull().beamM() + turn.outlook().beamM);
    double lackedM = voyage.get(Setting.MIN_CLEARANCE);
    Aftermath aftermath = aftermath(turn);
    for (int k = 0; k <= HALVINGS && (k == 0 || nearest.isPresent()); k++) {
      double gapM = k == 0 ? leftM : (leftM + lackedM) / 2;
      Optional<Way> found =
          find(turn, aftermath, owed, gapM, SPARE_S, breadth, Budget.FULL).filter(Way::through);
      // The search's picture errs on the wide side.
      if (found.isPresent() && clear(found.get(), owed, turn.forkS())) {
        return found;
      }
      nearest = found.isPresent() ? found : nearest;
      leftM = found.isPresent() ? gapM : leftM;
      lackedM = found.isPresent() ? lackedM : gapM;
    }
    return nearest.map(way -> new Way(way.passage(), false));
  }

  /** The others must keep out of a way that is not clear. So it ends where it would wait. */
  private static Passage untilRest(Passage way, Turn turn) {
    for (double timeS = turn.forkS(); timeS < way.schedule().endS(); timeS += Schedule.STEP_S) {
      if (way.speedMps(timeS) < Passage.WAITING_MPS) {
        return way.stopping(turn.timeS(), timeS);
      }
    }
    return way;
  }

  private Optional<Way> checked(Turn turn, Owed owed, double gapM, Breadth breadth, Budget budget) {
    Optional<Way> barely = Optional.empty();
    Aftermath aftermath = aftermath(turn);
    // The room that is added grows until there is no way. Then it is sought in between.
    double little = 0;
    double much = Tube.NEVER;
    for (int k = 0; k < TRIES + (much < Tube.NEVER ? BETWEEN : 0); k++) {
      double more = much < Tube.NEVER ? (little + much) / 2 : k;
      double wantedM = gapM + more * more * Math.max(1, voyage.get(Setting.MIN_CLEARANCE));
      Optional<Way> found =
          find(turn, aftermath, owed, wantedM, (1 + 4 * more) * SPARE_S, breadth, budget);
      if (k == 0 && found.isEmpty()) {
        break;
      }
      if (found.isEmpty() || (barely.isPresent() && !found.get().through())) {
        if (barely.isPresent()) {
          break;
        }
        much = more;
        continue;
      }
      little = more;
      // Sketches are drawn anew with each ask, and never quite alike.
      Tube sketched = found.get().passage().sketched();
      if (owed.clears(sketched, turn.forkS(), Sketch.ROUNDING_M / 2)) {
        return found;
      }
      barely = barely.isEmpty() && owed.clears(sketched, turn.forkS(), 0) ? found : barely;
      aftermath = aftermath.and(found.get().passage());
    }
    return barely;
  }

  private Optional<Way> find(
      Turn turn,
      Aftermath aftermath,
      Owed owed,
      double gapM,
      double spareS,
      Breadth breadth,
      Budget budget) {
    // A ship that is held up to port must cross the lane of one that grants nothing and turns in.
    boolean toPort = !turn.outlook().guesses() || turn.threatened();
    Task task =
        new Task(
            turn.from(),
            turn.timeS(),
            turn.forkS(),
            turn.last(),
            aftermath,
            owed.all(),
            gapM,
            spareS,
            turn.outlook().beamM,
            careful,
            owed.waiting(),
            breadth,
            toPort,
            budget);
    Optional<Way> found = new Search(room, task).find();
    Tightening tightening = new Tightening(new Passages(stations, room), turn, gapM);
    return found.map(way -> tightening.unhindered(way, owed));
  }

  private Aftermath aftermath(Turn turn) {
    return Aftermath.of(turn, new Passages(stations, room));
  }

  private double gapM(Turn turn) {
    return voyage.get(Setting.MIN_CLEARANCE) + turn.outlook().berthM;
  }
}
