package org.inlandccas.ccas.messages;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.inlandccas.ccas.messages.Bulletin.Report;
import org.inlandccas.ccas.plan.AnyPassage;
import org.inlandccas.ccas.rulebook.Role;
import org.inlandccas.ccas.rulebook.Situation;
import org.inlandccas.ccas.traffic.Peer;
import org.inlandccas.ccas.voyage.Vessel;
import org.inlandccas.waterway.Point;

class BulletinCodecTest {
  /** A run's own clock, Unix time before and after 2038, and a master that starts below 0. */
  private static final double[] EPOCHS_S = {0, 1.8e9, 4.2e9, -86_400};

  private static Bulletin anyBulletin(Random random) {
    double timeS = EPOCHS_S[random.nextInt(EPOCHS_S.length)] + random.nextInt(2000) / 2.0;
    AnyPassage passage = AnyPassage.draw(random, timeS);
    int ship = 1 + random.nextInt(256);
    List<Answer> answers = new ArrayList<>();
    List<Stance> stances = new ArrayList<>();
    for (int other : random.ints(random.nextInt(30), 1, 257).toArray()) {
      answers.add(new Answer(other, 1 + random.nextInt(100_000), random.nextBoolean()));
      if (stances.size() < MessageCodec.MAX_STANCES) {
        Situation situation = Situation.values()[random.nextInt(4)];
        Role role = Role.values()[random.nextInt(3)];
        stances.add(new Stance(other, situation, role, other > 99, other < 150, other - 1));
      }
    }
    int held = random.nextInt(100_000);
    Report report =
        new Report(
            MessageCodec.asHeard(new Vessel(ship, passage.hull(), 7e5, 0.04)),
            random.nextInt(20),
            random.nextBoolean(),
            stances,
            held + random.nextInt(5),
            held,
            random.nextBoolean(),
            random.nextBoolean(),
            passage.sketch().numbers());
    return new Bulletin(ship, timeS, answers, report);
  }

  private static Report with(Report report, long[] sketch) {
    return new Report(
        report.vessel(),
        report.iteration(),
        report.last(),
        report.stances(),
        report.number(),
        report.heldNumber(),
        report.through(),
        report.sidles(),
        sketch);
  }

  /** A frame with a true checksum, whatever its body. */
  private static byte[] sealed(byte[] body) {
    CRC32 crc = new CRC32();
    crc.update(body);
    return ByteBuffer.allocate(body.length + 4).put(body).putInt((int) crc.getValue()).array();
  }

  private static Optional<Peer> hear(byte[] frame) {
    return BulletinCodec.decode(frame)
        .filter(bulletin -> bulletin.report() != null)
        .flatMap(bulletin -> Peer.after(null, bulletin.report(), bulletin.timeS()));
  }

  @Property(seed = "1")
  void numbersComeBack(@ForAll List<@LongRange(min = -(1L << 61), max = 1L << 61) Long> numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(16 * numbers.size());
    Bits out = new Bits(bytes);
    numbers.forEach(out::put);
    out.flush();
    Bits in = new Bits(bytes.flip());
    assertEquals(numbers, IntStream.range(0, numbers.size()).mapToObj(i -> in.get()).toList());
    assertEquals(0, bytes.remaining());
  }

  @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
  void aBulletinComesBack(@ForAll long seed) {
    Bulletin sent = anyBulletin(new Random(seed));
    Bulletin heard = BulletinCodec.decode(BulletinCodec.encode(sent)).orElseThrow();
    assertArrayEquals(sent.report().sketch(), heard.report().sketch());
    // Records compare an array by its identity.
    Report report = with(heard.report(), sent.report().sketch());
    assertEquals(sent, new Bulletin(heard.ship(), heard.timeS(), heard.answers(), report));
    Peer peer = Peer.after(null, heard.report(), heard.timeS()).orElseThrow();
    assertEquals(sent.timeS() - 1, peer.latest().sketch.schedule().startS(), 1);

    Point at = peer.message().pose().point();
    Bulletin brief = Bulletin.brief(sent.ship(), sent.timeS(), sent.answers(), at);
    assertTrue(brief.near().distanceTo(at) < Bulletin.GRID_M);
    assertEquals(Optional.of(brief), BulletinCodec.decode(BulletinCodec.encode(brief)));
  }

  @Property(seed = "3", tries = 20, shrinking = ShrinkingMode.OFF)
  void aCutBulletinIsNone(@ForAll long seed) {
    byte[] frame = BulletinCodec.encode(anyBulletin(new Random(seed)));
    for (int length = 0; length < frame.length - 4; length++) {
      assertNull(BulletinCodec.decode(Arrays.copyOf(frame, length)).orElse(null));
      assertNull(hear(sealed(Arrays.copyOf(frame, length))).orElse(null));
    }
  }

  @Property(seed = "4", tries = 40, shrinking = ShrinkingMode.OFF)
  void flippedBitsThrowNothing(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] frame = BulletinCodec.encode(anyBulletin(random));
    int heard = 0;
    for (int k = 0; k < 100; k++) {
      byte[] body = Arrays.copyOf(frame, frame.length - 4);
      for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
        body[random.nextInt(body.length)] ^= (byte) (1 << random.nextInt(8));
      }
      heard += hear(sealed(body)).isPresent() ? 1 : 0;
    }
    assertTrue(heard > 0, "no frame got as far as its sketch");
  }

  @Property(seed = "5", tries = 40, shrinking = ShrinkingMode.OFF)
  void wildNumbersInASketchThrowNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Bulletin bulletin = anyBulletin(random);
    for (int k = 0; k < 100; k++) {
      long[] sketch = bulletin.report().sketch().clone();
      sketch[random.nextInt(sketch.length)] = random.nextLong() >> random.nextInt(64);
      Peer.after(null, with(bulletin.report(), sketch), bulletin.timeS());
    }
  }

  @Property(seed = "6", tries = 2000)
  void randomBytesThrowNothing(@ForAll @Size(min = 1, max = 200) byte[] body) {
    body[0] = 2;
    hear(sealed(body));
  }
}
