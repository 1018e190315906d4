package org.inlandccas.ccas.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Tube;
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

  private static final double NEAR_S = 200;

  /** No tube is taken to cut deeper into another than this. */
  public static final double DEEPEST_M = 64;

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

  /** Of the widest ship about. */
  public double beamM;

  private final Map<Integer, Claimant> claimants = new TreeMap<>();

  /**
   * What it leaves on top of the least clearance where the water is wide: up to half a length, and
   * as much again as the MPC may take.
   */
  public final double berthM;

  /** The first kind of water that {@link #conflict} leaves out, once it takes chances. */
  private @Nullable Duty chanced;

  private final Set<Integer> strangers = new TreeSet<>();
  private boolean turning;
  private final Voyage voyage;
  private final Viewpoint view;
  private final double timeS;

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
    this.timeS = timeS;
    view = new Viewpoint(voyage, room, fix, timeS);
    beamM = voyage.hull().beamM();
    for (Peer peer : peers.values()) {
      Sighting seen =
          others.stream()
              .filter(one -> one.vessel().number() == peer.number())
              .findAny()
              .orElse(null);
      Claimant claimant = new Claimant(view, peer, seen, own, leadS);
      if (!claimant.treads()) {
        add(peer.number(), claimant);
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
    double widthM =
        room.commonWidthM(view.here(), view.stations().before(fix.alongM() + Voyage.PATH_M));
    berthM =
        Numbers.clamp(
            (widthM - 2 * lengthM) / 8, 0, lengthM / 2 + voyage.get(Setting.CLEARANCE) / 2);
  }

  /** The order of two ships: by their roles, or else by their masses. */
  public static boolean givesWay(Vessel own, Vessel other, @Nullable Encounter encounter) {
    return encounter == null ? own.lighterThan(other) : encounter.decidesFirst();
  }

  private void add(int ship, Claimant claimant) {
    claimants.put(ship, claimant);
    if (claimant.superior) {
      superiors.add(ship);
    }
    items.addAll(claimant.items());
    bars.addAll(claimant.bars());
    claimant.threat().ifPresent(threats::add);
    claimant.wish().ifPresent(wishes::add);
    claimant.traveller().ifPresent(travellers::add);
  }

  /** A ship that grants nothing is kept clear of, whatever the roles. */
  private void addStranger(Sighting other) {
    int ship = other.vessel().number();
    strangers.add(ship);
    for (Forecast forecast : other.neighbour.forecasts(voyage)) {
      Stranger way =
          new Stranger(new Sighting(other.neighbour, forecast, voyage, view.fix()), timeS);
      int side = other.negotiates() ? Viewpoint.side(other) : 0;
      items.addAll(way.items(view::cast, side));
      travellers.add(new Traveller(ship, way.tube, false));
      threats.addAll(way.threats());
      turning |= way.turning();
    }
  }

  /** The ships that it gives way to and that could do so instead, as a plan runs into them. */
  public List<Integer> pliant(Tube plan) {
    return pliantPlans()
        .sorted(Comparator.comparingDouble(item -> item.obstacle.overlapS(plan, timeS, 0)))
        .map(Item::ship)
        .toList();
  }

  private Stream<Item> pliantPlans() {
    return items.stream()
        .filter(item -> item.duty == Duty.YIELDED && pliantS(item.ship) < Tube.NEVER);
  }

  /** From when one of those could change its plan. */
  public double pliantS(int ship) {
    return claimant(ship).map(Claimant::pliantS).orElse(Tube.NEVER);
  }

  private Optional<Claimant> claimant(int ship) {
    return Optional.ofNullable(claimants.get(ship));
  }

  /** When a plan has run into the last of the plans that the ship was to give way to. */
  public double owedUntilS(Tube plan) {
    return pliantPlans()
        .mapToDouble(item -> item.obstacle.overlapS(plan, timeS, 0))
        .filter(atS -> atS < Tube.NEVER)
        .reduce(timeS, Math::max);
  }

  /** The water of every kind. */
  public List<Obstacle> obstacles() {
    return items.stream().map(Item::obstacle).toList();
  }

  /** When a tube first runs into water that others will sail in whatever the own ship does. */
  public double threatS(Tube tube) {
    return overlapS(tube, threats, timeS, 0);
  }

  /** Whether a tube runs into that water later than another does, or less deeply. */
  public boolean safer(Tube tube, Tube other) {
    if (threatS(tube) > threatS(other) + Schedule.STEP_S) {
      return true;
    }
    double stepM = GRAZE_M / 2;
    double depthM = stepM;
    while (depthM < DEEPEST_M && overlapS(tube, threats, timeS, -depthM) < Tube.NEVER) {
      depthM += stepM;
    }
    return overlapS(other, threats, timeS, -depthM - stepM) < Tube.NEVER;
  }

  /** Whether another ship would refuse a claim. */
  public boolean bars(Tube claim) {
    return overlapS(claim, bars, timeS, 0) < Tube.NEVER;
  }

  /** Whether a ship that grants nothing may yet turn into the own water. */
  public boolean guesses() {
    return items.stream().anyMatch(item -> item.duty.guessed());
  }

  /** Whether such a ship is in its turn. The forecast of its lane then wavers by several beams. */
  public boolean turning() {
    return turning;
  }

  /** Whether a claim is in the way of a ship that the own gives way to. */
  public boolean hinders(Tube claim) {
    return hindersS(claim) < Tube.NEVER;
  }

  /** From when it is. */
  public double hindersS(Tube claim) {
    return travellers.stream()
        .filter(other -> superiors.contains(other.ship) && other.queues)
        .mapToDouble(other -> claim.overlapS(other.tube, Tube.Test.from(timeS, 0)))
        .reduce(Tube.NEVER, Math::min);
  }

  /** Whether a ship that has no way on sails into a tube all the same. */
  public boolean insistsOn(Tube tube) {
    return claimants.values().stream().anyMatch(one -> one.insistsOn(tube));
  }

  /** Whether a claim has water that a ship which sails on ahead has asked for. */
  public boolean holdsUp(Tube claim) {
    return overlapS(claim, bars.stream().filter(bar -> leads(bar.ship)).toList(), timeS, 0)
        < Tube.NEVER;
  }

  /** Whether the held claim's stop may be what keeps another ship's claim from growing. */
  public boolean starves(double stopS) {
    return stopS < Tube.NEVER && claimants.values().stream().anyMatch(one -> one.starves(stopS));
  }

  /** How far along the track a plan must reach to get past the ships that wait for it. */
  public double pastM() {
    return claimants.values().stream().mapToDouble(one -> one.pastM).reduce(0, Math::max);
  }

  /** Whether a ship astern could change its claim. */
  public boolean followed() {
    return bars.stream().anyMatch(bar -> bar.untilS < Tube.NEVER);
  }

  /** Whether a ship is shifting out of the way, or gives way and has had no time to. */
  public boolean clears(int ship) {
    return claimant(ship).filter(Claimant::clears).isPresent();
  }

  /** Whether a ship sails on ahead of the own. */
  public boolean leads(int ship) {
    return claimant(ship).filter(Claimant::leads).isPresent();
  }

  /** Whether a ship that comes the other way has no way on. */
  public boolean confronted() {
    return claimants.values().stream().anyMatch(Claimant::confronts);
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
    chanced = first;
  }

  /**
   * A stop at the end of a claim is only a fallback. From now on that of one ship counts too,
   * unless that ship is already shifting out of it.
   */
  public void heedStop(int ship) {
    for (Bar bar : bars) {
      if (bar.ship == ship && claimant(ship).filter(Claimant::shifts).isEmpty()) {
        items.add(new Item(ship, Duty.TAKEN, new Obstacle(view.cast(bar.tube), bar.untilS, 0)));
      }
    }
  }

  /** The same for each ship whose claim has ceased to grow. The others' stops will move on. */
  public void heedStops() {
    claimants.forEach(
        (ship, claimant) -> {
          if (!claimant.grows()) {
            heedStop(ship);
          }
        });
  }

  /**
   * Water that the own ship must keep out of, and that a plan runs into from a time on; else null.
   * Far ahead a graze does not count, since plans are rough there.
   */
  public @Nullable Item conflict(Tube plan, double fromS) {
    for (Item item : items) {
      boolean owed =
          chanced == null && (superiors.contains(item.ship) || strangers.contains(item.ship));
      // The two tubes are wider than the hulls, which makes up for that much.
      double gapM = owed ? Math.max(0, berthM - 2 * GRAZE_M) : 0;
      double firstS =
          item.duty.compareTo(Objects.requireNonNullElse(chanced, Duty.BOOKED)) >= 0
              ? Tube.NEVER
              : item.obstacle.overlapS(plan, fromS, gapM);
      if (firstS < timeS + NEAR_S
          || (firstS < Tube.NEVER && item.obstacle.overlaps(plan, fromS, gapM - GRAZE_M))) {
        return item;
      }
    }
    return null;
  }

  /** Whether a plan runs into water of any kind. */
  public boolean crosses(Tube plan, double fromS) {
    return items.stream().anyMatch(item -> item.obstacle.overlaps(plan, fromS, 0));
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
