package org.aleator.agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes and opens classes of {@code java.base}, for the agent's own class loader alone. */
final class JdkInternals implements ClassFileTransformer {
  private final String internalName;
  private final UnaryOperator<byte[]> change;

  /** Why the class is not rewritten, or null once it is. */
  private volatile @Nullable String obstacle = "an earlier agent has already used it";

  private JdkInternals(String internalName, UnaryOperator<byte[]> change) {
    this.internalName = internalName;
    this.change = change;
  }

  /** Loads a class with a change made to it, and returns what stood in the way if anything did. */
  static Optional<String> rewrite(
      Instrumentation instrumentation, String name, UnaryOperator<byte[]> change) {
    JdkInternals transformer = new JdkInternals(name.replace('.', '/'), change);
    instrumentation.addTransformer(transformer);
    try {
      Class.forName(name, false, null);
      return Optional.ofNullable(transformer.obstacle);
    } catch (ClassNotFoundException e) {
      return Optional.of("it has no class " + name);
    } finally {
      instrumentation.removeTransformer(transformer);
    }
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      ProtectionDomain domain,
      byte[] bytes) {
    if (loader != null || !internalName.equals(name)) {
      return null;
    }
    try {
      byte[] rewritten = change.apply(bytes);
      obstacle = null;
      return rewritten;
    } catch (RuntimeException e) {
      obstacle = String.valueOf(e.getMessage());
      return null;
    }
  }

  static void open(Instrumentation instrumentation, Class<?> member) {
    Map<String, Set<Module>> opens =
        Map.of(member.getPackageName(), Set.of(JdkInternals.class.getModule()));
    instrumentation.redefineModule(
        member.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
  }

  static Field field(Instrumentation instrumentation, Class<?> owner, String name)
      throws NoSuchFieldException {
    open(instrumentation, owner);
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
