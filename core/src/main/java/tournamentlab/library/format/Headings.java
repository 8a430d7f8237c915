package tournamentlab.library.format;

import java.util.List;
import tournamentlab.library.support.Text;

/** What the headings of columns mean. They are compared by their letters alone, in lower case. */
final class Headings {
  private static final List<String> TOTALS =
      List.of(
          "total", "totals", "sum", "score", "scores", "pts", "points", "wins", "won", "σ", "Σ",
          "∑");
  private static final List<String> STANDINGS =
      List.of(
          "no",
          "nr",
          "sno",
          "rank",
          "rk",
          "place",
          "pl",
          "pos",
          "position",
          "seed",
          "losses",
          "lost",
          "played",
          "games",
          "gp",
          "mp",
          "pld",
          "w",
          "l",
          "p",
          "d",
          "t",
          "draws",
          "drawn",
          "ties",
          "tb",
          "tiebreak",
          "tiebreaker",
          "sb",
          "buchholz",
          "bh",
          "de",
          "hh",
          "rating",
          "rtg",
          "elo",
          "perf",
          "tpr",
          "pct",
          "gf",
          "ga",
          "gd",
          "diff");
  private static final List<String> NUMBERS = List.of("", "no", "nr", "sno", "seed");
  private static final List<String> NAMES =
      List.of("name", "names", "player", "players", "playername", "team", "teams", "teamname");
  private static final List<String> WINNERS =
      List.of("winner", "winners", "winnername", "winnertie", "winningteam", "victor");
  private static final List<String> LOSERS =
      List.of("loser", "losers", "losername", "losertie", "losingteam");
  private static final List<String> SOURCES = List.of("source", "from");
  private static final List<String> TARGETS = List.of("target", "to");
  private static final List<String> FIRST_SIDE =
      List.of("home", "hometeam", "host", "white", "playera", "teama");
  private static final List<String> SECOND_SIDE =
      List.of("away", "awayteam", "visitor", "guest", "black", "playerb", "teamb", "opponent");
  private static final List<String> RESULTS =
      List.of(
          "result", "results", "res", "outcome", "score", "ft", "ftr", "final", "win", "won", "wl");
  private static final List<String> GOALS =
      List.of("hg", "ag", "fthg", "ftag", "hs", "as", "gf", "ga", "for", "against");
  private static final List<String> DRAW_FLAGS =
      List.of("draw", "drawn", "isdraw", "tie", "tied", "istie");
  private static final List<String> WEIGHTS =
      List.of("weight", "weights", "count", "wins", "value", "freq", "frequency");
  private static final List<String> CIRCUMSTANCES =
      List.of(
          "",
          "id",
          "no",
          "nr",
          "game",
          "match",
          "round",
          "rd",
          "week",
          "day",
          "date",
          "time",
          "kickoff",
          "season",
          "year",
          "board",
          "table",
          "court",
          "venue",
          "group",
          "neutral",
          "home",
          "overtime",
          "ot",
          "forfeit",
          "ht",
          "halftime",
          "hthg",
          "htag",
          "htr",
          "attendance");

  /** What a column of a list of games holds, as far as its heading says. */
  enum Role {
    WINNER,
    LOSER,
    SOURCE,
    TARGET,
    SIDE,
    RESULT,
    GOALS,
    DRAW_FLAG,
    WEIGHT,
    CIRCUMSTANCE,
    UNKNOWN
  }

  private Headings() {}

  /** "TB1" is "tb", and "Home team" is "hometeam". */
  static String letters(String heading) {
    String folded = Text.fold(heading);
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < folded.length(); i++) {
      if (Text.isLetter(folded.charAt(i)) || folded.charAt(i) > '¿') {
        letters.append(folded.charAt(i));
      }
    }
    return letters.toString();
  }

  static boolean isTotals(String heading) {
    return TOTALS.contains(letters(heading));
  }

  /** Whether the heading is one of the standings', whose column holds no games. */
  static boolean isStandings(String heading) {
    return isTotals(heading)
        || STANDINGS.contains(letters(heading))
        || heading.equals("#")
        || heading.equals("%");
  }

  /** Whether the heading is that of the numbers that the players were given at the start. */
  static boolean isNumbers(String heading) {
    return NUMBERS.contains(letters(heading));
  }

  static boolean isNames(String heading) {
    return NAMES.contains(letters(heading));
  }

  /** Whether this is a corner such as "Winner\Loser". */
  static boolean statesDirection(String heading) {
    return letters(heading).equals("winnerloser") || letters(heading).equals("loserwinner");
  }

  /**
   * Whether a result is given from this side, wherever its column stands: White's, or the player's
   * own.
   */
  static boolean leads(String heading) {
    return letters(heading).equals("white") || isNames(heading);
  }

  static boolean isOneOfTwoPlayers(String heading) {
    Role role = role(heading);
    return role == Role.SIDE
        ? !isNames(heading)
        : role == Role.WINNER || role == Role.LOSER || role == Role.SOURCE || role == Role.TARGET;
  }

  static Role role(String heading) {
    String word = letters(heading);
    if (WINNERS.contains(word) || LOSERS.contains(word)) {
      return WINNERS.contains(word) ? Role.WINNER : Role.LOSER;
    }
    if (SOURCES.contains(word) || TARGETS.contains(word)) {
      return SOURCES.contains(word) ? Role.SOURCE : Role.TARGET;
    }
    if (FIRST_SIDE.contains(word) || SECOND_SIDE.contains(word) || NAMES.contains(word)) {
      return Role.SIDE;
    }
    if (DRAW_FLAGS.contains(word) || WEIGHTS.contains(word)) {
      return WEIGHTS.contains(word) ? Role.WEIGHT : Role.DRAW_FLAG;
    }
    if (RESULTS.contains(word) || CIRCUMSTANCES.contains(word)) {
      return RESULTS.contains(word) ? Role.RESULT : Role.CIRCUMSTANCE;
    }
    boolean goals =
        GOALS.contains(word)
            || word.contains("score")
            || word.contains("goal")
            || word.contains("points")
            || word.contains("pts")
            || word.endsWith("runs");
    return goals ? Role.GOALS : Role.UNKNOWN;
  }

  /**
   * The side that a column of players or goals belongs to: 1 for home or winner, 2 for the other,
   * or 0.
   */
  static int side(String heading) {
    String word = letters(heading);
    if (heading.endsWith("1") || heading.endsWith("2")) {
      return heading.endsWith("1") ? 1 : 2;
    }
    boolean first =
        FIRST_SIDE.contains(word)
            || word.contains("home")
            || word.contains("white")
            || word.contains("win")
            || word.endsWith("hg")
            || word.equals("hs")
            || word.equals("gf");
    boolean second =
        SECOND_SIDE.contains(word)
            || word.contains("away")
            || word.contains("visit")
            || word.contains("black")
            || word.contains("los")
            || word.startsWith("opp")
            || word.endsWith("ag")
            || word.equals("as")
            || word.equals("ga");
    return first == second ? 0 : first ? 1 : 2;
  }
}
