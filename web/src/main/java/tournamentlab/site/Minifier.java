package tournamentlab.site;

import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;

/** Runs TeaVM's output through the Closure Compiler, which shortens it by about a tenth. */
final class Minifier {
  private Minifier() {}

  /**
   * The script, which will stand in a function of its own and speaks only through {@code exports}.
   */
  static String minified(String script) {
    CompilerOptions options = new CompilerOptions();
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setWrappedOutputOptimizations(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setLanguage(CompilerOptions.LanguageMode.ECMASCRIPT_2021);
    // Inlined calls are shorter, but repeat less, and so come out longer after gzip.
    options.setInlineFunctions(CompilerOptions.Reach.NONE);
    // The one page that holds the script inline escapes what it must by itself.
    options.setTrustedStrings(true);
    options.setOptimizeCalls(true);
    options.setComputeFunctionSideEffects(true);
    options.setSmartNameRemoval(true);
    options.setLineLengthThreshold(Integer.MAX_VALUE);
    Compiler compiler = new Compiler();
    if (!compiler.compile(
            SourceFile.fromCode("externs.js", "var exports;"),
            SourceFile.fromCode("classes.js", script),
            options)
        .success) {
      throw new IllegalStateException("The bundle could not be minified: " + compiler.getErrors());
    }
    return compiler.toSource();
  }
}
