import org.jspecify.annotations.NullMarked;

/**
 * Tournaments with given scores. The exported packages are the public API; the others serve the web
 * front end, and may change in any release.
 */
@NullMarked
module tournamentlab {
  requires static transitive org.jspecify;

  exports tournamentlab;
  exports tournamentlab.family;
  exports tournamentlab.format;
  exports tournamentlab.result;
}
