package org.inlandccas.ccas.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Shadow;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook.Bar;
import org.inlandccas.ccas.rules.Outlook.Duty;
import org.inlandccas.ccas.rules.Outlook.Item;
import org.inlandccas.ccas.rules.Outlook.Traveller;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Encounter;
import org.inlandccas.ccas.traffic.Peer;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;
import org.jspecify.annotations.Nullable;

/** The water of a ship that claims it, and what that ship can be expected to do. */
final class Claimant {

  /** A ship astern is expected to change its claim from this far ahead, if the own ship asks. */
  private static final double FIRM_S = 30;

  /** One that gives way is held to its claim so long, and for the time that it takes to stop. */
  private static final double COMMITTED_S = 30;

  // A ship with no way on is expected to pause for the second, until it has lain for the first.
  private static final double LYING_S = 20;
  private static final double PAUSE_S = 120;

  /** A claim that is renewed in time never stops sooner than this. */
  private static final double GROWING_S = 90;

  // How fast another ship is expected to shift, and how long it then takes to settle.
  private static final double ASTERN_MPS = 0.45;
  private static final double SIDEWAYS_MPS = 0.1;
  private static final double SETTLING_S = 30;

  /** A ship that enters too close behind another has so long to drop back. */
  private static final double DROPPING_S = 50;

  /** Whether the own ship gives way to it. */
  final boolean superior;

  /** How far along the own track a plan must reach to get past it, if it comes the other way. */
  final double pastM;

  /** Whether it comes the other way. */
  private final boolean oncoming;

  private final Viewpoint view;
  private final Peer peer;
  private final Sketch own;
  private final double leadS;
  private final @Nullable Encounter encounter;
  private final Sketch latest;
  private final int ship;
  private final int inLine;
  private final int side;
  private final boolean through;
  private final boolean granted;
  private final double timeS;

  /** From when its water counts. */
  private final double fromS;

  /**
   * Looks at a peer.
   *
   * @param own the held claim, with its plan
   * @param leadS how long a new plan must follow the held claim
   */
  Claimant(Viewpoint view, Peer peer, @Nullable Sighting seen, Sketch own, double leadS) {
    this.view = view;
    this.peer = peer;
    this.own = own;
    this.leadS = leadS;
    timeS = view.timeS();
    ship = peer.number();
    latest = peer.latest().sketch;
    through = peer.report().through();
    granted = peer.granted == peer.report().number() || !peer.asks();
    encounter = seen == null ? null : seen.encounter();
    inLine = seen == null ? 0 : view.inLine(seen);
    side = seen == null ? 0 : Viewpoint.side(seen);
    oncoming = seen != null && view.runs(seen, -1);
    pastM =
        seen != null && oncoming && encounter != null
            ? seen.trace.alongM(seen.indexAt(Passage.HORIZON_S)) + 2 * seen.abreastM(view.voyage())
            : 0;
    superior =
        inLine == 0
            ? Outlook.givesWay(view.voyage().vessel(), peer.report().vessel(), encounter)
            : inLine > 0;
    double droppedS = peer.firstHeardS() + DROPPING_S;
    Tube.Test close = new Tube.Test(timeS, timeS + leadS, view.stations().stepM, Tube.Test.ANY_COS);
    fromS =
        timeS < droppedS && leads() && own.claim().overlapS(latest.plan(), close) < Tube.NEVER
            ? droppedS
            : timeS;
  }

  private Tube counted(Tube water) {
    return fromS > timeS ? water.from(fromS) : water;
  }

  private Shadow cast(Peer.Claimed one) {
    return fromS > timeS ? view.cast(counted(one.sketch.plan())) : view.cast(one);
  }

  /** A ship astern that is already in the own water must drop back. To stop for it is no help. */
  boolean treads() {
    Peer.Claimed held = peer.held();
    Tube.Test test = Tube.Test.from(timeS, 0);
    double heldS = held == null ? Tube.NEVER : own.claim().overlapS(held.sketch.claim(), test);
    if (inLine < 0) {
      return heldS < Tube.NEVER || own.plan().overlapS(latest.plan(), test) <= timeS + leadS;
    }
    Stations stations = view.stations();
    double bearingRad = own.pose(timeS).point().bearingTo(latest.pose(timeS).point());
    return heldS <= timeS + leadS
        && Math.cos(bearingRad - stations.headingRad[stations.before(view.fix().alongM())]) < 0;
  }

  private boolean follows() {
    return inLine < 0 && through;
  }

  private double firmS() {
    return follows() ? timeS + leadS + FIRM_S : Tube.NEVER;
  }

  /** A ship that gives way can still change what lies beyond its stop from now. */
  private double freeS() {
    double stopS = latest.schedule().speedMps(timeS) / peer.report().vessel().brakingMps2();
    return timeS + leadS + COMMITTED_S + stopS;
  }

  /** From when it could give way. Of two ships that both cannot, the lighter must. */
  double pliantS() {
    boolean can =
        inLine <= 0
            && !latest.schedule().rests()
            && (through || peer.report().vessel().lighterThan(view.voyage().vessel()));
    return can ? freeS() : Tube.NEVER;
  }

  /** Whether it sails on ahead, where the own claim cannot hold it up. */
  boolean leads() {
    return inLine > 0 && through;
  }

  /** Whether the claim that it holds keeps well ahead of it, and so is held up by nothing. */
  boolean grows() {
    Peer.Claimed held = peer.held();
    return through
        && held != null
        && !held.sketch.schedule().rests()
        && held.sketch.stopS() > timeS + GROWING_S;
  }

  /** Whether it has a way on, but its claim is running out short of a stop in the own. */
  boolean starves(double stopS) {
    Peer.Claimed held = peer.held();
    return through
        && held != null
        && held.sketch.stopS() < timeS + GROWING_S
        && own.claim().overlaps(latest.plan(), Math.max(timeS, stopS));
  }

  /** Whether it comes the other way and has no way on. */
  boolean confronts() {
    return oncoming && !through;
  }

  /** The same, if its plan leads into a tube all the same. */
  boolean insistsOn(Tube tube) {
    return confronts() && !latest.schedule().rests() && latest.plan().overlaps(tube, timeS);
  }

  /** Whether it is shifting to a place with a way on. */
  boolean shifts() {
    return latest.shifts() && through;
  }

  /** Whether it is doing that, or gives way and has had no time to. */
  boolean clears() {
    return shifts() || (mayShift() && !latest.shifts() && timeS < peer.liesSinceS() + 2 * LYING_S);
  }

  private boolean mayShift() {
    return !superior && peer.report().sidles();
  }

  /** Its held claim, if that was heard, and its ask. */
  private List<Peer.Claimed> claims() {
    Peer.Claimed held = peer.held();
    return held == null || !peer.asks() ? List.of(peer.latest()) : List.of(held, peer.latest());
  }

  /** What the own ship owes to it. */
  List<Item> items() {
    List<Item> items = new ArrayList<>();
    double boundS = superior || !through || encounter == null ? Tube.NEVER : freeS();
    for (Peer.Claimed one : claims()) {
      // Its plan, if that counts, holds all that its claim does.
      boolean planned = one == peer.latest() && (!through || (superior && encounter != null));
      if ((one == peer.held() || granted) && !planned) {
        double untilS = Math.min(Math.min(firmS(), boundS), one.sketch.stopS());
        items.add(item(Duty.TAKEN, cast(one), untilS));
      }
    }
    threat()
        .filter(stop -> stop.untilS() == Tube.NEVER && own.claim().overlaps(stop.tube(), timeS))
        .ifPresent(stop -> items.add(item(Duty.TAKEN, view.cast(stop.tube()), Tube.NEVER)));
    // A ship that set out sooner would be refused its claim, and lose its way on.
    if (latest.shifts() && own.schedule().speedMps(timeS) < Passage.WAITING_MPS) {
      items.add(item(Duty.TAKEN, view.cast(latest.claim()), shiftedS()));
    }
    if (superior || !through) {
      items.add(item(Duty.YIELDED, cast(peer.latest()), plannedS()));
    }
    if (!follows() && through && (!superior || encounter == null)) {
      items.add(item(Duty.BOOKED, cast(peer.latest()), Tube.NEVER));
    }
    return items;
  }

  /** About when its shift is over. The middle of that water is halfway to where it is to lie. */
  private double shiftedS() {
    Pose middle = latest.pose(timeS);
    Point place = latest.ribbon().point(latest.schedule().alongM(timeS));
    double askewRad = middle.point().bearingTo(place) - middle.headingRad();
    double secondsPerM =
        Math.abs(Math.cos(askewRad)) / ASTERN_MPS + Math.abs(Math.sin(askewRad)) / SIDEWAYS_MPS;
    return latest.schedule().startS()
        + 2 * middle.point().distanceTo(place) * secondsPerM
        + SETTLING_S;
  }

  private Item item(Duty duty, Shadow shadow, double untilS) {
    return new Item(ship, duty, new Obstacle(shadow, untilS, side));
  }

  /** Until when its plan is believed. */
  private double plannedS() {
    // Most ships that find no way soon do. But one that comes the other way is not then gone,
    // unless it is to shift aside.
    if (latest.schedule().rests()
        && (!oncoming || mayShift())
        && timeS < peer.liesSinceS() + LYING_S) {
      return Math.max(timeS, latest.schedule().endS()) + PAUSE_S;
    }
    return encounter == null && through
        ? timeS + view.voyage().get(Setting.CROSSING_TIME) / 2
        : Tube.NEVER;
  }

  /** What it will refuse. */
  List<Bar> bars() {
    // An ask for water that the own hull is in now can only wait until that has left. Nor will one
    // that the own claim refuses be pressed by a ship that is to wait.
    double soonS = latest.schedule().rests() ? Tube.NEVER : timeS + leadS;
    boolean waits =
        !granted
            && peer.held() != null
            && own.claim().overlapS(latest.claim(), Tube.Test.from(timeS, 0)) < soonS;
    return claims().stream()
        .filter(one -> one == peer.latest() ? granted || (superior && !waits) : !granted)
        .map(one -> new Bar(ship, counted(one.sketch.claim()), firmS()))
        .toList();
  }

  /** What it will sail in whatever the own ship does. */
  Optional<Bar> threat() {
    Peer.Claimed sails = peer.sails(timeS);
    if (sails == null) {
      return Optional.empty();
    }
    // A claim that it has asked to replace may be long gone. But the one with which it entered
    // counts while it reports from that stop, and the own claim lacks its grant.
    boolean stops = timeS >= sails.sketch.stopS();
    boolean stalled =
        !peer.settled && peer.report().heldNumber() == 0 && peer.heardS() >= sails.sketch.stopS();
    return peer.held() == null || stalled || !(granted && peer.asks())
        ? Optional.of(
            new Bar(ship, counted(sails.sketch.claim()), stops ? Tube.NEVER : sails.sketch.stopS()))
        : Optional.empty();
  }

  /** Where it would like to go, if its plan ends at rest. */
  Optional<Bar> wish() {
    Schedule schedule = latest.schedule();
    if (!schedule.rests()) {
      return Optional.empty();
    }
    Schedule on = Schedule.steady(timeS, schedule.alongM(schedule.endS()), 1);
    return Optional.of(new Bar(ship, latest.ribbon().tube(on, timeS), Tube.NEVER));
  }

  Optional<Traveller> traveller() {
    return follows()
        ? Optional.empty()
        : Optional.of(new Traveller(ship, counted(latest.plan()), true));
  }
}
