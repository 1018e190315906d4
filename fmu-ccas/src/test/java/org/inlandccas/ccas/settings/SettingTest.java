package org.inlandccas.ccas.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingTest {
  /** The FMU takes -1 for "automatic", and refuses anything less. */
  @Test
  void everyValueOfEverySettingCanBeGivenToTheFmu() {
    assertEquals(List.of(), Stream.of(Setting.values()).filter(one -> one.min() <= -1).toList());
  }
}
