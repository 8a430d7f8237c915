package tournamentlab.site;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.EmptyTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles the Java to readable JavaScript, without the linters and the optimiser. It runs javac
 * and TeaVM inside this process, where they get quicker with use.
 */
final class QuickCompiler {
  private static final String SCRIPT = "classes.js";

  /** TeaVM's output, and its source map. */
  record Script(String text, String map) {}

  /** The sources have errors, which the message lists. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String errors) {
      super(errors);
    }
  }

  /** The jars on this process's class path. Its folders hold the project as it was at the start. */
  private final List<File> libraries =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(System.getProperty("java.class.path"))
          .filter(entry -> entry.endsWith(".jar"))
          .map(File::new)
          .toList();

  private final Path classes;
  private final Path scripts;

  /** Works in a folder of its own, so that Maven never takes its classes for those it has built. */
  QuickCompiler(Path folder) throws IOException {
    this.classes = Files.createDirectories(folder.resolve("classes"));
    this.scripts = folder.resolve("teavm");
  }

  Script compile(List<Path> sources) throws IOException, Failure {
    runJavac(sources);
    runTeaVm();
    return new Script(
        Files.readString(scripts.resolve(SCRIPT)),
        Files.readString(scripts.resolve(SCRIPT + ".map")));
  }

  private void runJavac(List<Path> sources) throws IOException, Failure {
    List<String> options = List.of("-g", "-proc:none", "--release", "17", "-d", classes.toString());
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter errors = new StringWriter();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      files.setLocation(StandardLocation.CLASS_PATH, libraries);
      // Elemental2's jars hold sources too, which javac would otherwise try to compile.
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      if (!javac
          .getTask(errors, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call()) {
        throw new Failure(errors.toString());
      }
    }
  }

  private void runTeaVm() throws Failure {
    TeaVMTool teaVm = new TeaVMTool();
    teaVm.setClassPath(Stream.concat(Stream.of(classes.toFile()), libraries.stream()).toList());
    teaVm.setMainClass("tournamentlab.web.Main");
    teaVm.setTargetDirectory(scripts.toFile());
    teaVm.setTargetFileName(SCRIPT);
    teaVm.setJsModuleType(JSModuleType.COMMON_JS);
    teaVm.setOptimizationLevel(TeaVMOptimizationLevel.SIMPLE);
    teaVm.setObfuscated(false);
    teaVm.setSourceMapsFileGenerated(true);
    try {
      teaVm.generate();
    } catch (TeaVMToolException fault) {
      throw new Failure(fault.toString());
    }
    if (!teaVm.getProblemProvider().getSevereProblems().isEmpty()) {
      StringBuilder errors = new StringBuilder();
      TeaVMProblemRenderer.describeProblems(
          teaVm.getDependencyInfo().getCallGraph(),
          teaVm.getProblemProvider(),
          new EmptyTeaVMToolLog() {
            @Override
            public void error(String text) {
              errors.append(text).append('\n');
            }
          });
      throw new Failure(errors.toString());
    }
  }
}
