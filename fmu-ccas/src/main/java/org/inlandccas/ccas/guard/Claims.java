package org.inlandccas.ccas.guard;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.inlandccas.ccas.messages.Answer;
import org.inlandccas.ccas.messages.Bulletin;
import org.inlandccas.ccas.messages.Message;
import org.inlandccas.ccas.messages.Outbox;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Peer;
import org.inlandccas.ccas.voyage.Clock;
import org.inlandccas.ccas.voyage.Voyage;
import org.jspecify.annotations.Nullable;

/** The {@link Guard} at work: the own drafts, the peers, and their answers. */
public final class Claims implements Serializable {
  /** A ship hurries for so long before the claim with which it entered stops. */
  private static final double HURRY_S = 14;

  /** A ship that lies in a claim that nobody granted, and is refused, reports that so often. */
  private static final double SHOWING_EVERY_S = 20;

  private final Voyage voyage;
  private final Outbox outbox;
  private final Guard guard;
  private final TreeMap<Integer, Peer> peers = new TreeMap<>();
  final Listening listening;
  private final Lead lead = new Lead();
  private Draft held;
  private @Nullable Draft asked;
  private double askedS;
  private double forkS;
  private boolean urgent;
  private double shownS = Double.NEGATIVE_INFINITY;
  private int seizedNumber;
  private int insistsFrom;
  private double insistsS = Double.NEGATIVE_INFINITY;
  private List<Answer> answers = List.of();

  /** Those within reach of the ask that have not granted it. */
  private List<Integer> awaited = List.of();

  public Claims(Voyage voyage, Outbox outbox, Draft entry, double timeS) {
    this.voyage = voyage;
    this.outbox = outbox;

    held = entry;
    listening = new Listening(timeS);
    guard = new Guard(entry.sketch().claim());
  }

  /** Takes in a bulletin, and returns its sender if it has reported anything new. */
  public Optional<Peer> hear(Bulletin bulletin, double timeS) {
    lead.hear(bulletin.timeS(), timeS);
    listening.hear(bulletin, knows(bulletin.ship()), timeS);
    for (Answer answer : bulletin.answers()) {
      if (answersOwn(answer)) {
        guard.hear(bulletin.ship(), answer);
      }
    }
    Optional<Peer> news =
        Optional.ofNullable(bulletin.report())
            .flatMap(report -> Peer.after(peers.get(bulletin.ship()), report, bulletin.timeS()));
    news.ifPresent(
        peer -> {
          peers.put(peer.number(), peer);
          listening.forget(peer.number());
          if (peer.asks()) {
            guard.hear(peer.number(), peer.report().number(), peer.latest().sketch.claim());
            if (peer.granted != peer.report().number() && parts(peer, timeS)) {
              guard.concede(peer.number());
            }
          } else {
            guard.forget(peer.number());
          }
        });
    Peer sender = peers.get(bulletin.ship());
    if (sender != null) {
      sender.heeds |= bulletin.answers().stream().anyMatch(this::answersOwn);
    }
    return news;
  }

  private boolean answersOwn(Answer answer) {
    return answer.ship() == voyage.vessel().number();
  }

  private boolean parts(Peer peer, double timeS) {
    Peer.Claimed its = peer.held();
    return its != null
        && new Parting(held.sketch(), voyage.hull(), peer.report().vessel().hull(), ungranted())
            .allows(its.sketch, peer.latest().sketch, timeS);
  }

  /**
   * The same the other way round. Such an answer is known beforehand, so an ask need not lapse for
   * the loss of it.
   */
  private boolean wouldConcede(Peer peer, Draft draft, double timeS) {
    Peer.Claimed its = peer.held();
    return its != null
        && peer.granted <= peer.report().heldNumber()
        && new Parting(its.sketch, peer.report().vessel().hull(), voyage.hull(), false)
            .allows(held.sketch(), draft.sketch(), timeS);
  }

  public void forget(int ship) {
    peers.remove(ship);
    listening.forget(ship);
    guard.forget(ship);
  }

  /**
   * Drops the ships that have arrived, or have been silent for too long.
   *
   * @return the farewells of the first, which were lost if these ships were still known
   */
  public List<Message> prune(double timeS) {
    List<Message> farewells = new ArrayList<>();
    for (Peer peer : List.copyOf(peers.values())) {
      boolean lost = timeS - peer.heardS() > Peer.LOST_S;
      if (lost && !peer.arrived(timeS) && reaches(peer, held, timeS)) {
        outbox.event("lost", peer.number(), "silent for a quarter of an hour");
      }
      if (peer.arrived(timeS)) {
        farewells.add(peer.farewell(timeS));
      }
      if (lost || peer.arrived(timeS)) {
        forget(peer.number());
      }
    }
    return farewells;
  }

  private boolean reaches(Peer peer, Draft draft, double timeS) {
    double gapM = voyage.hull().lengthM() + peer.report().vessel().hull().lengthM();
    return peer.reaches(draft.sketch().claim(), gapM, timeS);
  }

  /**
   * Asks for a draft that leaves the held claim at a time.
   *
   * @param pressing the held claim is not safe, so this is sailed even if it is not granted
   */
  public void ask(Draft draft, double timeS, double forkS, boolean pressing) {
    guard.ask(draft.sketch().claim(), lapsesS(forkS));
    asked = draft;
    askedS = timeS;
    this.forkS = forkS;
    urgent = pressing;
    lead.asked();
  }

  /** When such an ask must be granted. To carry on instead of stopping needs no notice. */
  public double lapsesS(double forkS) {
    return forkS == held.stopS() ? forkS : forkS - voyage.handling().noticeS();
  }

  /** The ship cannot give way, so until a time the others are to, whatever the roles. */
  public void insist(double untilS) {
    insistsFrom = insistsS < askedS ? number() : insistsFrom;
    insistsS = Math.max(insistsS, untilS);
  }

  public boolean insists(double timeS) {
    return timeS < insistsS && number() >= insistsFrom;
  }

  /** Holds a draft at once. */
  public void seize(Draft draft, double timeS) {
    guard.ask(draft.sketch().claim(), timeS);
    seizeAsk(draft);
  }

  private void seizeAsk(Draft draft) {
    guard.seize();
    seizedNumber = heldNumber();
    held = draft;
    asked = null;
  }

  /** Answers the others, and holds or drops the own ask. */
  public void review(double timeS, IntPredicate givesWayTo) {
    // The ask of a ship that lies or is to wait must not bar the move that would make room for it.
    // Nor must that of one whose claim overlaps the other's.
    boolean waits = held.sailed().lies() || (asked != null && asked.plan().schedule().rests());
    answers =
        guard.answer(
            timeS, givesWayTo.or(ship -> (waits || guard.concedes(ship)) && refusedBy(ship)));
    for (Answer answer : answers) {
      Peer peer = peers.get(answer.ship());
      if (peer != null && answer.granted()) {
        peer.granted = answer.number();
      }
    }
    if (hidesHeld(timeS)) {
      guard.withdraw();
      shownS = timeS;
    }
    Guard.Ask ask = guard.ask();
    Draft draft = asked;
    if (ask == null || draft == null) {
      asked = null;
      return;
    }
    awaited = new ArrayList<>(listening.reaching(ask.claim(), timeS));
    boolean answered = awaited.isEmpty();
    boolean last = timeS + Clock.SAMPLE_S >= ask.lapsesS();
    for (Peer peer : peers.values()) {
      Boolean granted = guard.granted(peer.number());
      boolean presumed = granted == null && last && wouldConcede(peer, draft, timeS);
      if (!Boolean.TRUE.equals(granted) && !presumed && reaches(peer, draft, timeS)) {
        awaited.add(peer.number());
        answered &= granted != null;
      }
    }
    if (answered && timeS >= listening.callsUntilS()) {
      lead.answered(timeS - Math.max(askedS, listening.callsUntilS()));
    }
    // It listens for as long as leaves the helm its notice.
    boolean early = timeS + Clock.SAMPLE_S < forkS - voyage.handling().noticeS();
    boolean listens = timeS < listening.callsUntilS() || (early && listening.doubts(timeS));
    if (!listens && guard.settle(timeS, awaited)) {
      held = draft;
      asked = null;
      peers.values().forEach(peer -> peer.settled = true);
    } else if (timeS >= ask.lapsesS()) {
      lapse(draft, timeS, answered);
    }
  }

  /**
   * Whether a refused ask has long taken the place of the held claim in the reports. The others may
   * never have heard one that they did not grant, and then cannot plan round it.
   */
  private boolean hidesHeld(double timeS) {
    return asked != null
        && !pending()
        && !urgent
        && ungranted()
        && held.sailed().speedMps(timeS) == 0
        && timeS > shownS + SHOWING_EVERY_S;
  }

  /** Whether it leaves its next report to the held claim. */
  public boolean showsHeld(double timeS) {
    return timeS < shownS + voyage.get(Setting.PERIOD) + Clock.SAMPLE_S;
  }

  private void lapse(Draft draft, double timeS, boolean answered) {
    if (!answered) {
      lead.unanswered(timeS - askedS);
    }
    if (urgent) {
      outbox.event("breach", hinderer(), "forced from its claim");
      seizeAsk(draft);
    } else {
      guard.withdraw();
    }
    asked = null;
  }

  /**
   * How long an ask must follow the held claim for its grants to be in, and the helm to have
   * notice.
   */
  public double leadS() {
    return voyage.handling().noticeS() + lead.spanS();
  }

  /**
   * When an ask that is made now is to leave the held claim. If that is about when the stop begins,
   * it leaves just then: that needs no notice, and is worth some haste. So does the first ask of a
   * ship that has heard nobody, which can then listen for longer.
   *
   * @param sighted whether it knows of any ship by other means
   */
  public double nextForkS(double timeS, boolean sighted) {
    double forkS = Schedule.floorS(timeS + leadS()) + Schedule.STEP_S;
    double stopS = held.stopS();
    // To act later is worth it only as far as answers are slow.
    boolean near = stopS <= forkS + Math.min(voyage.handling().noticeS(), leadS() - leastLeadS());
    boolean alone = listening.inSilence(timeS) && heldNumber() == 0 && !sighted;
    return stopS > timeS + leadS() / 2 && (near || alone) ? stopS : forkS;
  }

  /** The least lead with which an ask can be granted at all. */
  public double leastLeadS() {
    return voyage.handling().noticeS() + Lead.LEAST_S;
  }

  /** Changes whenever a peer sketches another plan. */
  public long news() {
    return peers.values().stream().mapToLong(peer -> peer.report().number()).sum();
  }

  /** When the last ask leaves the held claim. */
  public double forkS() {
    return forkS;
  }

  public double enteredS() {
    return listening.enteredS;
  }

  public Draft held() {
    return held;
  }

  public @Nullable Draft asked() {
    return asked;
  }

  int heldNumber() {
    return guard.held().number();
  }

  /** Whether it holds a claim that nobody granted. */
  private boolean ungranted() {
    return heldNumber() == seizedNumber;
  }

  /** Of the last claim that it held without grants. */
  int seizedNumber() {
    return seizedNumber;
  }

  /** Of the ask, or else of the held claim. */
  int number() {
    Guard.Ask ask = guard.ask();
    return ask == null ? heldNumber() : ask.number();
  }

  List<Answer> answers() {
    return answers;
  }

  /** Whether the ask may yet be granted: nobody has refused it. */
  public boolean pending() {
    return asked != null && awaited.stream().noneMatch(this::refusedBy);
  }

  /** Whether it is about to stop or to evade in water that nobody granted, for want of answers. */
  boolean hurries(double timeS) {
    double leftS = lapsesS(forkS) - timeS;
    return pending() && !awaited.isEmpty() && (urgent || (heldNumber() == 0 && leftS < HURRY_S));
  }

  private boolean refusedBy(int ship) {
    return Boolean.FALSE.equals(guard.granted(ship));
  }

  /** A ship that has refused the last ask, or else one that has not answered it; 0 if none. */
  public int hinderer() {
    return awaited.stream()
        .filter(this::refusedBy)
        .findFirst()
        .orElse(awaited.isEmpty() ? 0 : awaited.get(0));
  }

  /** By their numbers. */
  public Map<Integer, Peer> peers() {
    return Collections.unmodifiableMap(peers);
  }

  public Peer peer(int ship) {
    return Objects.requireNonNull(peers.get(ship));
  }

  public boolean knows(int ship) {
    return peers.containsKey(ship);
  }
}
