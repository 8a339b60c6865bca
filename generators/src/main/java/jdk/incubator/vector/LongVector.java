package jdk.incubator.vector;

/** Signatures to compile against, which the jar leaves out: see this module's pom.xml. */
public abstract class LongVector extends Vector<Long> {
  public static VectorSpecies<Long> SPECIES_128;
  public static VectorSpecies<Long> SPECIES_256;
  public static VectorSpecies<Long> SPECIES_512;

  public static VectorSpecies<Long> SPECIES_PREFERRED;

  public static native LongVector fromArray(VectorSpecies<Long> species, long[] array, int offset);

  public abstract void intoArray(long[] array, int offset);

  public abstract LongVector lanewise(VectorOperators.Binary operator, Vector<Long> operand);

  public abstract LongVector lanewise(VectorOperators.Binary operator, long operand);

  public abstract LongVector add(Vector<Long> operand);

  public abstract LongVector add(long operand);

  public abstract LongVector mul(Vector<Long> operand);

  public abstract LongVector mul(long operand);

  public abstract LongVector and(long operand);

  public abstract LongVector or(long operand);

  public abstract LongVector neg();

  public abstract LongVector blend(Vector<Long> other, VectorMask<Long> mask);

  public abstract LongVector rearrange(VectorShuffle<Long> shuffle);
}
