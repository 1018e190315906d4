package org.inlandccas.ccas.guard;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.List;
import org.inlandccas.ccas.messages.Answer;
import org.inlandccas.ccas.messages.Bulletin;
import org.inlandccas.ccas.messages.BulletinCodec;
import org.inlandccas.ccas.messages.Intent;
import org.inlandccas.ccas.messages.Message;
import org.inlandccas.ccas.messages.MessageCodec;
import org.inlandccas.ccas.messages.Outbox;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Peer;
import org.inlandccas.ccas.voyage.Clock;
import org.inlandccas.ccas.voyage.Voyage;
import org.inlandccas.waterway.Point;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a ship that claims its water speaks. It reports once a period. Further iterations,
 * answers and repeats go out only while the air time of a VDES station allows.
 */
public final class Transmitter implements Serializable {
  /** What VDES allows a station in a minute, less a reserve for reports that grow. */
  private static final int SLOTS_PER_MINUTE = 94;

  // A message of VDES ASM carries 21, 69 or 117 bytes in one to three slots.
  private static final int SLOT_BYTES = 48;
  private static final int OVERHEAD_BYTES = 27;

  /** An ask that is not answered, and an answer that is not taken up, are repeated so often. */
  private static final double REPEAT_ASK_S = 2.5;

  private static final double REPEAT_ANSWER_S = 2;

  private record Spent(double timeS, int slots) implements Serializable {}

  private final Voyage voyage;
  private final Outbox outbox;

  /** On all but the report of each period, in the last minute. */
  private final ArrayDeque<Spent> extras = new ArrayDeque<>();

  private @Nullable Message turn;
  private int reportSlots;
  private int reportedNumber = -1;
  private int reportedHeld;
  private double reportedS;
  private double spokeS;
  private double translatedS = Double.NEGATIVE_INFINITY;
  private List<Answer> answered = List.of();

  public Transmitter(Voyage voyage, Outbox outbox) {
    this.voyage = voyage;
    this.outbox = outbox;
  }

  static int slots(int bytes) {
    int rest = bytes % MessageCodec.MAX_BYTES;
    return 3 * (bytes / MessageCodec.MAX_BYTES)
        + (rest == 0 ? 0 : (rest + OVERHEAD_BYTES + SLOT_BYTES - 1) / SLOT_BYTES);
  }

  /** Reports the outcome of a turn. */
  public void announce(Claims claims, Message message, double timeS) {
    turn = message;
    if (message.iteration() == 1 || claims.number() != reportedNumber) {
      report(claims, message, timeS, message.iteration() == 1);
    }
  }

  /** Says what is new since, and again what may have been lost. */
  public void repeat(Claims claims, double timeS, boolean translates) {
    Message message = turn;
    if (message == null || timeS - spokeS < Clock.SAMPLE_S - Clock.SAME_TIME_S) {
      return;
    }
    double periodS = voyage.get(Setting.PERIOD);
    boolean unsure = claims.asked() != null || timeS < claims.enteredS() + Claims.NEW_S;
    boolean stale = timeS - reportedS >= REPEAT_ASK_S - Clock.SAME_TIME_S;
    // The others must know of a claim that they have not granted, and of the last of the voyage.
    boolean last = claims.held().sketch().claim().endS() < Tube.NEVER;
    boolean news =
        claims.number() > reportedNumber
            || (last ? claims.heldNumber() : claims.seizedNumber()) > reportedHeld;
    if (translates
        && timeS - translatedS >= periodS - Clock.SAME_TIME_S
        && timeS - reportedS >= 1) {
      translate(claims, message, timeS);
    } else if (!(news || (unsure && stale)) || !report(claims, message, timeS, false)) {
      boolean granting = claims.answers().stream().anyMatch(Answer::granted);
      // A ship that has just entered is to be heard of before any other holds an ask.
      if (timeS < claims.enteredS() + Claims.LISTENING_S
          || !answered.containsAll(claims.answers())
          || (granting
              && timeS - spokeS >= REPEAT_ANSWER_S
              && message.timeS() + periodS - timeS > 1)) {
        Point at = message.pose().point();
        send(Bulletin.brief(voyage.vessel().number(), timeS, claims.answers(), at), timeS, false);
      }
    }
  }

  private boolean report(Claims claims, Message message, double timeS, boolean regular) {
    Draft asked = claims.asked();
    Draft draft = asked == null ? claims.held() : asked;
    Bulletin.Report report =
        new Bulletin.Report(
            voyage.vessel(),
            message.iteration(),
            message.last(),
            message.stances(),
            claims.number(),
            claims.heldNumber(),
            draft.through() && !claims.insists(timeS),
            voyage.handling().sidles(),
            draft.sketch().numbers());
    double stampS = Math.floor(2 * timeS + Clock.SAME_TIME_S) / 2;
    if (!send(
        new Bulletin(voyage.vessel().number(), stampS, claims.answers(), report), timeS, regular)) {
      return false;
    }
    reportedNumber = claims.number();
    reportedHeld = claims.heldNumber();
    reportedS = timeS;
    return true;
  }

  /** The held claim's plan in version 1, for ships that know no other. */
  private void translate(Claims claims, Message message, double timeS) {
    Sketch sketch = claims.held().sketch();
    Intent intent = Peer.intent(sketch.ribbon(), sketch.schedule(), message.timeS());
    byte[] frame =
        MessageCodec.encode(
            new Message(
                message.sender(),
                message.timeS(),
                message.iteration(),
                true,
                false,
                message.pose(),
                message.speedMps(),
                intent,
                message.stances()));
    translatedS = timeS;
    spokeS = timeS;
    extras.add(new Spent(timeS, slots(frame.length)));
    outbox.send(frame);
  }

  private boolean send(Bulletin bulletin, double timeS, boolean regular) {
    byte[] frame = BulletinCodec.encode(bulletin);
    int slots = slots(frame.length);
    if (regular) {
      reportSlots = slots;
    } else {
      extras.removeIf(spent -> spent.timeS() <= timeS - 60);
      double regularSlots = reportSlots * 60 / voyage.get(Setting.PERIOD);
      if (regularSlots + extras.stream().mapToInt(Spent::slots).sum() + slots > SLOTS_PER_MINUTE) {
        return false;
      }
      extras.add(new Spent(timeS, slots));
    }
    outbox.send(frame);
    answered = bulletin.answers();
    spokeS = timeS;
    return true;
  }
}
