package org.aleator.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.Stream;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  @Test
  void catalogueDescriptorAndModuleInfoAgreeAndTakeNoNameOfTheJdks() throws IOException {
    List<String> classes =
        Generators.all().stream().map(a -> a.type().getName()).toList();
    assertThat(Vectors.resource("META-INF/services/java.util.random.RandomGenerator")
            .lines())
        .isEqualTo(classes);
    try (InputStream in =
        Files.newInputStream(Project.locationOf(Generators.class).resolve("module-info.class"))) {
      assertThat(ModuleDescriptor.read(in).provides())
          .singleElement()
          .satisfies(provides -> assertThat(provides.providers()).isEqualTo(classes));
    }
    List<String> jdks = RandomGeneratorFactory.all()
        .filter(factory -> !(factory.create() instanceof Generator))
        .map(RandomGeneratorFactory::name)
        .toList();
    assertThat(jdks).contains("Xoshiro256PlusPlus");
    assertThat(Generators.all())
        .extracting(Algorithm::name)
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(jdks);
  }

  @EveryAlgorithm
  void factoryAgreesWithTheCatalogue(Algorithm algorithm) {
    assumeTrue(
        Runtime.version().feature() < 23, "later JDKs need the agent, which has its own test");
    RandomGeneratorFactory<RandomGenerator> factory = RandomGeneratorFactory.of(algorithm.name());
    assertThat(factory.group()).isEqualTo(algorithm.group());
    assertThat(factory.period()).isEqualTo(algorithm.period());
    assertThat(factory.equidistribution()).isEqualTo(algorithm.equidistribution());
    assertThat(factory.isArbitrarilyJumpable()).isEqualTo(algorithm.isJumpable());
    assertThat(factory.isSplittable()).isEqualTo(algorithm.isSplittable());
    assertThat(factory.isStochastic() || factory.isHardware()).isFalse();
    assertThat(factory.create(0).nextLong()).isEqualTo(algorithm.create(0).nextLong());
    assertThat(factory.create(new byte[0]).nextLong())
        .isEqualTo(algorithm.create(new byte[0]).nextLong());
  }

  @EveryAlgorithm
  void manualListsItWithItsWeaknesses(Algorithm algorithm) throws IOException {
    List<String> manual = Files.readAllLines(Project.root().resolve("docs/generators.md"));
    assertThat(manual)
        .anySatisfy(line -> assertThat(line)
            .startsWith("| `" + algorithm + "` | " + algorithm.wordBits() + " |")
            .contains(String.join(" ", algorithm.weaknesses())));
  }

  @EveryAlgorithm
  void namesIgnoreCase(Algorithm algorithm) {
    assertThat(Generators.of(algorithm.name().toUpperCase(Locale.ROOT)).algorithm())
        .isSameAs(algorithm);
  }

  @Test
  void jdkNameIsAnAliasAndAnUnknownNameListsTheChoices() {
    assertThat(Generators.of("Xoshiro256PlusPlus", 42).nextLong()).isEqualTo(0xb3f4e5814323016cL);
    assertThat(Generators.find("Pcg")).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.of("Pcg"))
        .withMessageContaining("\"Pcg\"")
        .withMessageContaining("Pcg64Dxsm");
  }

  /** Random 32-bit states would collide about ten times among this many. */
  @Test
  void unseededOneWordGeneratorsNeverCollide() {
    assertThat(Stream.generate(Xorshift32::new)
            .limit(300_000)
            .mapToInt(Generator::nextInt)
            .distinct()
            .count())
        .isEqualTo(300_000);
  }
}
