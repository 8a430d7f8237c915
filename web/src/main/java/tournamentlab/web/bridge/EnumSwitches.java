package tournamentlab.web.bridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldReader;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NullConstantInstruction;
import org.teavm.model.instructions.PutElementInstruction;
import org.teavm.model.instructions.SwitchInstruction;
import org.teavm.model.instructions.UnwrapArrayInstruction;
import org.teavm.model.util.DefinitionExtractor;
import org.teavm.model.util.ProgramUtils;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Makes switches on enums use the ordinal. javac goes through a table, in case the enum is compiled
 * again by itself; a bundle is compiled whole, and the tables would cost it 3 KB. Code of any other
 * shape than expected is left as it is.
 */
public final class EnumSwitches implements TeaVMPlugin, ClassHolderTransformer {
  private static final MethodDescriptor INITIALISER = new MethodDescriptor("<clinit>", void.class);

  /** TeaVM's service loader calls this. */
  public EnumSwitches() {}

  @Override
  public void install(TeaVMHost host) {
    host.add(this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      Program program = method.getProgram();
      if (program == null || !type.getName().startsWith("tournamentlab.")) {
        continue;
      }
      for (Instruction instruction : instructions(program)) {
        if (instruction instanceof SwitchInstruction choice) {
          switchOnOrdinal(choice, context.getHierarchy().getClassSource());
        }
      }
    }
  }

  private static List<Instruction> instructions(Program program) {
    List<Instruction> all = new ArrayList<>();
    for (BasicBlock block : program.getBasicBlocks()) {
      block.forEach(all::add);
    }
    return all;
  }

  /** The instruction that a variable's value comes from, past any copying. */
  private static @Nullable Instruction source(Program program, Variable variable) {
    DefinitionExtractor definitions = new DefinitionExtractor();
    for (Instruction instruction : instructions(program)) {
      instruction.acceptVisitor(definitions);
      if (List.of(definitions.getDefinedVariables()).contains(variable)) {
        return instruction instanceof AssignInstruction copy
            ? source(program, copy.getAssignee())
            : instruction;
      }
    }
    return null;
  }

  private static void switchOnOrdinal(SwitchInstruction choice, ClassReaderSource classes) {
    Program program = choice.getProgram();
    if (source(program, choice.getCondition()) instanceof GetElementInstruction lookUp
        && source(program, lookUp.getArray()) instanceof UnwrapArrayInstruction unwrap
        && source(program, unwrap.getArray()) instanceof GetFieldInstruction table
        && table.getField().getFieldName().startsWith("$SwitchMap$")) {
      Map<Integer, Integer> ordinals = ordinals(table.getField(), classes);
      if (choice.getEntries().stream()
          .allMatch(entry -> ordinals.containsKey(entry.getCondition()))) {
        choice
            .getEntries()
            .forEach(
                entry ->
                    entry.setCondition(Objects.requireNonNull(ordinals.get(entry.getCondition()))));
        lookUp.replace(copying(lookUp.getIndex(), lookUp.getReceiver()));
        unwrap.delete();
        NullConstantInstruction nothing = new NullConstantInstruction();
        nothing.setReceiver(table.getReceiver());
        table.replace(nothing);
      }
    }
  }

  /** The ordinal that each entry of a table stands for. */
  private static Map<Integer, Integer> ordinals(FieldReference table, ClassReaderSource classes) {
    Program filling =
        ProgramUtils.copy(classes.get(table.getClassName()).getMethod(INITIALISER).getProgram());
    Map<Integer, Integer> ordinals = new HashMap<>();
    for (Instruction instruction : instructions(filling)) {
      if (instruction instanceof PutElementInstruction put
          && source(filling, put.getArray()) instanceof UnwrapArrayInstruction unwrap
          && source(filling, unwrap.getArray()) instanceof GetFieldInstruction filled
          && filled.getField().equals(table)
          && source(filling, put.getValue()) instanceof IntegerConstantInstruction entry
          && source(filling, put.getIndex()) instanceof InvokeInstruction ordinal
          && source(filling, ordinal.getInstance()) instanceof GetFieldInstruction constant) {
        List<FieldReference> constants =
            classes.get(constant.getField().getClassName()).getFields().stream()
                .filter(field -> field.hasModifier(ElementModifier.ENUM))
                .map(FieldReader::getReference)
                .toList();
        ordinals.put(entry.getConstant(), constants.indexOf(constant.getField()));
      }
    }
    return ordinals;
  }

  private static Instruction copying(Variable from, Variable to) {
    AssignInstruction copy = new AssignInstruction();
    copy.setAssignee(from);
    copy.setReceiver(to);
    return copy;
  }
}
