package org.aleator.agent;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.NOP;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.Type;

/**
 * Rewrites the JDK's table of generators so that it takes more entries. The map can be replaced,
 * and each {@code create} method, which switches on the JDK's own names, first does this:
 *
 * <pre>{@code
 * if (rgClass.getClassLoader() != null) {
 *   return (RandomGenerator) rgClass.getConstructor(seedType).newInstance(seed);
 * }
 * }</pre>
 */
final class TableRewriter extends ClassVisitor {
  static final String ENTRY = "java/util/random/RandomGeneratorFactory$RandomGeneratorProperties";

  private static final String GENERATOR = "java/util/random/RandomGenerator";
  private static final String CLASS = "java/lang/Class";

  private static final List<String> COMPONENTS = List.of(
      "rgClass Ljava/lang/Class;",
      "name Ljava/lang/String;",
      "group Ljava/lang/String;",
      "i I",
      "j I",
      "k I",
      "equidistribution I",
      "flags I");
  private static final List<String> FIELDS =
      List.of("FACTORY_MAP Ljava/util/Map;", "ALL_CONSTRUCTORS I");
  private static final List<String> CREATORS =
      List.of("()L" + GENERATOR + ";", "(J)L" + GENERATOR + ";", "([B)L" + GENERATOR + ";");

  private final List<String> components = new ArrayList<>();
  private final List<String> fields = new ArrayList<>();
  private final List<String> creators = new ArrayList<>();

  private TableRewriter(ClassWriter writer) {
    super(ASM9, writer);
  }

  /** Returns the new class file, or throws if the old one is not as expected. */
  static byte[] rewrite(byte[] original) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    TableRewriter rewriter = new TableRewriter(writer);
    new ClassReader(original).accept(rewriter, 0);
    if (!rewriter.components.equals(COMPONENTS)
        || !rewriter.fields.containsAll(FIELDS)
        || !rewriter.creators.equals(CREATORS)) {
      throw new IllegalArgumentException("its layout is not one that this agent knows");
    }
    return ReplaceableMap.rewrite(writer.toByteArray());
  }

  @Override
  public RecordComponentVisitor visitRecordComponent(
      String name, String descriptor, @Nullable String signature) {
    components.add(name + " " + descriptor);
    return super.visitRecordComponent(name, descriptor, signature);
  }

  @Override
  public FieldVisitor visitField(
      int access, String name, String type, @Nullable String signature, @Nullable Object value) {
    fields.add(name + " " + type);
    return super.visitField(access, name, type, signature, value);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String type, @Nullable String generic, String @Nullable [] thrown) {
    MethodVisitor method = super.visitMethod(access, name, type, generic, thrown);
    if (name.equals("create")) {
      creators.add(type);
      return new ReflectiveCreation(method, Type.getArgumentTypes(type));
    }
    return method;
  }

  /** Puts the code from the class comment at the start of a {@code create} method. */
  private static final class ReflectiveCreation extends MethodVisitor {
    private final Type[] seed;

    ReflectiveCreation(MethodVisitor method, Type[] seed) {
      super(ASM9, method);
      this.seed = seed;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      Label original = new Label();
      pushGeneratorClass();
      call(CLASS, "getClassLoader", "()Ljava/lang/ClassLoader;");
      visitJumpInsn(IFNULL, original);
      pushGeneratorClass();
      pushArray(CLASS, this::pushSeedType);
      call(CLASS, "getConstructor", "([Ljava/lang/Class;)Ljava/lang/reflect/Constructor;");
      pushArray("java/lang/Object", this::pushSeed);
      call(
          "java/lang/reflect/Constructor",
          "newInstance",
          "([Ljava/lang/Object;)Ljava/lang/Object;");
      visitTypeInsn(CHECKCAST, GENERATOR);
      visitInsn(ARETURN);
      visitLabel(original);
      visitFrame(F_SAME, 0, null, 0, null);
      // Keeps this frame apart from one that the original code may start with.
      visitInsn(NOP);
    }

    private void pushGeneratorClass() {
      visitVarInsn(ALOAD, 0);
      visitFieldInsn(GETFIELD, ENTRY, "rgClass", "Ljava/lang/Class;");
    }

    private void pushArray(String elementType, Runnable pushElement) {
      visitInsn(seed.length == 0 ? ICONST_0 : ICONST_1);
      visitTypeInsn(ANEWARRAY, elementType);
      if (seed.length > 0) {
        visitInsn(DUP);
        visitInsn(ICONST_0);
        pushElement.run();
        visitInsn(AASTORE);
      }
    }

    private void pushSeedType() {
      if (seed[0].equals(Type.LONG_TYPE)) {
        visitFieldInsn(GETSTATIC, "java/lang/Long", "TYPE", "Ljava/lang/Class;");
      } else {
        visitLdcInsn(seed[0]);
      }
    }

    private void pushSeed() {
      if (seed[0].equals(Type.LONG_TYPE)) {
        visitVarInsn(LLOAD, 1);
        visitMethodInsn(INVOKESTATIC, "java/lang/Long", "valueOf", "(J)Ljava/lang/Long;", false);
      } else {
        visitVarInsn(ALOAD, 1);
      }
    }

    private void call(String owner, String name, String descriptor) {
      visitMethodInsn(INVOKEVIRTUAL, owner, name, descriptor, false);
    }
  }
}
