package tournamentlab.io.read.syntax;

import java.util.List;

/** A word or sign between two names, and the first player's share of the game. */
record Verb(String text, double share) {
  static final List<Verb> ALL =
      List.of(
          new Verb("->", 1),
          new Verb("→", 1),
          new Verb("<-", 0),
          new Verb("←", 0),
          new Verb(" > ", 1),
          new Verb(" < ", 0),
          new Verb(" beats ", 1),
          new Verb(" beat ", 1),
          new Verb(" defeats ", 1),
          new Verb(" defeated ", 1),
          new Verb(" def. ", 1),
          new Verb(" won against ", 1),
          new Verb(" loses to ", 0),
          new Verb(" lost to ", 0),
          new Verb(" lose to ", 0),
          new Verb(" was beaten by ", 0),
          new Verb(" is beaten by ", 0),
          new Verb(" drew with ", 0.5),
          new Verb(" draws with ", 0.5),
          new Verb(" drew ", 0.5),
          new Verb(" draws ", 0.5),
          new Verb(" tied with ", 0.5),
          new Verb(" ties ", 0.5),
          new Verb(" tied ", 0.5));
}
