package tournamentlab;

/** A template, which the build fills in from pom.xml. */
final class Release {
  static final String NUMBER = "${project.version}";

  private Release() {}
}
