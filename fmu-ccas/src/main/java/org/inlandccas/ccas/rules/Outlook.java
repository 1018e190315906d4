package org.inlandccas.ccas.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Shadow;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rulebook.Side;
import org.inlandccas.ccas.rulebook.Situation;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Encounter;
import org.inlandccas.ccas.traffic.Forecast;
import org.inlandccas.ccas.traffic.Peer;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.voyage.Fix;
import org.inlandccas.ccas.voyage.Vessel;
import org.inlandccas.ccas.voyage.Voyage;
import org.jspecify.annotations.Nullable;

/** The other ships' water in one turn, sorted by what the own ship owes to each. */
public final class Outlook {
  /** A ship astern is expected to change its claim from this far ahead, if the own ship asks. */
  private static final double FIRM_S = 30;

  /**
   * One that gives way is held to its claim for so long, and for the time that it takes to stop.
   */
  private static final double COMMITTED_S = 30;

  // A ship with no way on is expected to pause for the second, until it has lain for the first.
  private static final double LYING_S = 20;
  private static final double PAUSE_S = 120;

  private static final double NEAR_S = 200;

  /** Plans that overlap by less are taken to pass, until they are that near. */
  public static final double GRAZE_M = 1.5;

  /** How much the own ship owes to some water. */
  public enum Duty {
    /** It is granted, or will be taken whatever the own ship does. */
    TAKEN,
    /** It is in the plan of a ship that has the right of way. */
    YIELDED,
    /** A ship that grants nothing may turn into it, and keep near the middle of its fairway. */
    LIKELY,
    /** It may take any lane, for as long as the own ship needs to leave that. */
    POSSIBLE,
    /** It is in the plan of a ship that would give way, but has not had to. */
    BOOKED;

    /** Whether the other ship may not go there at all. */
    public boolean guessed() {
      return this == LIKELY || this == POSSIBLE;
    }
  }

  /** One obstacle of one ship. */
  public record Item(int ship, Duty duty, Obstacle obstacle) {}

  /** Water that the own claim must stay out of until a time, or it will be refused. */
  public record Bar(int ship, Tube tube, double untilS) {}

  /** The ships whose plans the own ship gives way to. */
  public final Set<Integer> superiors = new TreeSet<>();

  /** The plan of a ship, and whether that ship can be left to stop behind the own. */
  public record Traveller(int ship, Tube tube, boolean queues) {}

  public final List<Item> items = new ArrayList<>();
  public final List<Bar> bars = new ArrayList<>();
  public final List<Traveller> travellers = new ArrayList<>();

  /** Water that others will sail in whatever the own ship does. */
  public final List<Bar> threats = new ArrayList<>();

  /** Where the ships that have no way on would like to go. */
  public final List<Bar> wishes = new ArrayList<>();

  /** Whether a ship that comes the other way has no way on. */
  public boolean confronted;

  /** Of the widest ship about. */
  public double beamM;

  /** The ships that could give way, each with the time from which its plan could change. */
  private final Map<Integer, Double> pliantS = new TreeMap<>();

  private final Set<Integer> shifting = new TreeSet<>();
  private final Set<Integer> clearing = new TreeSet<>();

  /**
   * What it leaves on top of the least clearance where the water is wide: up to half a length, and
   * as much again as the MPC may take.
   */
  public final double berthM;


  /** The first kind of water that {@link #conflict} leaves out. */
  private Duty chanced = Duty.BOOKED;

  private boolean chancing;
  private final Set<Integer> strangers = new TreeSet<>();
  private final Voyage voyage;
  private final Stations stations;
  private final Fix fix;
  private final double timeS;
  private final int here;
  private final double widestM;

  /**
   * Sorts the water of the peers, and of the other ships in sight.
   *
   * @param own the held claim, with its plan
   * @param leadS how long a new plan must follow the held claim
   */
  public Outlook(
      Voyage voyage,
      Room room,
      Sketch own,
      Map<Integer, Peer> peers,
      Fix fix,
      List<Sighting> others,
      double timeS,
      double leadS) {
    this.voyage = voyage;
    this.fix = fix;
    this.timeS = timeS;
    stations = room.stations();
    here = Math.max(0, stations.before(fix.alongM()) - 2);
    widestM = room.widestM() + voyage.hull().lengthM();
    beamM = voyage.hull().beamM();
    for (Peer peer : peers.values()) {
      Sighting seen =
          others.stream()
              .filter(one -> one.vessel().number() == peer.number())
              .findAny()
              .orElse(null);
      if (!treads(peer, seen, own, leadS)) {
        add(peer, seen, own, leadS);
      }
    }
    for (Sighting other : others) {
      beamM = Math.max(beamM, other.vessel().hull().beamM());
      if (!peers.containsKey(other.vessel().number())) {
        addStranger(other);
      }
    }
    double lengthM =
        Stream.concat(
                others.stream().map(Sighting::vessel),
                peers.values().stream().map(peer -> peer.report().vessel()))
            .mapToDouble(other -> other.hull().lengthM())
            .reduce(voyage.hull().lengthM(), Math::max);
    double widthM = room.commonWidthM(here, stations.before(fix.alongM() + Voyage.PATH_M));
    berthM =
        Numbers.clamp(
            (widthM - 2 * lengthM) / 8, 0, lengthM / 2 + voyage.get(Setting.CLEARANCE) / 2);
  }

  /** The order of two ships: by their roles, or else by their masses. */
  public static boolean givesWay(Vessel own, Vessel other, @Nullable Encounter encounter) {
    return encounter == null ? own.lighterThan(other) : encounter.decidesFirst();
  }

  /** A ship astern that is already in the own water must drop back. To stop for it is no help. */
  private boolean treads(Peer peer, @Nullable Sighting seen, Sketch own, double leadS) {
    Peer.Claimed held = peer.held();
    Tube.Test test = Tube.Test.from(timeS, 0);
    double heldS = held == null ? Tube.NEVER : own.claim().overlapS(held.sketch.claim(), test);
    if (seen != null && inLine(seen) < 0) {
      return heldS < Tube.NEVER
          || own.plan().overlapS(peer.latest().sketch.plan(), test) <= timeS + leadS;
    }
    double bearingRad = own.pose(timeS).point().bearingTo(peer.latest().sketch.pose(timeS).point());
    return heldS <= timeS + leadS
        && Math.cos(bearingRad - stations.headingRad[stations.before(fix.alongM())]) < 0;
  }

  private void add(Peer peer, @Nullable Sighting seen, Sketch own, double leadS) {
    int ship = peer.number();
    Encounter encounter = seen == null ? null : seen.encounter();
    int inLine = seen == null ? 0 : inLine(seen);
    boolean through = peer.report().through();
    confronted |= !through && seen != null && runs(seen, -1);
    boolean astern = inLine < 0 && through;
    boolean yields =
        inLine == 0 ? givesWay(voyage.vessel(), peer.report().vessel(), encounter) : inLine > 0;
    int side = side(encounter);
    Peer.Claimed latest = peer.latest();
    Peer.Claimed held = peer.held();
    boolean granted = peer.granted == peer.report().number() || !peer.asks();
    double firmS = astern ? timeS + leadS + FIRM_S : Tube.NEVER;
    // A ship that gives way can still change what lies beyond its stop from now.
    double speedMps = latest.sketch.schedule().speedMps(timeS);
    double freeS = timeS + leadS + COMMITTED_S + speedMps / peer.report().vessel().brakingMps2();
    double boundS = yields || !through || encounter == null ? Tube.NEVER : freeS;
    // Of two ships that both cannot give way, the lighter must.
    if (inLine <= 0
        && !latest.sketch.schedule().rests()
        && (through || peer.report().vessel().lighterThan(voyage.vessel()))) {
      pliantS.put(ship, freeS);
    }
    if (yields) {
      superiors.add(ship);
    }
    if (latest.sketch.shifts() && through) {
      shifting.add(ship);
    }
    if (shifting.contains(ship)
        || (!yields
            && peer.report().sidles()
            && !latest.sketch.shifts()
            && timeS < peer.liesSinceS() + 2 * LYING_S)) {
      clearing.add(ship);
    }
    for (Peer.Claimed one :
        held == null || held == latest ? List.of(latest) : List.of(held, latest)) {
      Tube claim = one.sketch.claim();
      // Its plan, if that counts, holds all that its claim does.
      boolean planned = one == latest && (!through || (yields && encounter != null));
      if ((one == held || granted) && !planned) {
        double untilS = Math.min(Math.min(firmS, boundS), one.sketch.stopS());
        items.add(
            new Item(
                ship, Duty.TAKEN, new Obstacle(one.plan(stations, here, widestM), untilS, side)));
      }
      if (one == latest ? granted || yields : !granted) {
        bars.add(new Bar(ship, claim, firmS));
      }
      // Its ask may lack other grants than the own, so a stop that has begun counts all the same.
      boolean stops = timeS >= one.sketch.stopS();
      if (one == peer.sails(timeS) && (held == null || stops || !(granted && peer.asks()))) {
        threats.add(new Bar(ship, claim, stops ? Tube.NEVER : one.sketch.stopS()));
        if (stops && own.claim().overlaps(claim, timeS)) {
          Shadow shadow = new Shadow(claim, stations, here, widestM);
          items.add(new Item(ship, Duty.TAKEN, new Obstacle(shadow, Tube.NEVER, side)));
        }
      }
    }
    double untilS =
        encounter == null && through ? timeS + voyage.get(Setting.CROSSING_TIME) / 2 : Tube.NEVER;
    Schedule schedule = latest.sketch.schedule();
    if (schedule.rests()) {
      Schedule on = Schedule.steady(timeS, schedule.alongM(schedule.endS()), 1);
      wishes.add(new Bar(ship, latest.sketch.ribbon().tube(on, timeS), Tube.NEVER));
      // Most ships that find no way soon do. But one that comes the other way is not then gone,
      // unless it is to shift aside.
      boolean leaves = seen == null || !runs(seen, -1) || (!yields && peer.report().sidles());
      if (leaves && timeS < peer.liesSinceS() + LYING_S) {
        untilS = Math.max(timeS, schedule.endS()) + PAUSE_S;
      }
    }
    Obstacle plan = new Obstacle(latest.plan(stations, here, widestM), untilS, side);
    if (yields || !through) {
      items.add(new Item(ship, Duty.YIELDED, plan));
    }
    if (!astern && through && (!yields || encounter == null)) {
      items.add(new Item(ship, Duty.BOOKED, new Obstacle(plan.shadow(), Tube.NEVER, side)));
    }

    if (!astern) {
      travellers.add(new Traveller(ship, latest.sketch.plan(), true));
    }
  }

  /** Whether it is on the own track, and heads the same way (1) or the other (-1). */
  private boolean runs(Sighting other, int way) {
    return other.trace.runs(other.indexAt(0), way, Math.cos(voyage.get(Setting.HEAD_ON_CONE)));
  }

  /** 1 if it sails the same way ahead, -1 if astern, and else 0. */
  private int inLine(Sighting other) {
    if (!runs(other, 1)) {
      return 0;
    }
    double aheadM = other.trace.alongM(other.indexAt(0)) - fix.alongM();
    // Side by side, the roles stand.
    return Math.abs(aheadM) < other.abreastM(voyage) ? 0 : (int) Math.signum(aheadM);
  }

  private static int side(@Nullable Encounter encounter) {
    if (encounter == null || encounter.situation() == Situation.CROSSING) {
      return 0;
    }
    int side = encounter.ruling().passing() == Side.PORT ? 1 : -1;
    if (encounter.situation() != Situation.OVERTAKING) {
      return side;
    }
    return encounter.ruling().eitherSide() ? 0 : encounter.overtakes() ? -side : side;
  }

  /** A ship that grants nothing is kept clear of, whatever the roles. */
  private void addStranger(Sighting other) {
    int ship = other.vessel().number();
    strangers.add(ship);
    for (Forecast forecast : other.neighbour.forecasts(voyage)) {
      Stranger way = new Stranger(new Sighting(other.neighbour, forecast, voyage, fix), timeS);
      int side = other.negotiates() ? side(other.encounter()) : 0;
      items.addAll(way.items(tube -> new Shadow(tube, stations, here, widestM), side));
      travellers.add(new Traveller(ship, way.tube, false));
      threats.addAll(way.threats());
    }
  }

  /** The ships that it gives way to and that could do so instead, as a plan runs into them. */
  public List<Integer> pliant(Tube plan) {
    return items.stream()
        .filter(item -> item.duty == Duty.YIELDED && pliantS.containsKey(item.ship))
        .sorted(Comparator.comparingDouble(item -> item.obstacle.overlapS(plan, timeS, 0)))
        .map(Item::ship)
        .toList();
  }

  /** From when one of those could change its plan. */
  public double pliantS(int ship) {
    return pliantS.getOrDefault(ship, Tube.NEVER);
  }

  /** When a plan has run into the last of the plans that the ship was to give way to. */
  public double owedUntilS(Tube plan) {
    return items.stream()
        .filter(item -> item.duty == Duty.YIELDED && pliantS.containsKey(item.ship))
        .mapToDouble(item -> item.obstacle.overlapS(plan, timeS, 0))
        .filter(atS -> atS < Tube.NEVER)
        .reduce(timeS, Math::max);
  }

  /** When a tube first runs into water that others will sail in whatever the own ship does. */
  public double threatS(Tube tube) {
    return overlapS(tube, threats, timeS, 0);
  }

  /** Whether a ship that grants nothing may yet turn into the own water. */
  public boolean guesses() {
    return items.stream().anyMatch(item -> item.duty.guessed());
  }

  /** Whether a claim is in the way of a ship that the own gives way to. */
  public boolean hinders(Tube claim) {
    return travellers.stream()
        .anyMatch(
            other ->
                superiors.contains(other.ship)
                    && other.queues
                    && claim.overlaps(other.tube, timeS));
  }

  /** Whether a ship is shifting out of the way, or gives way and has had no time to. */
  public boolean clears(int ship) {
    return clearing.contains(ship);
  }

  /** The own ship lies with no way on. Those that have planned their way round it go first. */
  public void honourBookings(Tube lying) {
    items.replaceAll(
        item -> {
          if (item.duty != Duty.BOOKED || item.obstacle.overlaps(lying, timeS, 0)) {
            return item;
          }
          superiors.add(item.ship);
          return new Item(item.ship, Duty.YIELDED, item.obstacle);
        });
  }

  /** The first kind of guess that a plan runs into, or else the first kind after them. */
  public Duty chance(Tube plan, double fromS) {
    return items.stream()
        .filter(item -> item.duty.guessed())
        .filter(item -> item.obstacle.overlaps(plan, fromS, 0))
        .map(Item::duty)
        .min(Comparator.naturalOrder())
        .orElse(Duty.BOOKED);
  }

  /** A wide berth is no longer cause to change a plan, nor is water from some kind on. */
  public void takeChances(Duty first) {
    chancing = true;
    chanced = first;
  }

  /**
   * A stop at the end of a claim is only a fallback. From now on that of one ship counts too,
   * unless that ship is already shifting out of it.
   */
  public void heedStop(int ship) {
    for (Bar bar : bars) {
      if (bar.ship == ship && !shifting.contains(ship)) {
        Shadow shadow = new Shadow(bar.tube, stations, here, widestM);
        items.add(new Item(ship, Duty.TAKEN, new Obstacle(shadow, bar.untilS, 0)));
      }
    }
  }

  /**
   * Water that the own ship must keep out of, and that a plan runs into from a time on; else null.
   * Far ahead a graze does not count, since plans are rough there.
   */
  public @Nullable Item conflict(Tube plan, double fromS) {
    for (Item item : items) {
      boolean owed = !chancing && (superiors.contains(item.ship) || strangers.contains(item.ship));
      // The two tubes are wider than the hulls, which makes up for that much.
      double gapM = owed ? Math.max(0, berthM - 2 * GRAZE_M) : 0;
      double firstS =
          item.duty.compareTo(chanced) >= 0 ? Tube.NEVER : item.obstacle.overlapS(plan, fromS, gapM);
      if (firstS < timeS + NEAR_S
          || (firstS < Tube.NEVER && item.obstacle.overlaps(plan, fromS, gapM - GRAZE_M))) {
        return item;
      }
    }
    return null;
  }

  /** The water of any kind that a plan runs into first; else null. */
  public @Nullable Item hindrance(Tube plan, double fromS) {
    Item first = null;
    double firstS = Tube.NEVER;
    for (Item item : items) {
      double atS = item.obstacle.overlapS(plan, fromS, voyage.get(Setting.MIN_CLEARANCE));
      first = atS < firstS ? item : first;
      firstS = Math.min(firstS, atS);
    }
    return first;
  }

  /** When a tube first runs into any of some water. */
  public static double overlapS(Tube tube, List<Bar> water, double fromS, double gapM) {
    double firstS = Tube.NEVER;
    for (Bar bar : water) {
      firstS =
          Math.min(
              firstS,
              tube.overlapS(bar.tube, new Tube.Test(fromS, bar.untilS, gapM, Tube.Test.ANY_COS)));
    }
    return firstS;
  }
}
