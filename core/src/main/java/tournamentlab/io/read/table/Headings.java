package tournamentlab.io.read.table;

import static tournamentlab.io.read.table.Headings.InList.CIRCUMSTANCE;
import static tournamentlab.io.read.table.Headings.InList.COUNT;
import static tournamentlab.io.read.table.Headings.InList.DRAW;
import static tournamentlab.io.read.table.Headings.InList.LOSER;
import static tournamentlab.io.read.table.Headings.InList.PLAYER;
import static tournamentlab.io.read.table.Headings.InList.RESULT;
import static tournamentlab.io.read.table.Headings.InList.SCORE;
import static tournamentlab.io.read.table.Headings.InList.SOME_WIN;
import static tournamentlab.io.read.table.Headings.InList.SOME_WINNER;
import static tournamentlab.io.read.table.Headings.InList.SOURCE;
import static tournamentlab.io.read.table.Headings.InList.TARGET;
import static tournamentlab.io.read.table.Headings.InList.UNKNOWN;
import static tournamentlab.io.read.table.Headings.InList.VOID;
import static tournamentlab.io.read.table.Headings.InList.WINNER;
import static tournamentlab.io.read.table.Headings.InMargin.NAMES;
import static tournamentlab.io.read.table.Headings.InMargin.NUMBERS;
import static tournamentlab.io.read.table.Headings.InMargin.OTHER;
import static tournamentlab.io.read.table.Headings.InMargin.STANDING;
import static tournamentlab.io.read.table.Headings.InMargin.TOTAL;
import static tournamentlab.io.read.table.Headings.Side.EITHER;
import static tournamentlab.io.read.table.Headings.Side.FIRST;
import static tournamentlab.io.read.table.Headings.Side.SECOND;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tournamentlab.support.Streams;
import tournamentlab.support.Text;

/**
 * What headings mean. They are compared by their letters alone, in lower case, so "Home team" is
 * "hometeam" and "TB1" is "tb".
 */
public final class Headings {
  /**
   * The heading that is written over a column of names if the names would otherwise be mistaken for
   * the players' numbers.
   */
  public static final String NAMES_CORNER = "Name";

  /** What a column holds in a list of games. */
  public enum InList {
    WINNER,
    LOSER,
    SOURCE,
    TARGET,
    PLAYER,
    RESULT,
    SCORE,
    /**
     * A longer heading with "winner" in it. The column may hold the winner of the game, or of
     * something else, as "Toss winner" does.
     */
    SOME_WINNER,
    /** A longer heading with "win" in it. */
    SOME_WIN,
    DRAW,
    VOID,
    COUNT,
    /** When, where or how the game was played. */
    CIRCUMSTANCE,
    UNKNOWN
  }

  /** Which of a game's two players a column belongs to. */
  public enum Side {
    FIRST,
    SECOND,
    EITHER
  }

  /** What a column holds beside the games of a cross table. */
  public enum InMargin {
    NAMES,
    /** The numbers that the players were given at the start. */
    NUMBERS,
    TOTAL,
    /** Places, ratings, tie-breaks and the like. */
    STANDING,
    OTHER
  }

  /** What a heading says. */
  public record Heading(InList inList, Side side, InMargin inMargin) {}

  /**
   * A group of headings that mean the same. A word between stars, such as "*goal*", also matches as
   * a part of a longer heading, such as "Home goals".
   */
  private record Entry(InList inList, Side side, InMargin inMargin, String words) {}

  /**
   * The known headings. Their order matters: if a longer heading contains several of the starred
   * words, the word that comes first here decides what the column holds.
   */
  private static final List<Entry> TABLE =
      List.of(
          new Entry(WINNER, FIRST, OTHER, "winner winners winnername winnertie winningteam victor"),
          new Entry(LOSER, SECOND, OTHER, "loser losers losername losertie losingteam"),
          new Entry(SOURCE, FIRST, OTHER, "source from"),
          new Entry(TARGET, SECOND, OTHER, "target to"),
          new Entry(
              PLAYER, EITHER, NAMES, "name names player players playername team teams teamname"),
          new Entry(PLAYER, FIRST, OTHER, "home hometeam host white playera teama"),
          new Entry(
              PLAYER, SECOND, OTHER, "away awayteam visitor guest black playerb teamb opponent"),
          new Entry(RESULT, EITHER, OTHER, "result results res outcome ft ftr final win wl"),
          new Entry(RESULT, EITHER, TOTAL, "score won"),
          new Entry(SCORE, EITHER, TOTAL, "scores pts points"),
          new Entry(SCORE, FIRST, STANDING, "hg fthg hs gf for"),
          new Entry(SCORE, SECOND, STANDING, "ag ftag as ga against"),
          new Entry(SCORE, EITHER, OTHER, "*score* *goal* *points* *pts* *runs*"),
          new Entry(SOME_WINNER, EITHER, OTHER, "*winner*"),
          new Entry(SOME_WIN, EITHER, OTHER, "*win* *won*"),
          new Entry(UNKNOWN, FIRST, OTHER, "*home* *host* *white* *for* *scored*"),
          new Entry(
              UNKNOWN,
              SECOND,
              OTHER,
              "*away* *visit* *guest* *black* *opp* *against* *conceded* *allowed*"),
          new Entry(DRAW, EITHER, OTHER, "draw isdraw tie tied istie"),
          new Entry(DRAW, EITHER, STANDING, "drawn"),
          new Entry(VOID, EITHER, OTHER, "void cancelled canceled abandoned"),
          new Entry(COUNT, EITHER, OTHER, "weight weights count value freq frequency"),
          new Entry(COUNT, EITHER, TOTAL, "wins"),
          new Entry(
              CIRCUMSTANCE,
              EITHER,
              OTHER,
              "id game match round rd week day date time kickoff season year board table court sheet"),
          new Entry(
              CIRCUMSTANCE,
              EITHER,
              OTHER,
              "venue group neutral overtime ot forfeit ht halftime hthg htag htr attendance"),
          new Entry(CIRCUMSTANCE, EITHER, NUMBERS, "no nr sno"),
          new Entry(CIRCUMSTANCE, EITHER, STANDING, "tb tiebreak tiebreaker"),
          new Entry(UNKNOWN, EITHER, NUMBERS, "seed"),
          new Entry(UNKNOWN, EITHER, TOTAL, "total totals sum σ Σ ∑"),
          new Entry(
              UNKNOWN,
              EITHER,
              STANDING,
              "rank rk place pl pos position played games gp mp pld w l p d t losses lost"),
          new Entry(
              UNKNOWN,
              EITHER,
              STANDING,
              "draws ties sb buchholz bh de hh rating rtg elo perf tpr pct gd diff"));

  private static final Map<String, Heading> WHOLE = byWord(false);
  private static final Map<String, Heading> PARTS = byWord(true);

  private Headings() {}

  private static Map<String, Heading> byWord(boolean parts) {
    Map<String, Heading> byWord = new LinkedHashMap<>();
    for (Entry entry : TABLE) {
      Text.words(entry.words()).stream()
          .filter(word -> word.startsWith("*") == parts)
          .forEach(
              word ->
                  byWord.put(
                      word.replace("*", ""),
                      new Heading(entry.inList(), entry.side(), entry.inMargin())));
    }
    return byWord;
  }

  /**
   * What a heading says. A closing 1 or 2 gives the side, as in "Score 2", and so does a word A or
   * B, as in "a_wins".
   */
  public static Heading of(String text) {
    String word = letters(text);
    Heading heading =
        word.isEmpty()
            ? new Heading(
                CIRCUMSTANCE,
                EITHER,
                text.equals("#") ? NUMBERS : text.equals("%") ? STANDING : OTHER)
            : WHOLE.containsKey(word) ? WHOLE.get(word) : ofParts(word);
    List<String> words = words(text);
    boolean several = words.size() > 1;
    Side side =
        text.endsWith("1") || (several && words.contains("a"))
            ? FIRST
            : text.endsWith("2") || (several && words.contains("b")) ? SECOND : heading.side();
    return new Heading(heading.inList(), side, heading.inMargin());
  }

  private static Heading ofParts(String word) {
    List<Heading> parts =
        PARTS.entrySet().stream()
            .filter(part -> word.contains(part.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    List<Side> sides =
        Streams.distinct(parts.stream().map(Heading::side).filter(side -> side != EITHER));
    return new Heading(
        parts.isEmpty() ? UNKNOWN : parts.get(0).inList(),
        sides.size() == 1 ? sides.get(0) : EITHER,
        OTHER);
  }

  public static String letters(String heading) {
    StringBuilder letters = new StringBuilder();
    for (char c : Text.fold(heading).toCharArray()) {
      if (Text.isLetter(c) || c > '¿') {
        letters.append(c);
      }
    }
    return letters.toString();
  }

  /** The words and numbers of a text, in lower case. "homeTeam_2" has home, team and 2. */
  public static List<String> words(String text) {
    StringBuilder spaced = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char before = at == 0 ? ' ' : text.charAt(at - 1);
      boolean opens =
          Text.isDigit(c) != Text.isDigit(before)
              || (Character.isUpperCase(c) && Character.isLowerCase(before));
      spaced
          .append(opens ? " " : "")
          .append(Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : ' ');
    }
    return Text.words(Text.fold(spaced.toString()));
  }

  /** Whether a row with this label may hold the sums of the columns, which count losses. */
  public static boolean isTotals(String label) {
    return of(label).inMargin() == TOTAL || letters(label).startsWith("los");
  }

  /**
   * Reads a corner cell that says which way round the table is. Returns true for a corner such as
   * "Loser\Winner", where the rows hold losses, false for "Winner\Loser", and empty for any other
   * text.
   */
  public static Optional<Boolean> saysRowsLose(String corner) {
    String word = letters(corner);
    return word.contains("winnerloser")
        ? Optional.of(false)
        : word.contains("loserwinner") ? Optional.of(true) : Optional.empty();
  }

  /**
   * Whether results are written from the point of view of the player under this heading, even if
   * that player's column is on the right. This is so for "White" in chess, and for a heading such
   * as "Player" or "Team" beside "Opponent".
   */
  public static boolean leads(String heading) {
    return letters(heading).equals("white") || of(heading).inMargin() == NAMES;
  }
}
