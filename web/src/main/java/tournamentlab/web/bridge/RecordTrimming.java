package tournamentlab.web.bridge;

import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Leaves out methods of records that the bundle never needs. TeaVM keeps the {@code equals} and
 * {@code hashCode} of every object that has been in any list, which is some kilobytes.
 *
 * <p>All of the project's records hash to 0, which is right but slow, so none should be the key of
 * a large map. Actions and effects are only ever carried out, and are equal only to themselves.
 */
public final class RecordTrimming implements TeaVMPlugin, ClassHolderTransformer {
  private static final MethodDescriptor HASH_CODE = new MethodDescriptor("hashCode", int.class);
  private static final MethodDescriptor EQUALS =
      new MethodDescriptor("equals", Object.class, boolean.class);

  /** TeaVM's service loader calls this. */
  public RecordTrimming() {}

  @Override
  public void install(TeaVMHost host) {
    host.add(this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    String name = type.getName();
    if (name.equals("java.lang.Record")) {
      remove(type, EQUALS);
      remove(type, HASH_CODE);
      MethodHolder constant = new MethodHolder(HASH_CODE);
      constant.setLevel(AccessLevel.PUBLIC);
      type.addMethod(constant);
      ProgramEmitter.create(constant, context.getHierarchy()).constant(0).returnValue();
    } else if (name.startsWith("tournamentlab.") && "java.lang.Record".equals(type.getParent())) {
      remove(type, HASH_CODE);
      if (name.startsWith("tournamentlab.page.action.")
          || name.startsWith("tournamentlab.page.session.Effect$")) {
        remove(type, EQUALS);
      }
    }
  }

  private static void remove(ClassHolder type, MethodDescriptor descriptor) {
    MethodHolder method = type.getMethod(descriptor);
    if (method != null) {
      type.removeMethod(method);
    }
  }
}
