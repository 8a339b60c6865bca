package org.aleator.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.util.List;
import org.aleator.devices.Settings;
import org.aleator.testing.Project;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A copy of the core in a class loader of its own stands for a deployed application. */
class InstallationTest {
  @AfterEach
  void uninstall() {
    Security.removeProvider(AleatorProvider.NAME);
  }

  private static Class<?> deploy() throws Exception {
    URL[] core = {
      Project.locationOf(AleatorProvider.class).toUri().toURL(),
      Project.locationOf(Settings.class).toUri().toURL()
    };
    return new URLClassLoader(core, ClassLoader.getPlatformClassLoader())
        .loadClass(AleatorProvider.class.getName());
  }

  private static AutoCloseable install(Class<?> copy) throws Exception {
    return (AutoCloseable) copy.getMethod("install").invoke(null);
  }

  private static Class<?> serving() throws NoSuchAlgorithmException {
    SecureRandom random = SecureRandom.getInstance(Rig.DRBG);
    random.nextInt();
    return random.getProvider().getClass();
  }

  @Test
  void lastHolderRemovesAndClosesTheProvider() throws Exception {
    Installation first = AleatorProvider.install();
    Installation second = AleatorProvider.install();
    SecureRandom random = SecureRandom.getInstance(Rig.DRBG);
    assertThat(random.getProvider()).isSameAs(first.provider()).isSameAs(second.provider());
    first.close();
    first.close();
    assertThat(serving()).isEqualTo(AleatorProvider.class);
    second.close();
    assertThat(Security.getProvider(AleatorProvider.NAME)).isNull();
    assertThatThrownBy(random::nextInt).isInstanceOf(ProviderException.class);
    try (Installation again = AleatorProvider.install()) {
      assertThat(SecureRandom.getInstance(Rig.DRBG).getProvider()).isSameAs(again.provider());
    }
  }

  @Test
  void theJvmsOwnProviderIsUsedAndKeepsItsPlace() throws Exception {
    AleatorProvider jvms = new AleatorProvider();
    Security.insertProviderAt(jvms, 2);
    install(deploy()).close();
    AleatorProvider.install().close();
    assertThat(Security.getProviders()[1]).isSameAs(jvms);
    assertThat(serving()).isEqualTo(AleatorProvider.class);
  }

  @Test
  void whatAStoppedApplicationLeftIsReplacedForGood() throws Exception {
    Security.addProvider((Provider) deploy().getConstructor().newInstance());
    Class<?> redeployed = deploy();
    AutoCloseable installation = install(redeployed);
    assertThat(serving()).isEqualTo(redeployed);
    installation.close();
    assertThat(Security.getProvider(AleatorProvider.NAME)).isNull();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void eitherOfTwoApplicationsCanStopAndLeaveTheOtherServed(int stops) throws Exception {
    List<Class<?>> copies = List.of(deploy(), deploy());
    List<AutoCloseable> installations = List.of(install(copies.get(0)), install(copies.get(1)));
    installations.get(stops).close();
    assertThat(serving()).isEqualTo(copies.get(1 - stops));
    installations.get(1 - stops).close();
    assertThat(Security.getProvider(AleatorProvider.NAME)).isNull();
  }

  @Test
  void statusIsReadFromAnotherCopy() throws Exception {
    SecureRandom random =
        SecureRandom.getInstance(Rig.DRBG, (Provider) deploy().getConstructor().newInstance());
    random.nextBytes(new byte[5]);
    Status status = AleatorProvider.status(random).orElseThrow();
    assertThat(List.of(
            status.name(),
            status.description(),
            status.state(),
            status.reseeds(),
            status.failures(),
            status.bytes()))
        .containsExactly(Rig.DRBG, random.toString(), Status.State.HEALTHY, 1L, 0L, 5L);
    assertThat(status.lastReseed()).isPresent();
    assertThat(status.sources()).extracting(Status::name).containsExactly("system");
  }
}
