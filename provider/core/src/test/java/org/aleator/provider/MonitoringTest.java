package org.aleator.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import javax.management.JMX;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;

class MonitoringTest {
  private final MBeanServer server = ManagementFactory.getPlatformMBeanServer();

  @Test
  void beansComeOnRequestFollowTheStatusAndGoOnClose() throws Exception {
    ObjectName all = new ObjectName("org.aleator:*");
    Rig rig = new Rig("aleator.jmx", "true");
    Rig second = new Rig("aleator.jmx", "true");
    new Rig().get(Rig.CAMERA);
    assertThat(server.queryNames(all, null)).isEmpty();

    SecureRandom random = rig.get(Rig.CAMERA);
    second.get(Rig.CAMERA);
    assertThat(server.queryNames(all, null)).hasSize(6);
    rig.camera.present = false;
    assertThatThrownBy(random::reseed).isInstanceOf(ProviderException.class);
    StatusMXBean camera = JMX.newMXBeanProxy(
        server,
        new ObjectName("org.aleator:type=Source,algorithm=CameraTRNG,name=camera"),
        StatusMXBean.class);
    assertThat(camera.getDescription()).isEqualTo("fake device");
    assertThat(camera.getState()).isEqualTo(Status.State.FAILED);
    assertThat(camera.getFailure()).isEqualTo(FakeSource.FAILURE);
    assertThat(List.of(camera.getReseeds(), camera.getFailures(), camera.getBytes()))
        .containsExactly(1L, 1L, 48L);
    assertThat(camera.getLastReseedMillis()).isEqualTo(rig.time.now().epochMillis());
    ObjectName algorithm = new ObjectName("org.aleator:type=Algorithm,name=CameraTRNG");
    assertThat(server.getAttribute(algorithm, "State")).isEqualTo("DEGRADED");

    rig.provider.close();
    second.provider.close();
    assertThat(server.queryNames(all, null)).isEmpty();
  }

  @Test
  void backgroundFailureAndRecoveryAreEachLoggedOnce() throws Exception {
    Rig rig = new Rig();
    SecureRandom random = rig.get(Rig.CAMERA);
    List<String> lines = new ArrayList<>();
    Logger log = Logger.getLogger("org.aleator");
    log.setFilter(line -> !lines.add(line.getLevel() + " " + line.getMessage()));
    try {
      for (int minute = 0; minute < 6; minute++) {
        rig.camera.present = minute >= 3;
        rig.time.advance(Duration.ofMinutes(1));
        random.nextInt();
        rig.time.runBackground();
      }
    } finally {
      log.setFilter(null);
    }
    assertThat(lines)
        .containsExactly(
            "WARNING No entropy from camera: " + FakeSource.FAILURE,
            "INFO Entropy from fake device is back");
  }

  @Test
  void thereIsNoStatusForWhatIsNotOurs() throws Exception {
    assertThat(AleatorProvider.status(SecureRandom.getInstance("DRBG"))).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Rig().provider.status("DRBG"))
        .withMessageContaining("AleatorDRBG, CameraTRNG");
  }
}
