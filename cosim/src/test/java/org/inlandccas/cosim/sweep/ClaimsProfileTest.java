package org.inlandccas.cosim.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The profile {@code claims} on runs of the shipped campaigns. */
class ClaimsProfileTest {

  private static Run run(String name, int number, Map<String, String> settings) {
    Map<String, String> all = new HashMap<>(settings);
    all.put("defaults.controller.profile", "claims");
    Campaign campaign = CampaignReader.read(Campaigns.SHIPPED.resolve(name + ".yaml"), all);
    return Runner.run(campaign, new Campaign.Batch(number, number + 1)).get(0);
  }

  private static void assertSafe(Run run) {
    assertEquals("safe", run.verdict, run.detail);
    assertEquals(0, run.get(Measure.CLAIM_BREACHES));
  }

  /** Families are taken in turn. */
  static IntStream oneOfEachFamily() {
    return IntStream.range(0, 8);
  }

  @ParameterizedTest
  @MethodSource("oneOfEachFamily")
  void shipsArriveInsideTheirClaims(int number) {
    assertSafe(run("perfect", number, Map.of()));
  }

  @ParameterizedTest
  @MethodSource("oneOfEachFamily")
  void lostMessagesCostOnlyTime(int number) {
    assertSafe(run("half-loss", number, Map.of()));
    assertSafe(run("blackout", number, Map.of()));
  }

  @ParameterizedTest
  @MethodSource("oneOfEachFamily")
  void anOptimiserThatSeesNoOtherShipCausesNoContact(int number) {
    assertNotEquals(
        "contact", run("perfect", number, Map.of("defaults.controller.Kca", "0")).verdict);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource({
    "'[bend, t-junction, narrows]', 50, a ship stops in the funnel of a narrows",
    "'[bend, t-junction, narrows]', 206, the only place to wait has no way on that is afloat",
    "'[bend, t-junction, narrows]', 220, two ships plan to pass inside a junction",
    "'[mixed]', 25, two ships go astern side by side",
    "'[mixed]', 41, ships head up into a cross current",
    "'[mixed]', 68, no stop serves up to the end of a plan"
  })
  void aHardEncounterEndsSafely(String families, int number, String difficulty) {
    assertSafe(run("perfect", number, Map.of("random.families", families)));
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource({
    "perfect, 1, 693, each of two ships would wait until the claim of the other has ended",
    "perfect, 1, 485, a ship shifts aside while the other comes through a narrows",
    "perfect, 1, 1181, a hull that stops in a side-step points into the current",
    "perfect, 2, 871, a shift is changed while the ship is moving",
    "half-loss, 1, 108, neither of two ships hears the first report of the other",
    "half-loss, 1, 783, two ships enter with claims that overlap and two stop askew side by side",
    "half-loss, 1, 109, a route ends just after a bend",
    "half-loss, 2130438225, 111, a shift is granted after the ship has left its place",
    "half-loss, 2130438225, 263, a wide offset is still to be mended as a bend begins",
    "blackout, 2130438225, 119, a ship beside the bank turns to let the current shift it",
    "blackout, 2130438225, 255, a long shift astern runs out of time",
    "half-loss, 377563609, 300, neither of two ships can get out of the way alone",
    "perfect, 377563609, 1047, a ship off its track meets a slanting stream early",
    "perfect, 377563609, 1170, a ship off its track leaves a slanting stream late",
    "half-loss, 22, 131, a long hull gathers way in a bend and loses its thruster",
    "half-loss, 22, 477, a ship enters askew and swings back through its track",
    "half-loss, 22, 28, a ship that is out of the way would shift back into it",
    "half-loss, 26, 445, a ship must lie nearer to its bank than it could sail",
    "perfect, 24, 1285, the search asks first for too little room and then for too much",
    "perfect, 7, 679, a side-step is called off as the helm begins it",
    "no-thruster, 2, 85, two ships without a thruster lie at the two ends of a narrows",
    "perfect, 1338985423, 693, a ship that has been granted a narrows has no way on beyond it",
    "half-loss, 1338985423, 231, only the stop at the end of a claim is threatened",
    "half-loss, 67323671, 54, a ship ahead has left its first claim unheard",
    "half-loss, 54, 790, the stern swings towards the bank in a current from astern",
    "blackout, 56, 95, the last report of a ship names a claim that it has since given up",
    "half-loss, 54, 135, a ship ahead keeps changing its first ask and so stops",
    "half-loss, 54, 735, a ship would evade an ask that it has refused",
    "blackout, 1451825754, 7, a ship would shift into a pocket of the bank",
    "blackout, 1, 56, a ship comes to rest a few metres short of its goal",
    "blackout, 1, 518, a ship with no way on is refused its place to wait",
    "blackout, 619863030, 85, a ship would set out on what it heard before the silence",
    "blackout, 277292345, 901, a ship is set aside as a current from astern takes its way",
    "half-loss, 1665644, 447, a stream that slants against a ship slows it sooner off its track",
    "half-loss, 1109768204, 743, two ships lie abeam and neither has room to set out",
    "half-loss, 1559130700, 716, neither ship has heard the claim with which the other entered",
    "blackout, 523957257, 743, a ship lies in the water that the one ahead needs to set out",
    "half-loss, 311, 276, an ask that would leave just before the stop lapses early",
    "half-loss, 1599335919, 559, a ship among many has no air time left for its first ask",
    "half-loss, 312, 199, the same where the ship astern would then evade into a third",
    "blackout, 1599335919, 357, a long stop with a current from astern",
    "perfect, 132916992, 5903, a ship that sets out from its bank would meet a stream still there",
    "half-loss, 331, 1436, a long hull begins a wide side-step at short notice",
    "blackout, 326, 637, a hull yaws as it goes astern through a following current",
    "half-loss, 1525396172, 199, a shift is granted after the held claim has sailed on",
    "half-loss, 1525396172, 519, a current from astern steepens a wide side-step",
    "perfect, 1525396172, 5951, the same as the side-step begins",
    "perfect, 1525396172, 959, a ship that squeezes crosses a stream",
    "blackout, 1525396172, 459, a stop would drift through the stream of a junction",
    "half-loss, 344, 101, a ship is too late for the way that its shift was to open",
    "sluggish, 277292345, 133, a hull that shifts to its bank points into the current"
  })
  void aRareFaultStaysMended(String name, String seed, int number, String difficulty) {
    assertSafe(run(name, number, Map.of("seed", seed)));
  }

  @ParameterizedTest(name = "{4}")
  @CsvSource({
    "perfect, narrows, 377563609, 9, a route begins with a kink",
    "perfect, narrows, 11, 101, a route ends with a kink beside the bank",
    "perfect, narrows, 11, 67, two ships would creep up to the two ends of a narrows",
    "perfect, narrows, 12, 277, a ship has stopped just inside the far end of a narrows",
    "perfect, narrows, 51, 233, the ship that gives way has no place to wait",
    "perfect, bend, 7, 667, the lane at the bank cannot be kept as a bend begins",
    "perfect, mixed, 7, 77, a slow ship at its bank heads up into a slanting stream",
    "half-loss, bend, 11, 75, a ship would evade a claim that it has granted",
    "half-loss, '[mixed, line, narrows, t-junction]', 335, 716, two ships would concede asks that overlap",
    "half-loss, '[bend, bend, narrows, t-junction]', 325, 261, a ship would listen so long that its helm has no notice",
    "half-loss, '[bend, bend, narrows, t-junction]', 325, 1666, a shift would be given up for a way that is booked",
    "half-loss, '[bend, bend, narrows, t-junction]', 325, 3541, two ships would make room at the same bank",
    "half-loss, '[bend, bend, narrows, t-junction]', 325, 4753, a refused ask to wait bars the shift of the other ship"
  })
  void aRareFaultOfOneFamilyStaysMended(
      String name, String family, String seed, int number, String difficulty) {
    assertSafe(run(name, number, Map.of("seed", seed, "random.families", family)));
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "951, a ship can go astern only further from its bank",
    "1021, a ship enters askew beside its bank"
  })
  void largeHullsPassANarrowsOnALossyLink(int number, String difficulty) {
    Map<String, String> narrows =
        Map.of(
            "seed", "345",
            "random.families", "[narrows, narrows, bend]",
            "random.hulls", "[III, IV, Va, I]");
    assertSafe(run("half-loss", number, narrows));
  }

  @ParameterizedTest
  @ValueSource(ints = {58, 165, 201, 273, 412})
  void boatsThatEnterCloseInLineDropBack(int number) {
    String boat = "{length: 10, beam: 3}";
    Map<String, String> boats =
        Map.of(
            "seed", "343",
            "random.families", "[line]",
            "random.hulls", "[" + boat + ", {length: 20, beam: 4.5}, " + boat + ", I]");
    assertSafe(run("perfect", number, boats));
  }

  @ParameterizedTest
  @ValueSource(strings = {"perfect", "half-loss"})
  void twoShipsWhoseFirstStopsOverlapInABendLetEachOtherPass(String name) {
    assertSafe(
        run(name, 130, Map.of("seed", "332", "random.families", "bend", "random.maxShips", "2")));
  }

  @ParameterizedTest
  @ValueSource(ints = {204, 412, 870})
  void aShipThatHearsNothingInItsFirstSecondsDoesNotClaimAlone(int number) {
    Map<String, String> bends =
        Map.of(
            "seed",
            "322",
            "random.families",
            "bend",
            "random.hulls",
            "[I]",
            "random.maxShips",
            "2");
    assertSafe(run("half-loss", number, bends));
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "0, a ship without a thruster cannot wait at a narrows in wind",
    "18, ships enter in line with claims that overlap"
  })
  void aDrawnFleetEndsSafely(int number, String difficulty) {
    Map<String, String> fleet =
        Map.of("seed", "11", "random.families", "[narrows, mixed, line, crossing]");
    Run run = run("handling", number, fleet);
    assertEquals("safe", run.verdict, run.detail);
  }

  @ParameterizedTest
  @ValueSource(ints = {28, 76})
  void shipsThatHearEachOtherLateKeepClearWithoutGrants(int number) {
    Run run = run("perfect", number, Map.of("seed", "28", "network.loss", "0.9"));
    assertEquals("safe", run.verdict, run.detail);
  }

  /**
   * By the search's own timetable, these ships would pass from 52 to 63 m apart. No risk widens
   * that here.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 18, 26, 42})
  void theShipThatGivesWayAtACrossingWaitsNoLongerThanItsTubeNeeds(int number) {
    Run run = run("perfect", number, Map.of("seed", "21", "defaults.controller.Kca", "0"));
    assertSafe(run);
    assertTrue(run.get(Measure.MIN_HULL_GAP) < 45, run.get(Measure.MIN_HULL_GAP) + " m");
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 63, 81, 102, 126, 180})
  void aPassiveShipThatTurnsIntoTheOwnFairwayIsAvoided(int number) {
    Run run = run("perfect", number, Map.of("fault", "passive", "random.families", "[t-junction]"));
    assertEquals("safe", run.verdict, run.detail);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource({
    "27, 19, it turns into the lane of a ship that lies",
    "27, 335, a way that keeps out of most guesses is refused",
    "53, 891, the only room to dodge is at the bank",
    "1109768204, 323, a ship has had to stop in the middle of its fairway",
    "523957257, 343, a route ends where the bank closes in",
    "883070369, 1067, the quickest way round the middle of the fairway is to port"
  })
  void aPassiveShipIsAvoided(String seed, int number, String difficulty) {
    Run run = run("perfect", number, Map.of("fault", "passive", "seed", seed));
    assertEquals("safe", run.verdict, run.detail);
  }

  @Test
  void aShipDoesNotSetOutToMeetAPassiveOneAsThatEndsItsTurn() {
    Map<String, String> settings =
        Map.of(
            "fault", "passive",
            "seed", "27",
            "random.families", "[t-junction, mixed]",
            "random.maxShips", "6");
    Run run = run("perfect", 164, settings);
    assertEquals("safe", run.verdict, run.detail);
  }

  @Test
  void aShipDoesNotDodgeToPortBeforeTheLaneOfAPassiveOneShows() {
    Map<String, String> settings =
        Map.of("fault", "passive", "seed", "355", "random.families", "[mixed, mixed, t-junction]");
    Run run = run("perfect", 851, settings);
    assertEquals("safe", run.verdict, run.detail);
  }

  @Test
  void aShipInLineKeepsToItsSideWhileTheClaimAheadGrows() {
    Run run = run("perfect", 686, Map.of("seed", "67323671"));
    assertEquals(6, run.get(Measure.MEETINGS_BY_RULE));
  }

  /** A crossing, a bend and a narrows, where the tubes alone keep the hulls far apart. */
  @ParameterizedTest
  @ValueSource(ints = {10, 12, 13})
  void theRiskWidensTheGapBetweenTubes(int number) {
    Run with = run("perfect", number, Map.of());
    Run without = run("perfect", number, Map.of("defaults.controller.Kca", "0"));
    double gainM = with.get(Measure.MIN_HULL_GAP) - without.get(Measure.MIN_HULL_GAP);
    assertTrue(gainM >= 0.5, gainM + " m");
  }

  @Test
  void aShipDoesNotShiftOffItsBankWhileAPassiveOneMayTurnIn() {
    Run run = run("perfect", 95, Map.of("fault", "passive", "seed", "2130438225"));
    assertEquals("safe", run.verdict, run.detail);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 41, 119, 200, 260})
  void theShipThatGivesWayAtANarrowsShiftsClearInTime(int number) {
    assertStoodOn("1", number);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({"136, one turns far ahead", "229, they head straight at each other"})
  void twoShipsAtAJunctionTakeTheSameRolesAtOnce(int number, String difficulty) {
    assertStoodOn("57", number);
  }

  @ParameterizedTest
  @ValueSource(ints = {451, 675})
  void aShipThatTurnsInBehindAnotherLetsItsClaimGrow(int number) {
    assertStoodOn(run("perfect", number, Map.of("seed", "11")));
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource({
    "11, 146, the outside of a bend takes progress from the ship that gives way",
    "11, 277, a ship would claim a whole bend before the roles hold",
    "7, 44, the ship that gives way would leave its side-step until the bend",
    "354, 878, a stop that seems clear is refused for its sketch",
    "354, 1188, the ship that gives way needs all the water on the inside"
  })
  void aShipStandsOnThroughABend(String seed, int number, String difficulty) {
    Map<String, String> bends =
        Map.of("seed", seed, "random.families", "bend", "random.maxShips", "2");
    assertStoodOn(run("perfect", number, bends));
  }

  private static void assertStoodOn(String seed, int number) {
    assertStoodOn(
        run(
            "perfect",
            number,
            Map.of("seed", seed, "random.families", "[bend, t-junction, narrows]")));
  }

  private static void assertStoodOn(Run run) {
    assertSafe(run);
    assertTrue(run.get(Measure.STAND_ON_DEVIATION) <= 3);
    assertTrue(run.get(Measure.STAND_ON_SPEED_SHARE) >= 0.9);
  }
}
