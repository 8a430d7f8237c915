package tournamentlab.io.read.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.io.read.results.ResultList;
import tournamentlab.io.read.results.Results;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Rows;
import tournamentlab.support.Job;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Games written out in words or signs, such as "Ash beats Red Oak." or "Ash 2-1 Elm", and
 * networkx's edge list.
 */
public final class GameLines {

  private record Game(String first, String second, double wins, double losses) {}

  private static final List<String> VERSUS = List.of("-", "v", "v.", "vs", "vs.");
  static final int MOST_TITLES = 24;
  private static final int MOST_REMARKS = 200;
  private static final int LONGEST_LINE = 300;

  private final List<Game> games = new ArrayList<>();

  /**
   * The tidied name for each way that a name was written. In a long list, each name is then tidied
   * and stored only once.
   */
  private final Map<String, String> spellings = new HashMap<>();

  /** The names that stand first in some game. */
  private final Set<String> openers = new HashSet<>();

  private final String text;
  private int titles;
  private final List<String> remarks = new ArrayList<>();
  private final Set<String> attributes = new LinkedHashSet<>();
  private final Set<String> scores = new LinkedHashSet<>();
  private int scored;
  private final List<String> comments = new ArrayList<>();

  /** Where the first line starts that is neither a game nor a title; or −1. */
  private int oddLine = -1;

  private GameLines(String text) {
    this.text = text;
  }

  /**
   * The results, or none if the text is not a list of written-out games. If the text is such a list
   * but one of its lines is not a game, the job throws.
   */
  public static Job<Optional<WrittenGames>> read(String whole) {
    String trimmed = Text.trim(whole);
    boolean wrapped =
        trimmed.length() > 1
            && "[{(".indexOf(trimmed.charAt(0)) >= 0
            && "]})".indexOf(trimmed.charAt(trimmed.length() - 1)) >= 0;
    GameLines list = new GameLines(wrapped ? trimmed.substring(1, trimmed.length() - 1) : trimmed);
    return Job.scan(list.text.length(), 4, list::readLine, () -> list.isList(whole))
        .map(isList -> isList ? Optional.of(list.written()) : Optional.empty());
  }

  private WrittenGames written() {
    return new WrittenGames(
        this::results,
        Stream.concat(remarks.stream(), comments.stream()).toList(),
        spellings.values().stream().sorted().toList(),
        List.copyOf(attributes),
        scored >= games.size() ? List.copyOf(scores) : List.of());
  }

  /** Whether a text is a verb or sign that says that the player before it won. */
  public static boolean meansBeats(String text) {
    return Verb.ALL.stream()
        .anyMatch(verb -> verb.share() == 1 && Text.trim(verb.text()).equals(Text.fold(text)));
  }

  /** Whether the text has lines such as "Ash vs Elm", and no number that could be a result. */
  public static boolean onlyPairs(String text) {
    List<String> lines =
        Text.split(text.substring(0, Math.min(text.length(), 2000)), '\n').stream()
            .filter(line -> !Text.trim(line).isEmpty())
            .toList();
    return 2
            * lines.stream()
                .map(Text::words)
                .filter(
                    words ->
                        words.stream()
                                .anyMatch(
                                    word -> !word.equals("-") && VERSUS.contains(Text.fold(word)))
                            && words.stream().noneMatch(word -> Cell.of(word).isResult()))
                .count()
        > lines.size();
  }

  /** Returns the start of the next line, or the end of the text if there is no use in going on. */
  private int readLine(int start) {
    int end = DelimitedText.lineEnd(text, start);
    String line = Text.trim(text.substring(start, end));
    if (line.startsWith("#")) {
      comments.add(line);
    }
    if (line.isEmpty() || line.startsWith("#") || addLine(line)) {
      return end + 1;
    }
    if (games.size() > 0 && oddLine < 0 && remarks.size() < MOST_REMARKS && isAside(line)) {
      remarks.add(line);
      return end + 1;
    }
    boolean title = games.isEmpty() && isRemark(line);
    // Remember the first line that is neither a game nor a title. It is an error only if the text
    // turns out to hold several games; otherwise the text is probably a table, and this is one of
    // its rows.
    oddLine = oddLine < 0 && !title ? start : oddLine;
    remarks.add(line);
    if (games.size() > 1) {
      return text.length();
    }
    if (++titles > MOST_TITLES || (!title && line.length() > LONGEST_LINE)) {
      games.clear();
      return text.length();
    }
    return end + 1;
  }

  /** The results, with a note if any lines were skipped for holding no game. */
  static Results notingSkipped(Results results, int lines) {
    return lines == 0
        ? results
        : results.noting(
            "Skipped "
                + (lines == 1
                    ? "1 line as a title or a remark."
                    : Words.number(lines) + " lines as titles or remarks."));
  }

  static boolean isRemark(String line) {
    return Rows.isTitle(DelimitedText.split(line + "\n", DelimitedText.separator(line)).finish());
  }

  /**
   * Whether a line after a game is a remark such as "Round 2" or "Source: the club", and not a game
   * with a slip in it.
   */
  private boolean isAside(String line) {
    String words = " " + withoutStop(line) + " ";
    return isRemark(line)
        && spellings.values().stream().noneMatch(name -> words.contains(" " + name + " "));
  }

  private boolean isList(String whole) {
    if (oddLine >= 0 && games.size() > 1) {
      throw new IllegalArgumentException(
          "Line "
              + Text.lineOf(whole, whole.indexOf(text) + oddLine)
              + " has "
              + Words.quote(text.substring(oddLine, DelimitedText.lineEnd(text, oddLine)))
              + " where a result is needed.");
    }
    return games.size() > (titles > 0 || remarks.size() > 1 ? 1 : 0);
  }

  private boolean addLine(String written) {
    if ((written.contains("\t") && !written.endsWith("}")) || written.contains("|")) {
      return false;
    }
    String line = Text.tidy(written);
    int before = games.size();
    // A line may hold several games, separated by commas or semicolons. If any piece is not a game,
    // the commas may belong to the names, as in "Ash, Jo beats Elm, Al", so the whole line is tried
    // as one game.
    for (String piece : Text.split(line.replace(';', ','), ',')) {
      if (!Text.trim(piece).isEmpty() && !addGame(Text.trim(piece))) {
        while (games.size() > before) {
          games.remove(games.size() - 1);
        }
        return Text.split(line, ',').size() <= 3
            && !line.contains(";")
            && (line.contains(", ") || !line.contains(","))
            && addGame(line);
      }
    }
    return games.size() > before;
  }

  private boolean addGame(String written) {
    int blank = written.indexOf(' ');
    String label = written.substring(0, Math.max(0, blank));
    boolean bullet =
        label.equals("-")
            || label.equals("*")
            || label.equals("•")
            || (Text.madeOf(label, "0123456789.)") && !Text.isDigit(label.charAt(blank - 1)));
    String game = bullet ? written.substring(blank + 1) : written;
    ForeignFormats.refuseBallot(game);
    for (Verb verb : Verb.ALL) {
      if (game.indexOf(verb.text()) > 0) {
        return addChain(game, verb);
      }
    }
    return game.length() < 200 && (game.endsWith("}") ? addEdge(game) : addScored(game));
  }

  private boolean addChain(String game, Verb verb) {
    int at = game.indexOf(verb.text());
    String first = game.substring(0, at);
    for (int from = at + verb.text().length(); at >= 0; from = at + verb.text().length()) {
      at = game.indexOf(verb.text(), from);
      String second = Text.trim(game.substring(from, at < 0 ? game.length() : at));
      int blank = second.lastIndexOf(' ');
      Cell score =
          blank < 0
              ? Cell.EMPTY
              : Cell.of(withoutStop(second.substring(blank + 1)).replace("(", "").replace(")", ""));
      second =
          score.kind() == Cell.Kind.SCORE
              ? second.substring(0, second.startsWith(",", blank - 1) ? blank - 1 : blank)
              : second;
      if (second.isEmpty()) {
        return false;
      }
      add(first, second, verb.share());
      first = second;
    }
    return true;
  }

  /**
   * Adds a game from a line of networkx's edge list, such as "Ash Elm {}" or "Ash Elm {'weight':
   * 2}". Returns false if the text is not of that form.
   */
  private boolean addEdge(String game) {
    int brace = game.indexOf('{');
    List<String> names = Text.words(game.substring(0, Math.max(0, brace)));
    if (names.size() != 2) {
      return false;
    }
    List<String> quoted = Text.split(game.substring(brace), '\'');
    IntStream.range(1, quoted.size())
        .filter(at -> quoted.get(at).startsWith(":"))
        .mapToObj(at -> quoted.get(at - 1))
        .filter(name -> !List.of("weight", "draw").contains(name))
        .forEach(attributes::add);
    double weight = attribute(game, "weight").isBlank() ? 1 : attribute(game, "weight").own();
    if (weight == 0.5 || attribute(game, "draw").own() > 0) {
      add(names.get(0), names.get(1), 0.5);
    } else if (weight >= 0 && weight == Math.floor(weight)) {
      games.add(new Game(known(names.get(0)), known(names.get(1)), weight, 0));
      openers.add(known(names.get(0)));
    } else {
      throw new IllegalArgumentException(
          "The weight of " + names.get(0) + " and " + names.get(1) + " is not a number of wins.");
    }
    return true;
  }

  private static Cell attribute(String game, String name) {
    int at = game.indexOf("'" + name + "':");
    return at < 0
        ? Cell.EMPTY
        : Cell.of(
            Text.trim(
                Text.split(game.substring(at + name.length() + 3).replace('}', ','), ',').get(0)));
  }

  /**
   * Adds a game that is written with its score, such as "Ash 2-1 Elm", "Ash 2 - 1 Elm" or "Ash v
   * Elm 2-1". Returns false if the text is not of that form.
   */
  private boolean addScored(String game) {
    List<String> words = new ArrayList<>(Text.words(game));
    // A score in brackets after the final one is that of half time, or of a set.
    if (words.size() > 2
        && game.endsWith(")")
        && Cell.of(words.get(words.size() - 2)).kind() == Cell.Kind.SCORE
        && Cell.of(words.get(words.size() - 1).replace("(", "").replace(")", "")).kind()
            == Cell.Kind.SCORE) {
      words.remove(words.size() - 1);
    }
    for (int at = 1; at < words.size(); at++) {
      int length =
          at + 2 < words.size()
                  && Text.madeOf(Text.fold(words.get(at + 1)), "-:")
                  && Text.isDigits(words.get(at))
              ? 3
              : 1;
      Cell score = Cell.of(String.join("", words.subList(at, at + length)));
      if (score.kind() == Cell.Kind.SCORE) {
        int versus = 1;
        while (versus < at && !VERSUS.contains(Text.fold(words.get(versus)))) {
          versus++;
        }
        boolean closing = at + length == words.size();
        List<String> first = words.subList(0, closing ? versus : at);
        List<String> second =
            closing
                ? words.subList(Math.min(at, versus + 1), at)
                : words.subList(at + length, words.size());
        if (!isName(first) || !isName(second)) {
          return false;
        }
        add(String.join(" ", first), String.join(" ", second), score.result());
        scores.add(String.join("", words.subList(at, at + length)));
        scored++;
        return true;
      }
    }
    return false;
  }

  /**
   * Whether these words, which stand beside a score, could be a player's name. A row of a cross
   * table can also have a score between words, but it gives itself away by no-game symbols, further
   * scores or several numbers.
   */
  private static boolean isName(List<String> words) {
    // A hyphen between two words is part of the name.
    List<Cell> cells =
        IntStream.range(0, words.size())
            .filter(
                at ->
                    !(Text.fold(words.get(at)).equals("-")
                        && at > 0
                        && at + 1 < words.size()
                        && Cell.of(words.get(at - 1)).isText()
                        && Cell.of(words.get(at + 1)).isText()))
            .mapToObj(at -> Cell.of(words.get(at)))
            .toList();
    return cells.stream().noneMatch(cell -> cell.isBlank() || cell.kind() == Cell.Kind.SCORE)
        && cells.stream().filter(Cell::isNumeric).count() <= 1
        && cells.stream().anyMatch(cell -> !cell.isNumeric() || !cell.isLikelyResult());
  }

  private void add(String first, String second, double share) {
    Game game = new Game(known(first), known(second), share, 1 - share);
    games.add(game);
    openers.add(game.first());
  }

  private String known(String written) {
    return spellings.computeIfAbsent(written, GameLines::name);
  }

  private static String name(String written) {
    String name = Text.tidy(written);
    return name.length() > 2 && name.startsWith("\"") && name.endsWith("\"")
        ? name.substring(1, name.length() - 1)
        : name;
  }

  private static String withoutStop(String text) {
    return text.length() > 1 && text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
  }

  private Job<Results> results() {
    ResultList list = new ResultList();
    return Job.forEach(
            games.size(),
            8,
            at -> {
              Game game = games.get(at);
              // A full stop after the second name ends the sentence and is dropped. It is kept if
              // the name also has it when it stands first in a game, as in "Ash Jr. beats Elm".
              String second =
                  openers.contains(game.second()) ? game.second() : withoutStop(game.second());
              list.add(
                  list.declare(game.first()), list.declare(second), game.wins(), game.losses());
            },
            () -> list)
        .then(ResultList::results)
        .map(results -> notingSkipped(results, remarks.size()));
  }
}
