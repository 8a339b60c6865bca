package org.aleator.provider.adverse;

import java.security.AccessControlContext;
import java.security.AccessController;
import java.security.Permission;
import java.security.Permissions;
import java.security.Policy;
import java.security.PrivilegedAction;
import java.security.ProtectionDomain;
import java.security.SecureRandom;

/**
 * Under a Security Manager, code with no permission makes the first call and all the later ones.
 */
@SuppressWarnings("removal")
final class UnprivilegedCallers {
  private UnprivilegedCallers() {}

  public static void main(String[] arguments) throws Exception {
    Programs.makeDefault();
    Policy.setPolicy(new Policy() {
      @Override
      public boolean implies(ProtectionDomain domain, Permission permission) {
        return true;
      }
    });
    System.setSecurityManager(new SecurityManager());
    AccessControlContext nothing = new AccessControlContext(
        new ProtectionDomain[] {new ProtectionDomain(null, new Permissions())});
    PrivilegedAction<Boolean> draw = () -> {
      Programs.drawHeavily(new SecureRandom());
      return true;
    };
    // The pauses reach past the interval, and then past maxAge.
    for (int pause : new int[] {30, 30, 300, 0}) {
      AccessController.doPrivileged(draw, nothing);
      Thread.sleep(pause);
    }
    System.out.println("reseeded " + (Programs.status().reseeds() > 1));
    System.out.println(Programs.status().state());
  }
}
