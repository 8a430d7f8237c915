package tournamentlab.io.read.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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
  /** A word or sign between two names, and the first player's share of the game. */
  private record Verb(String text, double share) {}

  private record Game(String first, String second, double wins, double losses) {}

  private static final List<Verb> VERBS =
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
          new Verb(" was beaten by ", 0),
          new Verb(" drew with ", 0.5),
          new Verb(" draws with ", 0.5),
          new Verb(" drew ", 0.5),
          new Verb(" draws ", 0.5),
          new Verb(" tied with ", 0.5),
          new Verb(" ties ", 0.5),
          new Verb(" tied ", 0.5));
  private static final List<String> VERSUS = List.of("-", "v", "v.", "vs", "vs.");
  private static final int MOST_TITLES = 24;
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

  /** Where the first line starts that is neither a game nor a title; or −1. */
  private int oddLine = -1;

  private GameLines(String text) {
    this.text = text;
  }

  /**
   * The results, or none if the text is not a list of written-out games. If the text is such a list
   * but one of its lines is not a game, the job throws.
   */
  public static Job<Optional<Results>> read(String whole) {
    String trimmed = Text.trim(whole);
    boolean wrapped =
        trimmed.length() > 1
            && "[{(".indexOf(trimmed.charAt(0)) >= 0
            && "]})".indexOf(trimmed.charAt(trimmed.length() - 1)) >= 0;
    GameLines list = new GameLines(wrapped ? trimmed.substring(1, trimmed.length() - 1) : trimmed);
    return Job.scan(list.text.length(), 4, list::readLine, () -> list.isList(whole))
        .spanning(0, 0.7)
        .then(
            isList ->
                isList
                    ? list.results().map(Optional::of).spanning(0.7, 1)
                    : Job.of(Optional::empty));
  }

  /** Returns the start of the next line, or the end of the text if there is no use in going on. */
  private int readLine(int start) {
    int end = DelimitedText.lineEnd(text, start);
    String line = Text.trim(text.substring(start, end));
    if (line.isEmpty() || line.startsWith("#") || addLine(line)) {
      return end + 1;
    }
    boolean title =
        games.isEmpty()
            && Rows.isTitle(
                DelimitedText.split(line + "\n", DelimitedText.separator(line)).finish());
    // Remember the first line that is neither a game nor a title. It is an error only if the text
    // turns out to hold several games; otherwise the text is probably a table, and this is one of
    // its rows.
    oddLine = oddLine < 0 && !title ? start : oddLine;
    if (games.size() > 1) {
      return text.length();
    }
    if (++titles > MOST_TITLES || (!title && line.length() > LONGEST_LINE)) {
      games.clear();
      return text.length();
    }
    return end + 1;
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
    return games.size() > (titles > 0 ? 1 : 0);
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
    for (Verb verb : VERBS) {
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
    List<String> words = Text.words(game);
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
        .map(
            results ->
                titles == 0
                    ? results
                    : results.noting("Took " + Words.count(titles, "line") + " as titles."));
  }
}
