package tournamentlab.io.read.doubt;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.table.Headings;
import tournamentlab.support.Text;

/**
 * The words that the reader understands well enough to pass over. Any other word raises a doubt.
 */
final class Vocabulary {
  private static final Set<String> OF_PLAYERS =
      words(
          "name names player players team teams club clubs side school country participant competitor entrant agent bot model candidate id no nr sno seed pos rk rank index unnamed");

  /** These say whose a column is. */
  private static final Set<String> OWNERS =
      words(
          "home away host hosts guest guests visitor visitors visiting white black opponent opp first second left right a b");

  private static final Set<String> OF_RESULTS =
      words(
          "score scores scored goal goals point points pts runs sets games votes result results res outcome final full time ft ftr win wins won wl for total hg ag fthg ftag hs as gf source target from to of weight weights count value freq frequency");

  /**
   * These give a column to the other player. After an owner, as in "Home goals conceded", they undo
   * what it says.
   */
  private static final Set<String> OF_THE_OTHER = words("against conceded allowed losses lost ga");

  private static final Set<String> OF_WINNERS = words("winner winners winning victor tie");
  private static final Set<String> OF_LOSERS = words("loser losers losing tie");

  /** Corners that say which way round a cross table is, by their letters alone. */
  private static final Set<String> USUAL_CORNERS =
      words(
          "winner wins beats result results homeaway fromto sourcetarget whiteblack rowcolumn rowcol playeropponent teamopponent");

  private static final Set<String> VERSUS = words("v v. vs vs. versus @ at against plays meets");

  private static final Set<String> OF_DIRECTION =
      words(
          "lost lose loses losing loser losers losses beaten defeat defeats defeated conceded column columns lower lowest transposed reversed");

  private static final Set<String> OF_SENTENCES = words("lost lose loses not never by is was vs");

  private Vocabulary() {}

  private static Set<String> words(String list) {
    return new HashSet<>(Text.words(list));
  }

  /** Whether a text only pairs two players, and says nothing of who won. */
  static boolean isVersus(String text) {
    return VERSUS.contains(Text.fold(text));
  }

  /** Whether a title or a remark may say how the results are to be read. */
  static boolean mayGiveDirection(String remark) {
    return Headings.words(remark).stream().anyMatch(OF_DIRECTION::contains);
  }

  /** Whether what was taken for a name may be part of a sentence, as in "Ash never". */
  static boolean mayHideVerb(String name) {
    return name.contains(" ") && Text.words(name).stream().anyMatch(OF_SENTENCES::contains);
  }

  static boolean isUsualCorner(String corner) {
    return USUAL_CORNERS.contains(Headings.letters(corner))
        || Headings.words(corner).stream()
            .allMatch(word -> isVersus(word) || isMadeOf(word, List.of(OF_PLAYERS)));
  }

  /**
   * Whether every word of a heading is understood for a column in this role.
   *
   * @param labels the words of the players' own headings, by which a heading may say whose column
   *     it is
   */
  static boolean explains(String heading, Column role, Set<String> labels) {
    boolean coded = role == Column.FIRST_RESULT || role == Column.SECOND_RESULT;
    List<Set<String>> neutral =
        List.of(
            OF_PLAYERS,
            OF_RESULTS,
            role == Column.WINNER || coded ? OF_WINNERS : Set.of(),
            role == Column.LOSER || coded ? OF_LOSERS : Set.of());
    return Stream.of(List.of(OWNERS, labels), List.of(OF_THE_OTHER))
        .anyMatch(
            whose -> {
              List<Set<String>> known = Stream.concat(neutral.stream(), whose.stream()).toList();
              return Headings.words(heading).stream().allMatch(word -> isMadeOf(word, known));
            });
  }

  /** Whether a word is a number, a known word, or known words run together, as "hometeam" is. */
  private static boolean isMadeOf(String word, List<Set<String>> known) {
    boolean[] reached = new boolean[word.length() + 1];
    reached[0] = word.length() <= 40;
    for (int end = 1; reached[0] && end <= word.length(); end++) {
      for (int start = 0; start < end; start++) {
        String part = word.substring(start, end);
        reached[end] |=
            reached[start]
                && (part.length() > 1 || end == word.length())
                && known.stream().anyMatch(words -> words.contains(part));
      }
    }
    return reached[word.length()] || Text.isDigits(word);
  }
}
