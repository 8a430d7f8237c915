package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** The tests of core run on the JVM, so strings must behave the same once they are compiled. */
class BundledStringsTest {
  @Test
  void stringsKeepTheirContractUnderThePlugins(@TempDir Path folder)
      throws TeaVMToolException, IOException {
    TeaVMTool compiler = new TeaVMTool();
    compiler.setMainClass(StringProbe.class.getName());
    compiler.setClassPath(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(File::new)
            .toList());
    compiler.setTargetDirectory(folder.toFile());
    compiler.setTargetFileName("probe.js");
    compiler.setJsModuleType(JSModuleType.COMMON_JS);
    compiler.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    compiler.generate();
    assertEquals(List.of(), compiler.getProblemProvider().getSevereProblems());
    assertTrue(
        Files.readString(folder.resolve("probe.js")).contains(".replaceAll("), "The plugin ran.");

    String printed = Programs.run(folder, Programs.node(), "-e", "require('./probe.js').main([])");
    assertIterableEquals(StringProbe.results(), printed.lines().toList());
  }
}
