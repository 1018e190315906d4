package org.inlandccas.ccas.guard;

import java.io.Serializable;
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
 * answers and repeats go out only while its {@link AirTime} allows.
 */
public final class Transmitter implements Serializable {
  /** An ask that is not answered, and an answer that is not taken up, are repeated so often. */
  private static final double REPEAT_ASK_S = 2.5;

  private static final double REPEAT_ANSWER_S = 2;

  /** In a hurry, an ask is repeated so often. */
  private static final double HURRIED_S = 1;

  private final Voyage voyage;
  private final Outbox outbox;

  private final AirTime air;

  private @Nullable Message turn;
  private int reportedNumber = -1;
  private int reportedHeld;
  private double reportedS;
  private double spokeS;
  private double translatedS = Double.NEGATIVE_INFINITY;
  private List<Answer> answered = List.of();

  public Transmitter(Voyage voyage, Outbox outbox) {
    this.voyage = voyage;
    this.outbox = outbox;
    air = new AirTime(voyage.get(Setting.PERIOD));
  }

  /** Reports the outcome of a turn. */
  public void announce(Claims claims, Message message, double timeS) {
    turn = message;
    if (message.iteration() > 1) {
      if (claims.number() != reportedNumber) {
        report(claims, message, timeS, false);
      }
    } else if (!report(claims, message, timeS, true)) {
      answer(claims, message, timeS, true);
    }
  }

  /** Says what is new since, and again what may have been lost. */
  public void repeat(Claims claims, double timeS, boolean translates) {
    Message message = turn;
    if (message == null || timeS - spokeS < Clock.SAMPLE_S - Clock.SAME_TIME_S) {
      return;
    }
    double periodS = voyage.get(Setting.PERIOD);
    boolean unsure = claims.asked() != null || claims.listening.isNew(timeS);
    double everyS = claims.hurries(timeS) ? HURRIED_S : REPEAT_ASK_S;
    boolean stale = timeS - reportedS >= everyS - Clock.SAME_TIME_S;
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
      if (timeS < claims.listening.callsUntilS()
          || !answered.containsAll(claims.answers())
          || (granting
              && timeS - spokeS >= REPEAT_ANSWER_S
              && message.timeS() + periodS - timeS > 1)) {
        answer(claims, message, timeS, false);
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
    byte[] frame =
        BulletinCodec.encode(
            new Bulletin(voyage.vessel().number(), stampS, claims.answers(), report));
    if (regular
        ? !air.report(frame.length, timeS)
        : !air.extra(frame.length, timeS, claims.hurries(timeS))) {
      return false;
    }
    send(claims, frame, timeS);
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
    air.spend(frame.length, timeS);
    outbox.send(frame);
  }

  private void answer(Claims claims, Message message, double timeS, boolean regular) {
    Point at = message.pose().point();
    byte[] frame =
        BulletinCodec.encode(Bulletin.brief(voyage.vessel().number(), timeS, claims.answers(), at));
    if (regular) {
      air.spend(frame.length, timeS);
    }
    if (regular || air.extra(frame.length, timeS, claims.listening.isNew(timeS))) {
      send(claims, frame, timeS);
    }
  }

  private void send(Claims claims, byte[] frame, double timeS) {
    outbox.send(frame);
    answered = claims.answers();
    spokeS = timeS;
  }
}
