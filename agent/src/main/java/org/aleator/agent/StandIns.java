package org.aleator.agent;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.security.ProtectionDomain;
import java.util.Arrays;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Lets an application that has no Aleator of its own read back the agent's objects. Their serial
 * forms are records that it cannot see, so it gets a stand-in for each, with the same name and
 * fields, whose {@code readResolve} calls {@link StandInResolver}.
 *
 * <p>A copy of Aleator in a nested jar finds a stand-in before its own record, and so each is
 * public and has the record's constructor.
 */
final class StandIns {
  private static final String OBJECT = "java/lang/Object";

  private StandIns() {}

  /** Defines those that the system class loader does not find. */
  static void defineMissing(Instrumentation instrumentation, String... names)
      throws ReflectiveOperationException {
    ClassLoader system = ClassLoader.getSystemClassLoader();
    for (String name : names) {
      try {
        Class.forName(name, false, system);
      } catch (ClassNotFoundException missing) {
        JdkInternals.open(instrumentation, ClassLoader.class);
        Method define = ClassLoader.class.getDeclaredMethod(
            "defineClass",
            String.class,
            byte[].class,
            int.class,
            int.class,
            ProtectionDomain.class);
        define.setAccessible(true);
        byte[] code = standInFor(Class.forName(name));
        define.invoke(system, name, code, 0, code.length, StandIns.class.getProtectionDomain());
      }
    }
  }

  private static byte[] standInFor(Class<?> record) {
    String name = Type.getInternalName(record);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        V17, ACC_PUBLIC | ACC_FINAL, name, null, OBJECT, new String[] {"java/io/Serializable"});
    // That of every record which declares none.
    writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "serialVersionUID", "J", null, 0L);

    RecordComponent[] components = record.getRecordComponents();
    Type[] types =
        Arrays.stream(components).map(each -> Type.getType(each.getType())).toArray(Type[]::new);
    MethodVisitor constructor = writer.visitMethod(
        ACC_PUBLIC, "<init>", Type.getMethodDescriptor(Type.VOID_TYPE, types), null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    for (int i = 0, slot = 1; i < types.length; slot += types[i++].getSize()) {
      String field = components[i].getName();
      writer.visitField(ACC_PUBLIC | ACC_FINAL, field, types[i].getDescriptor(), null, null);
      constructor.visitVarInsn(ALOAD, 0);
      constructor.visitVarInsn(types[i].getOpcode(ILOAD), slot);
      constructor.visitFieldInsn(PUTFIELD, name, field, types[i].getDescriptor());
    }
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);

    MethodVisitor resolve =
        writer.visitMethod(ACC_PRIVATE, "readResolve", "()Ljava/lang/Object;", null, null);
    resolve.visitVarInsn(ALOAD, 0);
    resolve.visitMethodInsn(
        INVOKESTATIC,
        Type.getInternalName(StandInResolver.class),
        "resolve",
        "(Ljava/lang/Object;)Ljava/lang/Object;",
        false);
    resolve.visitInsn(ARETURN);
    resolve.visitMaxs(0, 0);
    return writer.toByteArray();
  }
}
