package org.inlandccas.ccas;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.inlandccas.ccas.guard.Claims;
import org.inlandccas.ccas.guard.Draft;
import org.inlandccas.ccas.guard.Transmitter;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.helm.Confines;
import org.inlandccas.ccas.helm.Helm;
import org.inlandccas.ccas.helm.HelmOrders;
import org.inlandccas.ccas.helm.ShipState;
import org.inlandccas.ccas.messages.Bulletin;
import org.inlandccas.ccas.messages.BulletinCodec;
import org.inlandccas.ccas.messages.Message;
import org.inlandccas.ccas.messages.MessageCodec;
import org.inlandccas.ccas.messages.Outbox;
import org.inlandccas.ccas.negotiation.Decision;
import org.inlandccas.ccas.negotiation.Negotiation;
import org.inlandccas.ccas.negotiation.Planner;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Placing;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.planner.ClaimPlanner;
import org.inlandccas.ccas.rulebook.Situation;
import org.inlandccas.ccas.rulebook.TrafficRules;
import org.inlandccas.ccas.rules.Outlook;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Encounter;
import org.inlandccas.ccas.traffic.Peer;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.voyage.Fix;
import org.inlandccas.ccas.voyage.Voyage;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Pose;
import org.jspecify.annotations.Nullable;

/** Joins the planner, the claims, the radio and the helm of a ship that claims its water. */
final class Bridge implements Planner {
  /** A ship that speaks only version 1 is answered in it for so long after it was heard. */
  private static final double OLD_TONGUE_S = 150;

  final Negotiation negotiation;
  private final Voyage voyage;
  private final Outbox outbox;
  private final Stations stations;
  private final ClaimPlanner planner;

  private final Transmitter transmitter;
  private final StrayAlarm strays;
  private final StrayAlarm breaches;
  private @Nullable Claims claims;
  private double oldTongueS = Double.NEGATIVE_INFINITY;
  private double periodS = Double.NaN;
  private double toldShare = 1;
  private boolean toldLean;
  private int waitsFor;
  private String waitsWhy = "";
  private Placing placing = new Placing(new PathPoint(0, 0), 0, 0, 0, 0);

  Bridge(Voyage voyage, TrafficRules rules, String solver, Outbox outbox) {
    this.voyage = voyage;
    this.outbox = outbox;
    stations =
        new Stations(
            voyage.track(), voyage.chart(), Margins.claimed(voyage.hull(), voyage.handling()));
    planner = new ClaimPlanner(voyage, stations, solver);
    transmitter = new Transmitter(voyage, outbox);
    strays = new StrayAlarm("stray", outbox);
    breaches = new StrayAlarm("breach", outbox);
    negotiation = new Negotiation(voyage, rules, this, outbox);
  }

  private Claims claims() {
    return Objects.requireNonNull(claims, "the ship has not entered");
  }

  /** Takes in a frame, and returns what it says for the traffic rules. */
  Optional<Message> hear(byte[] payload, double timeS) {
    Optional<Bulletin> bulletin = BulletinCodec.decode(payload);
    if (claims == null) {
      return Optional.empty();
    }
    if (bulletin.isPresent()) {
      return bulletin
          .filter(one -> one.ship() != voyage.vessel().number())
          .filter(one -> one.timeS() <= timeS + voyage.get(Setting.PERIOD))
          .flatMap(one -> claims().hear(one, timeS))
          .map(Peer::message);
    }
    Optional<Message> message = MessageCodec.decode(payload);
    if (message.isPresent() && message.get().leaving()) {
      claims.forget(message.get().sender().number());
      return message;
    }
    message = message.filter(one -> !claims().knows(one.sender().number()));
    oldTongueS = message.filter(one -> one.intent() != null).isPresent() ? timeS : oldTongueS;
    return message;
  }

  /** Steers by the held claim. */
  HelmOrders steer(Helm helm, ShipState ship, double timeS, double stepS) {
    if (claims == null) {
      PathPoint at = voyage.track().project(ship.pose().point(), 0);
      double speedMps = ship.surgeMps() + stations.at(stations.currentAlong, at.alongM());
      double askewRad =
          Angles.wrap(ship.pose().headingRad() - stations.headingRad[stations.before(at.alongM())]);
      Draft entry = planner.entry(new Placing(at, askewRad, Math.max(0, speedMps), 0, timeS));
      claims = new Claims(voyage, outbox, entry, timeS);
    }
    Draft held = claims.held();
    // Most stops are called off. A helm that made ready for each would swing the hull for nothing.
    boolean onward =
        held.stopS() < Tube.NEVER && timeS < held.stopS() - voyage.handling().noticeS();
    Confines confines = new Confines(onward ? held.planned() : held.leeway(), planner.room());
    HelmOrders orders =
        helm.follow(ship, onward ? held.plan() : held.sailed(), confines, timeS, stepS);
    watch(helm, ship.pose(), held, timeS);
    return orders;
  }

  /** A ship that has left its claim says so, and holds one that it is in. */
  private void watch(Helm helm, Pose pose, Draft held, double timeS) {
    PathPoint at = helm.position();
    placing = new Placing(at, helm.headingRad(), helm.groundSpeedMps(), helm.acrossMps(), timeS);
    TrackingError error = placing.error(held.leeway());
    // A long run that the claim allows is no stray.
    TrackingError bound =
        voyage
            .handling()
            .tracking()
            .at(held.leeway().strain(at.alongM()))
            .max(held.leeway().bound(at.alongM()));
    Placing.Usage usage = placing.usage(held.leeway());
    if (!held.shifts()) {
      strays.watch(error, bound, timeS);
    }
    // The claim is a little wider than that, by its rounding.
    Tube claim = held.sketch().claim();
    if (!usage.exceeded()
        || voyage.hull().corners(pose).stream().allMatch(corner -> claim.holds(corner, timeS))) {
      return;
    }
    breaches.watch(usage.error(), usage.allowed(), timeS);
    Draft wider = held.around(at, Math.max(0, helm.groundSpeedMps()), error, timeS);
    claims().seize(wider, timeS);
  }

  Passage sailed() {
    return claims().held().sailed();
  }

  /** Answers the others, and sees how the own ask stands. */
  void review(double timeS) {
    claims()
        .review(
            timeS,
            ship ->
                Outlook.givesWay(
                    voyage.vessel(),
                    claims().peer(ship).report().vessel(),
                    negotiation.encounter(ship)));
  }

  void repeat(double timeS) {
    transmitter.repeat(claims(), timeS, timeS < oldTongueS + OLD_TONGUE_S);
  }

  @Override
  public Decision decide(Fix fix, List<Sighting> sighted) {
    double timeS = outbox.timeS();
    // Else a ship that has arrived would sail on as one that grants nothing.
    claims().prune(timeS).forEach(farewell -> negotiation.hear(farewell, timeS));
    List<Sighting> others =
        sighted.stream().filter(other -> !other.neighbour.message().leaving()).toList();
    boolean changed = planner.turn(claims(), fix, others, placing, timeS);
    review(timeS);
    if (fix.timeS() != periodS) {
      periodS = fix.timeS();
      tell(others, timeS);
    }
    for (Sighting other : others) {
      Encounter encounter = other.encounter();
      if (encounter != null) {
        boolean waits = planner.waitsFor() == other.vessel().number();
        boolean passes = encounter.situation() == Situation.MEETING;
        encounter.yields =
            waits || (!passes && encounter.decidesFirst() && planner.trouble().isEmpty());
      }
    }
    Passage sailed = claims().held().sailed();
    return new Decision(
        sailed.path().commandM(stations.before(fix.alongM())),
        1,
        null,
        planner.refinement().status(),
        changed,
        planner.trouble(),
        planner.trouble().isEmpty());
  }

  /** Says for whom the ship waits, and whether it sails the MPC's plan. */
  private void tell(List<Sighting> others, double timeS) {
    Draft held = claims().held();
    planner.reviewWait(claims(), timeS);
    int ship = planner.waitsFor();
    String why = ship == 0 ? "" : "lets it go first";
    if (timeS > held.stopS() && claims().asked() != null && claims().hinderer() != 0) {
      ship = claims().hinderer();
      why = "has no grant from it";
    } else if (held.shifts() || (!held.through() && held.plan().schedule().rests())) {
      why = held.shifts() ? "shifts from rest" : "has no way on";
    }
    if (ship != waitsFor || !why.equals(waitsWhy)) {
      outbox.event(why.isEmpty() ? "go" : "wait", ship, why);
      waitsFor = ship;
      waitsWhy = why;
    }
    double share = held.sailed().extra().portion().share();
    if (share < toldShare) {
      outbox.event("squeeze", 0, "claims only " + Math.round(100 * share) + " % of its margin");
    }
    if (held.leeway().lean() && !toldLean) {
      outbox.event("squeeze", 0, "claims its stop no wider than its way");
    }
    toldShare = share;
    toldLean = held.leeway().lean();
    boolean planned = held.optimised() && timeS <= held.stopS();
    if (!planned && others.stream().anyMatch(other -> other.encounter() != null)) {
      outbox.event("unoptimised", 0, "");
    }
  }

  @Override
  public void announce(Message message, Outbox box) {
    transmitter.announce(claims(), message, box.timeS());
  }

  @Override
  public double consensusGap() {
    return planner.refinement().consensusGap();
  }
}
