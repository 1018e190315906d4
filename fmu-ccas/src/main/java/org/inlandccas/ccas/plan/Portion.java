package org.inlandccas.ccas.plan;

import java.io.Serializable;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;

/**
 * How much of a hull's {@link Margins} a passage claims.
 *
 * @param share of those across the track: less than 1 where the ship squeezes past another
 * @param runs of the room for long runs in its stops: less than 1 where another ship lies in that
 */
public record Portion(double share, double runs) implements Serializable {
  public static final Portion WHOLE = new Portion(1, 1);

  /** What it claims of the tracking bound. No care keeps a hull closer than on a straight. */
  public TrackingError bound(Margins margins, TrackingBound.Strain strain) {
    TrackingError whole = margins.tracking().at(strain);
    double forgoneM = (1 - runs) * strain.stop() * margins.runM();
    double acrossM = Math.max(margins.tracking().straight().acrossM(), share * whole.acrossM());
    return new TrackingError(acrossM, whole.alongM() - forgoneM);
  }
}
