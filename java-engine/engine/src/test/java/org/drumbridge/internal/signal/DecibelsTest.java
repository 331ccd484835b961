package org.drumbridge.internal.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class DecibelsTest {
  @Test
  void shouldAgreeWithTheLogarithmFromSilenceToFarOverFullScale() {
    for (float power = 1e-20f; power < 1e6f; power *= 1.001f) {
      double exact = 10 * Math.log10(power);
      assertEquals(exact, Decibels.ofPower(power), 1e-6 + Math.ulp((float) exact));
    }
  }
}
