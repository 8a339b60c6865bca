package org.aleator.cli.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.aleator.cli.catalogue.DoctorCommand.Check;
import org.junit.jupiter.api.Test;

class OpenClCheckTest {
  static final class CrashingDriver {
    public static void main(String[] arguments) {
      Runtime.getRuntime().halt(134);
    }
  }

  static final class HangingDriver {
    public static void main(String[] arguments) throws InterruptedException {
      Thread.currentThread().join();
    }
  }

  @Test
  void crashIsAFinding() {
    assertFinding(CrashingDriver.class, Duration.ofMinutes(1), "crashed, with exit code 134");
  }

  @Test
  void hangIsAFinding() {
    assertFinding(HangingDriver.class, Duration.ofMillis(100), "did not answer");
  }

  private static void assertFinding(Class<?> driver, Duration patience, String detail) {
    assertThat(OpenClCheck.inAnotherJvm(driver, patience))
        .noneMatch(Check::works)
        .singleElement()
        .satisfies(check -> assertThat(check.detail()).contains(detail));
  }
}
