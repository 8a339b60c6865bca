package org.aleator.agent;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ASM9;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;

/** Rewrites the class that holds the JDK's table of generators, so that its field can be set. */
final class ReplaceableMap extends ClassVisitor {
  static final String FIELD = "FACTORY_MAP";

  private boolean found;

  private ReplaceableMap(ClassWriter writer) {
    super(ASM9, writer);
  }

  /** Returns the new class file, or throws if the old one is not as expected. */
  static byte[] rewrite(byte[] original) {
    ClassWriter writer = new ClassWriter(0);
    ReplaceableMap rewriter = new ReplaceableMap(writer);
    new ClassReader(original).accept(rewriter, 0);
    if (!rewriter.found) {
      throw new IllegalArgumentException("its layout is not one that this agent knows");
    }
    return writer.toByteArray();
  }

  @Override
  public FieldVisitor visitField(
      int access, String name, String type, @Nullable String signature, @Nullable Object value) {
    boolean table = name.equals(FIELD) && type.equals("Ljava/util/Map;");
    found |= table;
    return super.visitField(table ? access & ~ACC_FINAL : access, name, type, signature, value);
  }
}
