package org.inlandccas.ccas.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook;
import org.inlandccas.ccas.rules.Outlook.Duty;

/**
 * What one search keeps out of, and where it may wait.
 *
 * @param guessed where a ship that grants nothing may go; too rough for a graze to matter
 */
record Owed(List<Obstacle> known, List<Obstacle> guessed, Waiting waiting) {
  /** The water of each kind up to one. */
  static Owed upTo(Turn turn, Duty least) {
    return but(turn, least, List.of());
  }

  /** The same, if some ships give way instead: of their plans, only the start counts. */
  static Owed but(Turn turn, Duty least, List<Integer> ships) {
    Outlook outlook = turn.outlook();
    List<Obstacle> known = new ArrayList<>();
    List<Obstacle> guessed = new ArrayList<>();
    for (Outlook.Item item : outlook.items) {
      Obstacle obstacle = item.obstacle();
      // A ship that has yet to give way has booked nothing.
      if (item.duty().compareTo(least) <= 0
          && (item.duty() != Duty.BOOKED || !obstacle.overlaps(turn.plan(), turn.forkS(), 0))) {
        double untilS = ships.contains(item.ship()) ? outlook.pliantS(item.ship()) : Tube.NEVER;
        (item.duty().guessed() ? guessed : known).add(obstacle.until(untilS));
      }
    }
    Waiting waiting = turn.others().size() > 1 ? Waiting.OWN_HALF : Waiting.ANYWHERE;
    if (outlook.guesses()) {
      waiting = least.compareTo(Duty.POSSIBLE) >= 0 ? Waiting.OWN_BANK : Waiting.OWN_HALF;
    }
    return new Owed(known, guessed, waiting);
  }

  /** The same, and more guesses until a time. */
  Owed and(List<Obstacle> guesses, double untilS) {
    Stream<Obstacle> more = guesses.stream().map(guess -> guess.until(untilS));
    return new Owed(known, Stream.concat(guessed.stream(), more).toList(), waiting);
  }

  Owed waitingAnywhere() {
    return new Owed(known, guessed, Waiting.ANYWHERE);
  }

  List<Obstacle> all() {
    return Stream.concat(known.stream(), guessed.stream()).toList();
  }

  /** Whether a tube keeps a gap from all that is known. */
  boolean clears(Tube tube, double fromS, double gapM) {
    return known.stream().noneMatch(obstacle -> obstacle.overlaps(tube, fromS, gapM));
  }
}
