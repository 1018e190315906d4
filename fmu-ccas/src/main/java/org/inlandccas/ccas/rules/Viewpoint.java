package org.inlandccas.ccas.rules;

import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Shadow;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rulebook.Side;
import org.inlandccas.ccas.rulebook.Situation;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Encounter;
import org.inlandccas.ccas.traffic.Peer;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.voyage.Fix;
import org.inlandccas.ccas.voyage.Voyage;

/** Where the own ship is in one turn, and how the others look from there. */
record Viewpoint(Voyage voyage, Room room, Fix fix, double timeS) {

  Stations stations() {
    return room.stations();
  }

  /** The first station that matters. */
  int here() {
    return Math.max(0, stations().before(fix.alongM()) - 2);
  }

  private double widestM() {
    return room.widestM() + voyage.hull().lengthM();
  }

  Shadow cast(Tube tube) {
    return new Shadow(tube, stations(), here(), widestM());
  }

  /** The shadow of a peer's plan, which is kept from turn to turn. */
  Shadow cast(Peer.Claimed claimed) {
    return claimed.plan(stations(), here(), widestM());
  }

  /** Whether a ship is on the own track, and heads the same way (1) or the other (-1). */
  boolean runs(Sighting other, int way) {
    return other.trace.runs(other.indexAt(0), way, Math.cos(voyage.get(Setting.HEAD_ON_CONE)));
  }

  /** 1 if it sails the same way ahead, -1 if astern, and else 0. */
  int inLine(Sighting other) {
    if (!runs(other, 1)) {
      return 0;
    }
    double aheadM = other.trace.alongM(other.indexAt(0)) - fix.alongM();
    // Side by side, the roles stand.
    return Math.abs(aheadM) < other.abreastM(voyage) ? 0 : (int) Math.signum(aheadM);
  }

  /** On which to pass, as in an {@link org.inlandccas.ccas.plan.Obstacle}. */
  static int side(Sighting other) {
    Encounter encounter = other.encounter() == null ? other.neighbour.foreseen : other.encounter();
    if (encounter == null || encounter.situation() == Situation.CROSSING) {
      return 0;
    }
    int side = encounter.ruling().passing() == Side.PORT ? 1 : -1;
    if (encounter.situation() != Situation.OVERTAKING) {
      return side;
    }
    return encounter.ruling().eitherSide() ? 0 : encounter.overtakes() ? -side : side;
  }
}
