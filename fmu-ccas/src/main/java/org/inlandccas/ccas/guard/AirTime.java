package org.inlandccas.ccas.guard;

import java.io.Serializable;
import java.util.ArrayDeque;
import org.inlandccas.ccas.messages.MessageCodec;

/**
 * The slots that a ship has used in the last minute. Those of its regular reports are set aside. In
 * a hurry it may borrow them, and then leaves out the reports that no longer fit.
 */
final class AirTime implements Serializable {
  private static final double MINUTE_S = 60;

  /** What VDES allows a station in a minute, less a reserve for reports that grow. */
  private static final int SLOTS = 94;

  /** It borrows no more than leaves this many, for its answers. */
  private static final int KEPT_SLOTS = 14;

  // A message of VDES ASM carries 21, 69 or 117 bytes in one to three slots.
  private static final int SLOT_BYTES = 48;
  private static final int OVERHEAD_BYTES = 27;

  private record Spent(double timeS, int slots, boolean regular) implements Serializable {}

  private final double periodS;
  private final ArrayDeque<Spent> spent = new ArrayDeque<>();
  private int reportSlots;
  private double borrowedS = Double.NEGATIVE_INFINITY;

  AirTime(double periodS) {
    this.periodS = periodS;
  }

  static int slots(int bytes) {
    int rest = bytes % MessageCodec.MAX_BYTES;
    return 3 * (bytes / MessageCodec.MAX_BYTES)
        + (rest == 0 ? 0 : (rest + OVERHEAD_BYTES + SLOT_BYTES - 1) / SLOT_BYTES);
  }

  /** Books the report of a period, unless its slots were borrowed. */
  boolean report(int bytes, double timeS) {
    reportSlots = slots(bytes);
    if (used(timeS, true) + reportSlots > SLOTS && timeS < borrowedS + MINUTE_S) {
      return false;
    }
    spent.add(new Spent(timeS, reportSlots, true));
    return true;
  }

  /** Books a further frame, if there is room for it. */
  boolean extra(int bytes, double timeS, boolean hurried) {
    if (reportSlots * MINUTE_S / periodS + used(timeS, false) + slots(bytes) > SLOTS) {
      if (!hurried || used(timeS, true) + slots(bytes) > SLOTS - KEPT_SLOTS) {
        return false;
      }
      borrowedS = timeS;
    }
    spend(bytes, timeS);
    return true;
  }

  /** Books one that goes out in any case. */
  void spend(int bytes, double timeS) {
    spent.add(new Spent(timeS, slots(bytes), false));
  }

  private int used(double timeS, boolean withReports) {
    spent.removeIf(one -> one.timeS() <= timeS - MINUTE_S);
    return spent.stream().filter(one -> withReports || !one.regular()).mapToInt(Spent::slots).sum();
  }
}
