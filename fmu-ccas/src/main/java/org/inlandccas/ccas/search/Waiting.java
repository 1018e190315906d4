package org.inlandccas.ccas.search;

import org.inlandccas.ccas.plan.Room;

/** Where across its fairway a ship may wait. */
enum Waiting {
  ANYWHERE,
  /** Ships that wait on both sides for both directions would lock each other in. */
  OWN_HALF,
  /** A ship that grants nothing may turn into any lane, and one at rest is slow to leave it. */
  OWN_BANK;

  boolean allows(Room room, int station, double offsetM) {
    return switch (this) {
      case ANYWHERE -> true;
      case OWN_HALF -> room.berths().onOwnSide(station, offsetM);
      case OWN_BANK -> room.berths().atOwnBank(station, offsetM);
    };
  }
}
