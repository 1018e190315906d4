package org.inlandccas.ccas.messages;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.inlandccas.ccas.messages.Bulletin.Report;
import org.inlandccas.ccas.voyage.Vessel;
import org.inlandccas.waterway.Point;

/** The binary form of a {@link Bulletin}; docs/claims.md has the layout. */
public final class BulletinCodec {
  private static final int VERSION = 2;
  private static final int CHECKSUM_BYTES = 4;
  private static final int REPORT = 1;
  private static final int LAST = 2;
  private static final int THROUGH = 4;
  private static final int SIDLES = 8;

  /** No number takes more. */
  private static final int NUMBER_BYTES = 16;

  private BulletinCodec() {}

  public static byte[] encode(Bulletin bulletin) {
    Report report = bulletin.report();
    int numbers = 2 * bulletin.answers().size() + (report == null ? 0 : report.sketch().length);
    ByteBuffer bytes = ByteBuffer.allocate(MessageCodec.MAX_BYTES + NUMBER_BYTES * numbers);
    bytes.put((byte) VERSION);
    if (report == null) {
      bytes.put((byte) 0).put((byte) (bulletin.ship() - 1));
    } else {
      int flags =
          REPORT
              | (report.last() ? LAST : 0)
              | (report.through() ? THROUGH : 0)
              | (report.sidles() ? SIDLES : 0);
      bytes.put((byte) (flags | report.stances().size() << 4));
      MessageCodec.put(bytes, report.vessel());
      report.stances().forEach(stance -> MessageCodec.put(bytes, stance));
    }
    Bits bits = new Bits(bytes);
    bits.put(Math.round(2 * bulletin.timeS()));
    bits.put(bulletin.answers().size());
    int before = 0;
    for (Answer answer : bulletin.answers()) {
      bits.put(answer.ship() - before);
      bits.put(answer.granted() ? answer.number() : -answer.number());
      before = answer.ship();
    }
    Point near = bulletin.near();
    if (near != null) {
      bits.put(Math.round(near.northM() / Bulletin.GRID_M));
      bits.put(Math.round(near.eastM() / Bulletin.GRID_M));
    }
    if (report != null) {
      bits.put(report.iteration());
      bits.put(report.heldNumber());
      bits.put(report.number() - report.heldNumber());
      bits.put(report.sketch().length);
      Arrays.stream(report.sketch()).forEach(bits::put);
    }
    bits.flush();
    bytes.putInt(MessageCodec.checksum(bytes.array(), bytes.position()));
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  /** Nothing comes of bytes that are corrupt, cut short or of another version. */
  public static Optional<Bulletin> decode(byte[] payload) {
    int length = payload.length - CHECKSUM_BYTES;
    if (length < 1
        || payload[0] != VERSION
        || ByteBuffer.wrap(payload).getInt(length) != MessageCodec.checksum(payload, length)) {
      return Optional.empty();
    }
    try {
      return Optional.of(bulletin(ByteBuffer.wrap(payload, 1, length - 1)));
    } catch (BufferUnderflowException | IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  private static Bulletin bulletin(ByteBuffer bytes) {
    int flags = bytes.get() & 0xff;
    Vessel vessel = (flags & REPORT) == 0 ? null : MessageCodec.vessel(bytes);
    int ship = vessel == null ? (bytes.get() & 0xff) + 1 : vessel.number();
    List<Stance> stances = new ArrayList<>();
    while (stances.size() < flags >> 4) {
      stances.add(MessageCodec.stance(bytes));
    }
    Bits bits = new Bits(bytes);
    double timeS = bits.get() / 2.0;
    List<Answer> answers = new ArrayList<>();
    int before = 0;
    for (long count = bits.get(); count > 0; count--) {
      before += (int) bits.get();
      int number = (int) bits.get();
      answers.add(new Answer(before, Math.abs(number), number > 0));
    }
    if (vessel == null) {
      Point near = new Point(Bulletin.GRID_M * bits.get(), Bulletin.GRID_M * bits.get());
      return Bulletin.brief(ship, timeS, answers, near);
    }
    int iteration = (int) bits.get();
    int held = (int) bits.get();
    int number = held + (int) bits.get();
    long[] sketch = new long[(int) Math.max(0, Math.min(bits.get(), 3L * bytes.capacity()))];
    Arrays.setAll(sketch, i -> bits.get());
    boolean last = (flags & LAST) != 0;
    boolean through = (flags & THROUGH) != 0;
    return new Bulletin(
        ship,
        timeS,
        answers,
        new Report(
            vessel,
            iteration,
            last,
            stances,
            number,
            held,
            through,
            (flags & SIDLES) != 0,
            sketch));
  }
}
