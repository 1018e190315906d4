package org.inlandccas.ccas.guard;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.inlandccas.ccas.messages.Bulletin;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.traffic.Peer;
import org.inlandccas.waterway.Point;

/**
 * The ships that the own ship heard of as it entered, and has had no report from. Their claims are
 * unknown, so each must grant whatever it could be near.
 */
final class Unseen implements Serializable {
  /** A first report is waited for so long after the entry. */
  private static final double PATIENCE_S = 300;

  /** A claim is taken to reach as far as its ship can sail in this time. */
  private static final double CLAIM_S = 200;

  private record Heard(Point near, double timeS) implements Serializable {}

  private final double enteredS;
  private final TreeMap<Integer, Heard> ships = new TreeMap<>();

  Unseen(double enteredS) {
    this.enteredS = enteredS;
  }

  /** Takes in a bulletin of a ship that has not reported before. */
  void hear(Bulletin bulletin, double timeS) {
    Point near = bulletin.near();
    if (near != null && timeS < enteredS + PATIENCE_S / 2) {
      ships.put(bulletin.ship(), new Heard(near, bulletin.timeS()));
    }
  }

  void forget(int ship) {
    ships.remove(ship);
  }

  /** Those whose claims could touch a tube. */
  List<Integer> reaching(Tube tube, double timeS) {
    if (timeS > enteredS + PATIENCE_S) {
      ships.clear();
    }
    return ships.entrySet().stream()
        .filter(ship -> tube.nears(ship.getValue().near(), reachM(ship.getValue(), timeS)))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static double reachM(Heard heard, double timeS) {
    return Bulletin.GRID_M + Peer.BRISK_MPS * (timeS - heard.timeS() + CLAIM_S);
  }
}
