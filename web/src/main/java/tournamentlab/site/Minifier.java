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
   * Returns the script, minified. The bundle wraps the script in a function of its own, and the
   * rest of the bundle reaches it only through {@code exports}, so the compiler is free to rename
   * or remove its other top-level names.
   */
  static String minified(String script) {
    CompilerOptions options = new CompilerOptions();
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setWrappedOutputOptimizations(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setLanguage(CompilerOptions.LanguageMode.ECMASCRIPT_2021);
    // Inlining functions makes the script shorter, but also less repetitive, so it comes out longer
    // after gzip.
    options.setInlineFunctions(CompilerOptions.Reach.NONE);
    // The compiler need not escape text such as "</script" in strings. Only tournament-lab.html
    // holds the script inline, and SiteBuilder does the escaping for that page.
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
