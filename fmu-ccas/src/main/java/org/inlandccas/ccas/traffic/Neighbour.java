package org.inlandccas.ccas.traffic;

import java.io.Serializable;
import java.util.List;
import org.inlandccas.ccas.messages.Message;
import org.inlandccas.ccas.voyage.Vessel;
import org.inlandccas.ccas.voyage.Voyage;
import org.jspecify.annotations.Nullable;

/** Another ship, known only from its messages. */
public final class Neighbour implements Serializable {
  private Message message;
  private Message earlier;
  private Message planned;
  private List<Forecast> forecasts = List.of();

  public @Nullable Encounter encounter;

  /** The meeting that is still too far off to be an encounter. Its side already holds. */
  public @Nullable Encounter foreseen;

  Neighbour(Message message) {
    this.message = message;
    earlier = message;
    planned = message;
  }

  /** Returns whether the message was news. */
  boolean hear(Message next) {
    if (!next.supersedes(message)) {
      return false;
    }
    earlier = message;
    message = next;
    if (!keepsPlan(next)) {
      planned = next;
      forecasts = List.of();
    }
    return true;
  }

  /** A ship that claims its water sends one plan again and again. */
  @SuppressWarnings("ReferenceEquality") // An equal plan that was decoded anew starts anew.
  private boolean keepsPlan(Message next) {
    return next.intent() != null && next.intent() == planned.intent();
  }

  /** When its plan starts. */
  double plannedS() {
    return planned.timeS();
  }

  public Message message() {
    return message;
  }

  Vessel vessel() {
    return message.sender();
  }

  int number() {
    return message.sender().number();
  }

  /** The likeliest first. Worked out on demand: most messages come from too far away to matter. */
  public List<Forecast> forecasts(Voyage voyage) {
    if (forecasts.isEmpty()) {
      forecasts = Forecast.of(planned, earlier, voyage);
    }
    return forecasts;
  }
}
