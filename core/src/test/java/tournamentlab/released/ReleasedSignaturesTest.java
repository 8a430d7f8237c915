package tournamentlab.released;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedSignaturesTest {
  /** A type and its public members, with the order of enum constants and record components. */
  static List<String> signatures(Class<?> type) {
    List<String> signatures = new ArrayList<>();
    signatures.add(
        type.toGenericString()
            + (type.isInterface() ? "" : " extends " + type.getSuperclass().getName()));
    Arrays.stream(type.getConstructors()).forEach(each -> signatures.add(each.toGenericString()));
    Arrays.stream(type.getFields()).forEach(each -> signatures.add(each.toGenericString()));
    Arrays.stream(type.getMethods())
        .filter(method -> method.getDeclaringClass() == type)
        .forEach(method -> signatures.add(method.toGenericString()));
    for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
      signatures.add(
          "constant " + Arrays.asList(type.getEnumConstants()).indexOf(constant) + " " + constant);
    }
    if (type.isRecord()) {
      // A record may gain components at its end, as long as its released constructor stays.
      List<RecordComponent> components = List.of(type.getRecordComponents());
      for (int kept = 1; kept <= components.size(); kept++) {
        signatures.add("components " + components.subList(0, kept));
      }
    }
    return signatures;
  }

  @Test
  void everyReleasedSignatureIsStillExported() throws IOException, ClassNotFoundException {
    String module = Files.readString(Path.of("src/main/java/module-info.java"));
    for (String line : Releases.lines("signatures.tsv")) {
      String[] fields = line.split("\t", 2);
      Class<?> type = Class.forName(fields[0]);
      assertTrue(module.contains("exports " + type.getPackageName() + ";"), line);
      assertTrue(signatures(type).contains(fields[1]), line);
    }
  }
}
