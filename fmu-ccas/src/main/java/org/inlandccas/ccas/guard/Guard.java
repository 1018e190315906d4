package org.inlandccas.ccas.guard;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.inlandccas.ccas.messages.Answer;
import org.inlandccas.ccas.plan.Tube;
import org.jspecify.annotations.Nullable;

/**
 * One ship's side of the handshake.
 *
 * <ol>
 *   <li>To go further or differently, a ship asks. It has one ask at a time, each with a new
 *       number.
 *   <li>A neighbour grants an ask that overlaps neither its held claim nor its own ask. If only its
 *       ask is in the way and it gives way, it withdraws that ask and grants.
 *   <li>An ask is held once all within reach have granted it. Until then the old claim stands.
 * </ol>
 *
 * Of two overlapping claims, each would have been granted before the other was asked for.
 */
public final class Guard implements Serializable {
  /**
   * A claim and its number.
   *
   * @param lapsesS when it stops following the claim held before, and so must have been granted
   */
  public record Ask(int number, Tube claim, double lapsesS) implements Serializable {}

  /** A neighbour's latest ask. */
  private static final class Request implements Serializable {
    final int number;
    final Tube claim;
    boolean granted;
    boolean conceded;

    /** The state of the own claims when it was refused. */
    int refusedAt = -1;

    Request(int number, Tube claim) {
      this.number = number;
      this.claim = claim;
    }
  }

  private final TreeMap<Integer, Request> requests = new TreeMap<>();

  /** Whether each ship that has answered the own ask has granted it. */
  private final TreeMap<Integer, Boolean> answers = new TreeMap<>();

  private Ask held;
  private @Nullable Ask ask;
  private int lastNumber;

  /** Counts the changes to the own claims, and the refusals of its asks. */
  private int changes;

  /** A ship enters with a claim that nobody has granted. Its number is 0. */
  public Guard(Tube entry) {
    held = new Ask(0, entry, Tube.NEVER);
  }

  public Ask held() {
    return held;
  }

  public @Nullable Ask ask() {
    return ask;
  }

  /** Replaces the own ask, if there is one. */
  public Ask ask(Tube claim, double lapsesS) {
    withdraw();
    Ask next = new Ask(++lastNumber, claim, lapsesS);
    ask = next;
    return next;
  }

  public void withdraw() {
    ask = null;
    answers.clear();
    changes++;
  }

  /** Takes in a neighbour's ask. */
  public void hear(int ship, int number, Tube claim) {
    Request known = requests.get(ship);
    if (known == null || known.number < number) {
      requests.put(ship, new Request(number, claim));
    }
  }

  /** Takes in a neighbour's answer to an ask of the own ship. */
  public void hear(int ship, Answer answer) {
    if (ask != null && answer.number() == ask.number()) {
      // A ship may give way once it is refused.
      changes += answer.granted() || answers.containsKey(ship) ? 0 : 1;
      answers.merge(ship, answer.granted(), Boolean::logicalOr);
    }
  }

  /** Answers the open asks of the neighbours. It may withdraw the own. */
  public List<Answer> answer(double timeS, IntPredicate givesWayTo) {
    List<Answer> all = new ArrayList<>();
    for (Map.Entry<Integer, Request> entry : requests.entrySet()) {
      Request request = entry.getValue();
      if (!request.granted && request.refusedAt != changes) {
        request.granted = grants(request, timeS, givesWayTo.test(entry.getKey()));
        request.refusedAt = changes;
      }
      all.add(new Answer(entry.getKey(), request.number, request.granted));
    }
    return all;
  }

  private boolean grants(Request request, double timeS, boolean givesWay) {
    Tube claim = request.claim;
    if (!request.conceded && held.claim().overlaps(claim, timeS)) {
      return false;
    }
    if (ask != null && ask.claim().overlaps(claim, timeS)) {
      if (!givesWay) {
        return false;
      }
      withdraw();
    }
    return true;
  }

  /** Whether a ship has granted the own ask; null if it has not answered. */
  public @Nullable Boolean granted(int ship) {
    return answers.get(ship);
  }

  /** Holds the ask if it has not lapsed and all these ships have granted it. */
  public boolean settle(double timeS, Collection<Integer> withinReach) {
    boolean granted =
        ask != null
            && timeS <= ask.lapsesS()
            && withinReach.stream().allMatch(ship -> answers.getOrDefault(ship, false));
    if (granted) {
      seize();
    }
    return granted;
  }

  /** Holds the ask whatever the answers. This ends the guarantee, and is for emergencies. */
  public void seize() {
    if (ask != null) {
      held = ask;
      withdraw();
    }
  }

  /** Lets a ship's ask overlap the held claim. This is for a pair that has lost the guarantee. */
  public void concede(int ship) {
    Request request = requests.get(ship);
    if (request != null && !request.conceded) {
      request.conceded = true;
      changes++;
    }
  }

  /** Whether it has done so. */
  public boolean concedes(int ship) {
    Request request = requests.get(ship);
    return request != null && request.conceded;
  }

  /** Stops answering a ship that asks no longer. */
  public void forget(int ship) {
    requests.remove(ship);
  }
}
