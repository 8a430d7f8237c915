package tournamentlab.web.bridge;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.impl.JSOPlugin;
import org.teavm.model.CallLocation;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.FieldHolder;
import org.teavm.model.FieldReader;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.CastInstruction;
import org.teavm.model.instructions.ConstructInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.IsInstanceInstruction;
import org.teavm.model.instructions.PutFieldInstruction;
import org.teavm.vm.spi.Before;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Makes Elemental2, which is written for GWT's JsInterop, work under TeaVM's JSO.
 *
 * <p>It supports what the page uses: native classes, fields, methods and callbacks whose types are
 * primitives, strings or other native types. Members typed {@code Object}, unions and {@code
 * jsinterop.base} would need conversions at run time; they would fail silently, so using one fails
 * the build instead.
 */
@Before(JSOPlugin.class)
public final class ElementalBridge implements TeaVMPlugin, ClassHolderTransformer {
  /** TeaVM's service loader calls this. */
  public ElementalBridge() {}

  @Override
  public void install(TeaVMHost host) {
    host.add(this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    boolean ours = type.getName().startsWith("tournamentlab.web.");
    if (!ours && !type.getName().startsWith("elemental2.")) {
      return;
    }
    // The class that is passed in is a copy. JSO looks every other class up in the shared class
    // source and caches what it finds, so the originals there have to be annotated before JSO gets
    // to them.
    NativeTypes natives = new NativeTypes(context.getHierarchy().getClassSource());
    natives.annotate(type);
    natives.annotateAncestors(type);
    for (FieldHolder field : type.getFields()) {
      natives.annotate(field.getType());
    }
    for (MethodHolder method : type.getMethods()) {
      natives.annotate(method.getDescriptor());
      Program program = method.getProgram();
      for (int block = 0; program != null && block < program.basicBlockCount(); block++) {
        for (Instruction instruction : program.basicBlockAt(block)) {
          String unsupported = prepare(instruction, natives, context.getHierarchy());
          if (ours && unsupported != null) {
            context
                .getDiagnostics()
                .error(
                    new CallLocation(method.getReference(), instruction.getLocation()),
                    "The Elemental2 bridge does not support " + unsupported);
          }
        }
      }
    }
  }

  /** Annotates the types that the instruction mentions. Returns the member if it is unsupported. */
  private static @Nullable String prepare(
      Instruction instruction, NativeTypes natives, ClassHierarchy hierarchy) {
    if (instruction instanceof InvokeInstruction call) {
      MethodReference method = call.getMethod();
      natives.annotate(method.getClassName());
      natives.annotate(method.getDescriptor());
      return unsupported(
          method.getClassName(), method.getName(), method.getDescriptor().toString());
    } else if (instruction instanceof GetFieldInstruction get) {
      get.setField(declared(get.getField(), natives, hierarchy));
      natives.annotate(get.getFieldType());
      return unsupported(
          get.getField().getClassName(),
          get.getField().getFieldName(),
          get.getFieldType().toString());
    } else if (instruction instanceof PutFieldInstruction put) {
      put.setField(declared(put.getField(), natives, hierarchy));
      natives.annotate(put.getFieldType());
      return unsupported(
          put.getField().getClassName(),
          put.getField().getFieldName(),
          put.getFieldType().toString());
    } else if (instruction instanceof CastInstruction cast) {
      natives.annotate(cast.getTargetType());
    } else if (instruction instanceof IsInstanceInstruction test) {
      natives.annotate(test.getType());
    } else if (instruction instanceof ConstructInstruction construct) {
      natives.annotate(construct.getType());
    }
    return null;
  }

  /**
   * Points a reference to an Elemental2 field at the class that declares the field. JSO looks only
   * in the class that the reference names, and would miss a field that this class inherits.
   */
  private static FieldReference declared(
      FieldReference field, NativeTypes natives, ClassHierarchy hierarchy) {
    natives.annotate(field.getClassName());
    FieldReader declared =
        field.getClassName().startsWith("elemental2.") ? hierarchy.resolve(field) : null;
    return declared == null ? field : declared.getReference();
  }

  private static @Nullable String unsupported(String owner, String member, String signature) {
    boolean untyped = signature.contains("Ljava/lang/Object;") || signature.contains("UnionType");
    return owner.startsWith("jsinterop.") || (owner.startsWith("elemental2.") && untyped)
        ? owner + "." + member
        : null;
  }
}
