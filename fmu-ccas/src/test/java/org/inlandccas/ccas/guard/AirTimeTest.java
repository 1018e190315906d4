package org.inlandccas.ccas.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AirTimeTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "21, 1", "22, 2", "69, 2", "70, 3", "117, 3", "118, 4", "234, 6"})
  void aFrameTakesTheSlotsOfVdes(int bytes, int slots) {
    assertEquals(slots, AirTime.slots(bytes));
  }

  /** Twelve reports of five slots leave 34 of the 94. */
  @Test
  void theReportsAreSetAsideUnlessTheShipIsInAHurry() {
    AirTime air = new AirTime(5);
    assertTrue(air.report(160, 0));
    for (int k = 0; k < 34; k++) {
      assertTrue(air.extra(10, 1, false));
    }
    assertFalse(air.extra(10, 1, false));
    assertTrue(air.extra(160, 1, true));
  }

  /** As the transmitter does, it sends a bare answer in place of a report that is left out. */
  @Property(seed = "1", tries = 50)
  void noMinuteTakesMoreThanVdesAllows(
      @ForAll long seed, @ForAll @IntRange(min = 40, max = 230) int bytes) {
    Random random = new Random(seed);
    AirTime air = new AirTime(5);
    int[] slots = new int[300];
    int reports = 0;
    for (int timeS = 0; timeS < slots.length; timeS++) {
      if (timeS % 5 == 0 && air.report(bytes, timeS)) {
        slots[timeS] += AirTime.slots(bytes);
        reports += timeS >= 120 ? 1 : 0;
      } else if (timeS % 5 == 0) {
        air.spend(10, timeS);
        slots[timeS]++;
      }
      int extra = random.nextBoolean() ? 10 : bytes;
      slots[timeS] += air.extra(extra, timeS, timeS < 26) ? AirTime.slots(extra) : 0;
      int used = Arrays.stream(slots, Math.max(0, timeS - 59), timeS + 1).sum();
      assertTrue(used <= 100, used + " slots by " + timeS + " s");
    }
    assertEquals(36, reports);
  }
}
