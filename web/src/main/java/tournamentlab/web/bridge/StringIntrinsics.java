package tournamentlab.web.bridge;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.impl.JSOPlugin;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReader;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.CastIntegerInstruction;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.ConstructInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.StringConstantInstruction;
import org.teavm.vm.spi.Before;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;
import tournamentlab.support.Text;

/**
 * A TeaVM plugin that redirects the project's string searches and concatenations to JavaScript's
 * own. TeaVM's versions work a character at a time and make a typed array for each concatenation,
 * which would take most of the time of reading input and of drawing. Redirecting the calls at
 * compile time lets {@code core} stay plain Java.
 */
@Before(JSOPlugin.class)
public final class StringIntrinsics implements TeaVMPlugin, ClassHolderTransformer {
  private static final String TARGET = "tournamentlab.web.bridge.NativeStrings";
  private static final ValueType STRING = ValueType.object("java.lang.String");

  private static final String BUILDER = "java.lang.StringBuilder";

  /** TeaVM's service loader calls this. */
  public StringIntrinsics() {}

  @Override
  public void install(TeaVMHost host) {
    host.add(this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith("tournamentlab.") || type.getName().equals(TARGET)) {
      return;
    }
    ClassReader target = context.getHierarchy().getClassSource().get(TARGET);
    for (MethodHolder method : type.getMethods()) {
      Program program = method.getProgram();
      for (int block = 0; program != null && block < program.basicBlockCount(); block++) {
        List<Instruction> instructions = new ArrayList<>();
        program.basicBlockAt(block).forEach(instructions::add);
        for (Instruction instruction : instructions) {
          if (instruction instanceof InvokeInstruction call) {
            redirect(call, target);
          } else if (instruction instanceof ConstructInstruction start
              && start.getType().equals(BUILDER)) {
            concatenate(start, target);
          }
        }
      }
    }
  }

  /** Redirects a call if the target has a method of the same name and parameters. */
  private static void redirect(InvokeInstruction call, ClassReader target) {
    MethodReference method = call.getMethod();
    List<ValueType> signature = new ArrayList<>(List.of(method.getSignature()));
    List<Variable> arguments = new ArrayList<>(call.getArguments());
    if (List.of("java.lang.String", BUILDER).contains(method.getClassName())
        && call.getInstance() != null) {
      signature.add(0, ValueType.object(method.getClassName()));
      arguments.add(0, call.getInstance());
    } else if (!method.getClassName().equals("java.lang.Integer")
        && !(method.getClassName().equals(Text.class.getName())
            && List.of("composed", "decomposed").contains(method.getName()))) {
      return;
    }
    MethodReference replacement =
        new MethodReference(TARGET, method.getName(), signature.toArray(new ValueType[0]));
    if (target.getMethod(replacement.getDescriptor()) != null) {
      call.setType(InvocationType.SPECIAL);
      call.setInstance(null);
      call.setMethod(replacement);
      call.setArguments(arguments.toArray(new Variable[0]));
    }
  }

  /**
   * Replaces a {@code StringBuilder} that only concatenates with calls to JavaScript's own
   * concatenation. Before this runs, TeaVM has turned each {@code a + b} into a new builder, some
   * appends and {@code toString}, with nothing but constants in between. A builder that is used in
   * any other way is left alone.
   */
  private static void concatenate(ConstructInstruction start, ClassReader target) {
    List<InvokeInstruction> calls = new ArrayList<>();
    for (Instruction next = start.getNext(); ; next = next.getNext()) {
      if (next instanceof InvokeInstruction call
          && call.getMethod().getClassName().equals(BUILDER)) {
        calls.add(call);
        if (call.getMethod().getName().equals("toString")) {
          break;
        } else if (calls.size() == 1
            ? !call.getArguments().isEmpty()
            : target.getMethod(append(call).getDescriptor()) == null) {
          return;
        }
      } else if (!(next instanceof StringConstantInstruction
          || next instanceof IntegerConstantInstruction
          || next instanceof CastIntegerInstruction
          || next instanceof CastNumberInstruction)) {
        return;
      }
    }
    StringConstantInstruction empty = new StringConstantInstruction();
    empty.setConstant("");
    empty.setReceiver(start.getReceiver());
    start.replace(empty);
    calls.get(0).delete();
    Variable text = empty.getReceiver();
    for (InvokeInstruction call : calls.subList(1, calls.size() - 1)) {

      call.setType(InvocationType.SPECIAL);
      call.setInstance(null);
      call.setMethod(append(call));
      call.setArguments(text, call.getArguments().get(0));
      text = call.getProgram().createVariable();
      call.setReceiver(text);
    }
    InvokeInstruction end = calls.get(calls.size() - 1);
    AssignInstruction result = new AssignInstruction();
    result.setAssignee(text);
    result.setReceiver(end.getReceiver());
    end.replace(result);
  }

  private static MethodReference append(InvokeInstruction call) {
    ValueType operand =
        call.getArguments().size() == 1 ? call.getMethod().parameterType(0) : ValueType.VOID;
    return new MethodReference(TARGET, call.getMethod().getName(), STRING, operand, STRING);
  }
}
