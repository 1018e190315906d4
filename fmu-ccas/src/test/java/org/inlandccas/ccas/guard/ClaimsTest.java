package org.inlandccas.ccas.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.messages.Answer;
import org.inlandccas.ccas.messages.Bulletin;
import org.inlandccas.ccas.messages.BulletinCodec;
import org.inlandccas.ccas.messages.Message;
import org.inlandccas.ccas.messages.MessageCodec;
import org.inlandccas.ccas.messages.Outbox;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.search.Passages;
import org.inlandccas.ccas.settings.Profile;
import org.inlandccas.ccas.settings.Settings;
import org.inlandccas.ccas.voyage.Corridor;
import org.inlandccas.ccas.voyage.Vessel;
import org.inlandccas.ccas.voyage.Voyage;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The whole handshake, from drafts to bytes and back, for ships whose routes cross at a point. */
class ClaimsTest {
  private static final Hull HULL = new Hull(50, 7);
  private static final Settings SETTINGS = Settings.resolve("claims", HULL, 6e5, 3, Map.of());
  private static final Handling HANDLING = SETTINGS.handling();
  private static final double CROSSING_M = 400;

  private static final class Ship {
    final Outbox outbox = new Outbox();
    final Voyage voyage;
    final Passages passages;
    final Transmitter transmitter;
    final Claims claims;

    Ship(int number, double courseRad) {
      Pose middle = new Pose(0, 0, courseRad);
      Route route = Route.of(middle.pointAt(-CROSSING_M, 0), middle.pointAt(CROSSING_M, 0));
      Vessel vessel = MessageCodec.asHeard(new Vessel(number, HULL, 6e5, 0.04));
      Corridor corridor = new Corridor(route, Waterway.OPEN, HULL, SETTINGS, alongM -> 3);
      voyage =
          new Voyage(vessel, Profile.CLAIMS, SETTINGS, HANDLING, route, Waterway.OPEN, corridor);
      Stations stations = new Stations(route, Waterway.OPEN, new Margins(HULL, HANDLING));
      passages = new Passages(stations, new Room(route, Waterway.OPEN, stations, 20, 2));
      transmitter = new Transmitter(voyage, outbox);
      Passage lying = Passage.lying(stations, new PathPoint(0, 0), 0, TrackingError.NONE);
      claims = new Claims(voyage, outbox, Draft.of(lying, Tube.NEVER, true, true), 0);
    }

    /** Asks for a run from a place, and a stop before the route's end. */
    void ask(double alongM, double runS, double timeS, double lapsesS) {
      Passage plan = passages.from(new PathPoint(alongM, 0), 0, 3, timeS);
      claims.ask(Draft.of(plan, Schedule.floorS(timeS + runS), true, true), timeS, lapsesS, false);
    }

    List<byte[]> speak(int timeS) {
      if (timeS % 5 == 0) {
        Pose pose = claims.held().sketch().pose(timeS);
        Message turn =
            new Message(voyage.vessel(), timeS, 1, true, false, pose, 0, null, List.of());
        transmitter.announce(claims, turn, timeS);
      }
      transmitter.repeat(claims, timeS, false);
      List<byte[]> frames = new ArrayList<>();
      outbox.drain(frames::add, event -> {});
      return frames;
    }
  }

  private record Copy(int dueS, Ship to, byte[] frame) {}

  @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
  void heldClaimsNeverOverlap(@ForAll long seed, @ForAll @DoubleRange(max = 0.5) double loss) {
    Random random = new Random(seed);
    List<Ship> ships = List.of(new Ship(1, 0), new Ship(2, 2), new Ship(3, 4.2));
    List<Copy> air = new ArrayList<>();
    int held = 0;
    int refused = 0;
    for (int second = 0; second < 1200; second++) {
      int timeS = second;
      for (Copy copy : air) {
        if (copy.dueS == timeS) {
          copy.to.claims.hear(BulletinCodec.decode(copy.frame).orElseThrow(), timeS);
        }
      }
      air.removeIf(copy -> copy.dueS == timeS);
      for (Ship ship : ships) {
        Draft before = ship.claims.held();
        ship.claims.review(timeS, other -> random.nextBoolean());
        held += before == ship.claims.held() ? 0 : 1;
        refused += (int) ship.claims.answers().stream().filter(one -> !one.granted()).count();
        // The guarantee begins once the ships know of each other.
        if (ship.claims.peers().size() == 2
            && random.nextDouble() < (ship.claims.asked() == null ? 0.2 : 0.02)) {
          ship.ask(random.nextDouble(400), random.nextDouble(60), timeS, timeS + 40);
        }
        List<byte[]> frames = ship.speak(timeS);
        for (Ship other : ships.stream().filter(one -> one != ship).toList()) {
          frames.forEach(frame -> scatter(new Copy(timeS, other, frame), loss, random, air));
          Tube its = other.claims.held().sketch().claim();
          assertFalse(ship.claims.held().sketch().claim().overlaps(its, timeS), timeS + " s");
        }
      }
    }
    assertTrue(held >= 20, held + " asks were held");
    assertTrue(refused >= 20, refused + " answers refused");
  }

  /** One copy in ten is very late, and a frame that arrives may arrive again. */
  private static void scatter(Copy sent, double loss, Random random, List<Copy> air) {
    for (boolean again = random.nextDouble() >= loss; again; again = random.nextInt(4) == 0) {
      int delayS = 1 + random.nextInt(random.nextInt(10) == 0 ? 60 : 3);
      air.add(new Copy(sent.dueS + delayS, sent.to, sent.frame));
    }
  }

  @Test
  void anAskIsAnsweredThoughARepeatBoreItsStamp() {
    Ship asker = new Ship(1, 0);
    Ship hearer = new Ship(2, 2);
    List<byte[]> frames = new ArrayList<>(asker.speak(5));
    asker.ask(0, 20, 5, 30);
    frames.addAll(asker.speak(5));
    frames.forEach(frame -> hearer.claims.hear(BulletinCodec.decode(frame).orElseThrow(), 5));
    hearer.claims.review(5, other -> false);
    assertEquals(List.of(new Answer(1, 1, true)), hearer.claims.answers());
  }

  @Test
  void aShipThatAskedToEndItsVoyageMayStillLieInItsOldClaim() {
    Ship leaver = new Ship(1, 0);
    Ship follower = new Ship(2, 0);
    List<byte[]> frames = new ArrayList<>(leaver.speak(0));
    Passage out = leaver.passages.from(new PathPoint(0, 0), 0, 3, 4);
    leaver.claims.ask(Draft.of(out, Tube.NEVER, true, true), 4, 30, false);
    frames.addAll(leaver.speak(5));
    frames.forEach(frame -> follower.claims.hear(BulletinCodec.decode(frame).orElseThrow(), 5));

    follower.claims.prune(400);
    follower.ask(0, 20, 400, 440);
    follower.claims.review(400, other -> false);
    assertEquals(1, follower.claims.hinderer());

    follower.ask(300, 20, 401, 440);
    follower.claims.review(401, other -> false);
    assertEquals(0, follower.claims.hinderer());
  }

  /** A ship alone, which holds the whole of its route from 10 s on. */
  private static Ship leaving() {
    Ship ship = new Ship(1, 0);
    Passage out = ship.passages.from(new PathPoint(0, 0), 0, 3, 10);
    ship.claims.ask(Draft.of(out, Tube.NEVER, true, true), 10, 30, false);
    ship.claims.review(10, other -> false);
    return ship;
  }

  private static void hear(Ship speaker, Ship hearer, int timeS) {
    for (byte[] frame : speaker.speak(timeS)) {
      hearer.claims.hear(BulletinCodec.decode(frame).orElseThrow(), timeS);
    }
  }

  /** The route is 800 m long, and takes 267 s. */
  @Test
  void aLostFarewellIsMadeUpOnceTheClaimHasEnded() {
    Ship hearer = new Ship(2, 2);
    hear(leaving(), hearer, 10);
    assertEquals(List.of(), hearer.claims.prune(250));
    List<Message> farewells = hearer.claims.prune(300);
    assertEquals(1, farewells.size());
    assertTrue(farewells.get(0).leaving());
    assertEquals(1, farewells.get(0).sender().number());
    assertFalse(hearer.claims.knows(1));
  }

  @Test
  void thePlanOfAClaimThatIsLongHeldStartsWhereTheShipIs() {
    Ship leaver = leaving();
    Ship hearer = new Ship(2, 2);
    hear(leaver, hearer, 10);
    assertEquals(-CROSSING_M, hearer.claims.peer(1).message().intent().path().get(0).northM(), 2);
    hear(leaver, hearer, 210);
    assertEquals(200, hearer.claims.peer(1).message().intent().path().get(0).northM(), 2);
  }

  /** Both enter at one place, so every ask of either overlaps the claim of the other. */
  @Test
  void aShipMaySailOutOfAClaimThatItsOwnOverlaps() {
    Ship leaver = new Ship(1, 0);
    Ship stayer = new Ship(2, 0);
    List<byte[]> frames = new ArrayList<>(leaver.speak(0));
    leaver.ask(0, 60, 4, 30);
    frames.addAll(leaver.speak(5));
    frames.forEach(frame -> stayer.claims.hear(BulletinCodec.decode(frame).orElseThrow(), 5));
    stayer.claims.review(5, other -> false);
    assertEquals(List.of(new Answer(1, 1, true)), stayer.claims.answers());
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0.1, false"})
  void onlyWhereTheClaimsOverlapIsALostAnswerPresumed(double courseRad, boolean held) {
    Ship leaver = new Ship(1, 0);
    Ship stayer = new Ship(2, courseRad);
    stayer
        .speak(0)
        .forEach(frame -> leaver.claims.hear(BulletinCodec.decode(frame).orElseThrow(), 0));
    Draft entry = leaver.claims.held();
    leaver.ask(0, 60, 4, 26);
    leaver.claims.review(10, other -> false);
    assertSame(entry, leaver.claims.held());
    leaver.claims.review(leaver.claims.lapsesS(26) - 0.1, other -> false);
    assertEquals(held, !leaver.claims.held().equals(entry));
  }

  /** A ship that has entered, has heard a short bulletin from somewhere, and asks to go on. */
  private static Claims afterHearingFrom(Point place) {
    Ship ship = new Ship(1, 0);
    ship.claims.hear(Bulletin.brief(2, 1, List.of(), place), 1);
    ship.ask(0, 100, 2, 30);
    return ship.claims;
  }

  @Test
  void aShipThatIsHeardOfNearbyMustGrantTheAsk() {
    Claims claims = afterHearingFrom(new Point(700, 300));
    Draft entry = claims.held();
    claims.review(10, other -> false);
    assertSame(entry, claims.held());
    assertEquals(2, claims.hinderer());
  }

  @Test
  void oneAtTheEdgeOfRadioRangeHoldsNothingUp() {
    Claims claims = afterHearingFrom(new Point(4500, 300));
    Draft entry = claims.held();
    claims.review(30 - HANDLING.noticeS(), other -> false);
    assertNotSame(entry, claims.held());
  }

  @ParameterizedTest
  @CsvSource({"0, false", "5, false", "12, true"})
  void aShipThatHasHeardLittleListensOnBeforeItHoldsItsAsk(int frames, boolean held) {
    Ship ship = new Ship(1, 0);
    for (int k = 0; k < frames; k++) {
      ship.claims.hear(Bulletin.brief(2, k / 2.0, List.of(), new Point(4500, 300)), k / 2.0);
    }
    Draft entry = ship.claims.held();
    ship.ask(0, 100, 5, 26);
    ship.claims.review(7, other -> false);
    assertEquals(held, !ship.claims.held().equals(entry));
    ship.claims.review(26 - HANDLING.noticeS(), other -> false);
    assertNotSame(entry, ship.claims.held());
  }

  /** Such an ask would lapse sooner than one that leaves as the stop begins. */
  @Test
  void onASlowLinkNoAskLeavesAClaimJustBeforeItsStop() {
    Ship ship = new Ship(1, 0);
    ship.claims.hear(Bulletin.brief(2, -4, List.of(), new Point(4500, 300)), 0);
    Passage plan = ship.passages.from(new PathPoint(0, 0), 0, 3, 0);
    ship.claims.seize(Draft.of(plan, 60, true, true), 0);
    double noticeS = HANDLING.noticeS();
    for (double timeS = 0; timeS < 60; timeS += 0.5) {
      double forkS = ship.claims.nextForkS(timeS, false);
      assertFalse(forkS < 60 && forkS >= 60 - noticeS, "at " + timeS + " s: " + forkS);
      assertTrue(forkS > timeS + ship.claims.leadS() / 2);
    }
  }
}
