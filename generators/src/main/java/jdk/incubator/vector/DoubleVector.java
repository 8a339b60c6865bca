package jdk.incubator.vector;

/** Signatures to compile against, which the jar leaves out: see this module's pom.xml. */
public abstract class DoubleVector extends Vector<Double> {
  public static VectorSpecies<Double> SPECIES_256;
  public static VectorSpecies<Double> SPECIES_512;

  public static VectorSpecies<Double> SPECIES_PREFERRED;

  public static native DoubleVector fromArray(
      VectorSpecies<Double> species, double[] array, int offset);

  public abstract void intoArray(double[] array, int offset);

  public abstract DoubleVector add(Vector<Double> operand);

  public abstract DoubleVector sub(Vector<Double> operand);

  public abstract DoubleVector sub(double operand);

  public abstract DoubleVector mul(Vector<Double> operand);

  public abstract DoubleVector mul(double operand);

  public abstract DoubleVector blend(Vector<Double> other, VectorMask<Double> mask);

  public abstract DoubleVector rearrange(VectorShuffle<Double> shuffle);
}
