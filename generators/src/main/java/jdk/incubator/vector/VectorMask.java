package jdk.incubator.vector;

/** Signatures to compile against, which the jar leaves out: see this module's pom.xml. */
public abstract class VectorMask<E> {
  public static native <E> VectorMask<E> fromLong(VectorSpecies<E> species, long bits);
}
