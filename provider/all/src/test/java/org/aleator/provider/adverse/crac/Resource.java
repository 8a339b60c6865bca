package org.aleator.provider.adverse.crac;

public interface Resource {
  void beforeCheckpoint(Context context);

  void afterRestore(Context context);
}
