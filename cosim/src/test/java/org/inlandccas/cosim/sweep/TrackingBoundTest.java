package org.inlandccas.cosim.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.junit.jupiter.api.Test;

/** The stated tracking bounds against courses that they were not measured on. */
class TrackingBoundTest {
  /** What is kept of a voyage. The shares are the most that it used of the bound in force. */
  private record Outcome(String vessel, TrackingBound bound, TrackingError shares) {}

  private static List<Outcome> sail(String campaign, int seed, IntStream vessels) {
    Fleet fleet = CampaignReader.read(Campaigns.SHIPPED.resolve(campaign), Map.of()).fleet();
    return vessels
        .parallel()
        .mapToObj(k -> new DrawnVoyage(fleet, new Dice(seed, k)))
        .map(voyage -> new Outcome(voyage.vessel, voyage.handling.tracking(), voyage.used()))
        .toList();
  }

  private static double median(List<Outcome> all, ToDoubleFunction<Outcome> value) {
    return StatUtils.percentile(all.stream().mapToDouble(value).toArray(), 50);
  }

  private static void assertWithinBounds(List<Outcome> all) {
    TrackingError whole = new TrackingError(1, 1);
    assertEquals(List.of(), all.stream().filter(one -> one.shares().exceeds(whole)).toList());
  }

  /**
   * {@code -Dvessels=200 -Dseed=N} gives the figures of the documentation, which also says how
   * tight the bounds are.
   */
  @Test
  void noDrawnVesselLeavesItsBound() {
    IntStream vessels = IntStream.range(0, Integer.getInteger("vessels", 30));
    List<Outcome> all = sail("handling.yaml", Integer.getInteger("seed", 1), vessels);
    double across = median(all, one -> 1 / one.shares().acrossM());
    double along = median(all, one -> 1 / one.shares().alongM());
    double nearest =
        median(all, one -> 1 / Math.max(one.shares().acrossM(), one.shares().alongM()));
    TrackingError most =
        all.stream().map(Outcome::shares).reduce(TrackingError.NONE, TrackingError::max);
    System.out.printf(
        "median bound over error: %.2f at its nearest, %.2f across, %.2f along; most used: %.2f across, %.2f along%n",
        nearest, across, along, most.acrossM(), most.alongM());
    for (int part = 0; part < 4; part++) {
      TrackingBound.Strain strain = new TrackingBound.Strain(part % 2, part / 2);
      System.out.printf(
          "median bound at %s: %.1f m across, %.1f m along%n",
          strain,
          median(all, one -> one.bound().at(strain).acrossM()),
          median(all, one -> one.bound().at(strain).alongM()));
    }
    assertWithinBounds(all);
    assertTrue(nearest <= 2, "the median bound is " + nearest + " times the error");
  }

  @Test
  void theBoundThatIsEstimatedFromDimensionsHoldsForOurPlainHulls() {
    assertWithinBounds(sail("perfect.yaml", 1, IntStream.range(0, 60)));
  }

  /** Each is told to speed up as it turns, where the optimiser's first steps are too bold. */
  @Test
  void theHelmDoesNotSettleForAPoorPlan() {
    assertWithinBounds(sail("handling.yaml", 14, IntStream.of(59, 76)));
  }

  /** Two convoys trim their speed within one step of the helm, and two boats reverse engines. */
  @Test
  void theBoundHoldsForSmallAndForSuddenChangesOfSpeed() {
    assertWithinBounds(sail("handling.yaml", 2005836280, IntStream.of(66, 68, 138, 185)));
  }

  @Test
  void aBendJustPastTheEndOfTheCourseDrawsNoShipOffIt() {
    assertWithinBounds(sail("handling.yaml", 1599335919, IntStream.of(121)));
  }

  @Test
  void theBoundHoldsForABoatThatLosesGroundInWaitAfterWait() {
    assertWithinBounds(sail("handling.yaml", 1312166439, IntStream.of(69)));
  }

  /** Its rudder takes over half of the helm's horizon to go from one stop to the other. */
  @Test
  void aBoatThatTheWindTurnsInAWaitIsKickedBack() {
    assertWithinBounds(sail("handling.yaml", 1221498689, IntStream.of(139)));
  }
}
