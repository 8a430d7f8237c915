package tournamentlab.site;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets classes share field names in TeaVM's minified output, which saves about 6 KB after gzip.
 *
 * <p>TeaVM gives every field in the program a name of its own, and a thousand different names do
 * not compress. Fields of two classes that both extend {@code Object} directly never meet in one
 * object, so each such class can number its fields from the start. If a later TeaVM writes its
 * constructors differently, nothing matches and nothing changes.
 */
final class FieldNames {
  private static final Pattern OBJECT =
      Pattern.compile("function ([\\w$]+)\\(\\)\\s*\\{\\s*this\\.\\$id\\$\\s*=");

  /**
   * Two characters and not all lower case, so that it is no name of the platform's, such as "id".
   */
  private static final Pattern FIELD =
      Pattern.compile("\\.((?![a-z]{2}|PI)[A-Za-z][\\w$])(?![\\w$])");

  /** Strings are matched too, only so that what is inside them is passed over. */
  private static final Pattern FIELD_OR_STRING =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|" + FIELD.pattern());

  private static final Pattern FIELDLESS = Pattern.compile("([\\w$]+)\\s*=\\s*[\\w$]+\\(\\)[,;]");
  private static final Pattern CONSTRUCTOR =
      Pattern.compile(
          "function [\\w$]+\\(\\)\\s*\\{(?:let a\\s*=\\s*this;)?\\s*([\\w$]+)\\.call\\((?:a|this)\\);([^}]*)}");

  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

  private FieldNames() {}

  static String share(String script) {
    Matcher object = OBJECT.matcher(script);
    if (!object.find()) {
      return script;
    }
    // A class with no fields and no parent but Object, such as Record, is as good a parent as
    // Object.
    Set<String> roots = new HashSet<>(List.of(object.group(1)));
    FIELDLESS.matcher(script).results().forEach(found -> roots.add(found.group(1)));
    Map<String, String> names = new HashMap<>();
    for (Matcher found = CONSTRUCTOR.matcher(script); found.find(); ) {
      Matcher field = FIELD.matcher(roots.contains(found.group(1)) ? found.group(2) : "");
      for (int place = 0; place < LETTERS.length() && field.find(); place++) {
        names.put(field.group(), "._" + LETTERS.charAt(place));
      }
    }
    return FIELD_OR_STRING
        .matcher(script)
        .replaceAll(
            found -> Matcher.quoteReplacement(names.getOrDefault(found.group(), found.group())));
  }
}
