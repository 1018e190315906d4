package org.inlandccas.ccas.guard;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.inlandccas.ccas.messages.Bulletin;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.traffic.Peer;
import org.inlandccas.waterway.Point;

/**
 * What a ship that has entered knows of who is about. A ship that it has heard of, but has had no
 * report from, has unknown claims, and so must grant whatever it could be near.
 */
final class Listening implements Serializable {
  /** A ship that enters calls for so long, and holds no ask meanwhile. */
  private static final double CALLING_S = 6;

  /** It counts as new for so long. */
  private static final double NEW_S = 26;

  /** A link that has brought so many frames of each ship is unlikely to have hidden another. */
  private static final int FRAMES = 10;

  /** A first report is waited for so long after the entry. */
  private static final double PATIENCE_S = 300;

  /** A claim is taken to reach as far as its ship can sail in this time. */
  private static final double CLAIM_S = 200;

  private record Heard(Point near, double timeS) implements Serializable {}

  final double enteredS;
  private final TreeMap<Integer, Heard> unseen = new TreeMap<>();
  private final TreeSet<Integer> senders = new TreeSet<>();
  private int frames;

  Listening(double enteredS) {
    this.enteredS = enteredS;
  }

  /** Takes in a bulletin of a ship, which may have reported before. */
  void hear(Bulletin bulletin, boolean reported, double timeS) {
    if (isNew(timeS)) {
      senders.add(bulletin.ship());
      frames++;
    }
    Point near = bulletin.near();
    if (!reported && near != null && timeS < enteredS + PATIENCE_S / 2) {
      unseen.put(bulletin.ship(), new Heard(near, bulletin.timeS()));
    }
  }

  void forget(int ship) {
    unseen.remove(ship);
  }

  double callsUntilS() {
    return enteredS + CALLING_S;
  }

  boolean isNew(double timeS) {
    return timeS < enteredS + NEW_S;
  }

  /** Whether it is new and has heard nobody, so that it knows nothing of the link. */
  boolean inSilence(double timeS) {
    return isNew(timeS) && frames == 0;
  }

  /** Whether a ship may well be about that it has not heard. */
  boolean doubts(double timeS) {
    return isNew(timeS) && frames < FRAMES * Math.max(1, senders.size());
  }

  /** Those that have not reported, and whose claims could touch a tube. */
  List<Integer> reaching(Tube tube, double timeS) {
    if (timeS > enteredS + PATIENCE_S) {
      unseen.clear();
    }
    return unseen.entrySet().stream()
        .filter(ship -> tube.nears(ship.getValue().near(), reachM(ship.getValue(), timeS)))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static double reachM(Heard heard, double timeS) {
    return Bulletin.GRID_M + Peer.BRISK_MPS * (timeS - heard.timeS() + CLAIM_S);
  }
}
