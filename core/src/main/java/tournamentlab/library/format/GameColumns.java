package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;

/** Gives every column of a list of games its role, and reads who won from those that say. */
final class GameColumns {
  /**
   * What one or two columns say of a row: the first player's share, 1, ½ or 0, or NaN for no
   * result.
   */
  private record Evidence(String description, IntToDoubleFunction share) {}

  private final GameTable games;
  private final Table table;

  /** Whether the headings or the bare form say that the first player is the winner. */
  private final boolean winnerFirst;

  /** Columns that must all agree. */
  private final List<Evidence> certain = new ArrayList<>();

  /** Rival meanings of columns, of which one must be chosen. */
  private final List<Evidence> rivals = new ArrayList<>();

  private final IntList goals = new IntList();
  private final IntList numbers = new IntList();
  private final IntList drawFlags = new IntList();
  private final IntList remarks = new IntList();
  private int weight = -1;

  GameColumns(GameTable games) {
    this.games = games;
    this.table = games.table;
    this.winnerFirst = Headings.role(heading(games.first)) == Headings.Role.WINNER;
    for (int column = 0; column < table.widest(); column++) {
      if (column != games.first
          && column != games.second
          && !games.all(column, cell -> cell.kind() == Cell.Kind.EMPTY)) {
        assign(column);
      }
    }
    if (goals.size() == 2) {
      certain.add(scores(goals.get(0), goals.get(1)));
    }
    // Numbers that no heading explains are the scores only if nothing else says who won.
    int[] loose =
        goals.size() > 2
            ? goals.toArray()
            : Ints.concat(goals.size() == 1 ? goals.toArray() : new int[0], numbers.toArray());
    if (certain.isEmpty() && rivals.isEmpty() && !winnerFirst && !isEdgeList()) {
      for (int at = 0; at + 1 < loose.length; at++) {
        rivals.add(scores(loose[at], loose[at + 1]));
      }
      if (loose.length == 1) {
        addCodes(loose[0]);
      }
    } else if (certain.isEmpty() && rivals.isEmpty()) {
      refuseUnknownFlags(numbers.toArray());
    }
  }

  private String heading(int column) {
    return table.text(games.header, column);
  }

  private String name(int column) {
    return heading(column).isEmpty()
        ? "column " + (column + 1)
        : "the column " + Words.quote(heading(column));
  }

  private boolean isEdgeList() {
    return Headings.role(heading(games.first)) == Headings.Role.SOURCE;
  }

  private void assign(int column) {
    Headings.Role role = games.header < 0 ? Headings.Role.UNKNOWN : Headings.role(heading(column));
    boolean scores = games.most(row -> table.cell(row, column).kind() == Cell.Kind.SCORE);
    boolean numeric =
        games.most(
            row ->
                table.cell(row, column).kind() == Cell.Kind.NUMBER
                    || table.cell(row, column).kind() == Cell.Kind.SERIES);
    boolean leading = column < Math.min(games.first, games.second);
    if (role == Headings.Role.DRAW_FLAG) {
      drawFlags.add(column);
    } else if (role == Headings.Role.WEIGHT && weight < 0) {
      weight = column;
    } else if (role == Headings.Role.WINNER
        || role == Headings.Role.LOSER
        || (role != Headings.Role.SIDE
            && !numeric
            && games.most(row -> sideNamed(row, column) >= 0))) {
      addNamed(column, role);
    } else if (role == Headings.Role.CIRCUMSTANCE
        || role == Headings.Role.SIDE
        || (leading
            && role == Headings.Role.UNKNOWN
            && !games.most(row -> table.cell(row, column).kind() == Cell.Kind.WORD))) {
      remarks.add(column);
    } else if (scores || (role == Headings.Role.RESULT && (!numeric || !hasTwin(column)))) {
      addResult(column, role, scores);
    } else if (numeric && (role == Headings.Role.GOALS || role == Headings.Role.RESULT)) {
      goals.add(column);
    } else if (numeric && games.all(column, cell -> !cell.isResult() || cell.isLikelyResult())) {
      numbers.add(column);
    } else if (games.most(row -> table.cell(row, column).kind() == Cell.Kind.WORD)) {
      if (games.header < 0
          || games.rowsWhere(row -> "wl".contains(Text.fold(table.text(row, column)))) > 0) {
        addResult(column, role, false);
      } else {
        numbers.add(column);
      }
    } else {
      remarks.add(column);
    }
  }

  /** Whether another column has the same heading but for a digit, as "Score 1" has "Score 2". */
  private boolean hasTwin(int column) {
    return IntStream.range(0, table.widest())
        .anyMatch(
            other ->
                other != column
                    && (Headings.letters(heading(other)).equals(Headings.letters(heading(column)))
                        || Headings.role(heading(other)) == Headings.Role.GOALS));
  }

  /** A column of yes and no could turn any result round, so it must be understood. */
  private void refuseUnknownFlags(int[] columns) {
    for (int column : columns) {
      if (games.all(column, cell -> !cell.isCount())
          && games.rowsWhere(
                  row -> table.cell(row, column).own() != table.cell(games.top, column).own())
              > 0) {
        throw new IllegalArgumentException(
            Words.capitalised(name(column))
                + " may change what the games mean, and its heading is not known. Head it Result, Draw or Weight, or remove it.");
      }
    }
  }

  /** 1 if the cell names the row's first player or its side, 0 if the second, and otherwise −1. */
  private int sideNamed(int row, int column) {
    int id = table.idAt(row, column);
    if (id != 0 && (id == table.idAt(row, games.first) || id == table.idAt(row, games.second))) {
      return id == table.idAt(row, games.first) ? 1 : 0;
    }
    String word = Text.fold(table.text(row, column));
    String firstSide = Text.fold(heading(games.first));
    String secondSide = Text.fold(heading(games.second));
    if (word.isEmpty()
        || table.cell(row, column).isNumeric()
        || firstSide.startsWith(word) == secondSide.startsWith(word)) {
      return -1;
    }
    return firstSide.startsWith(word) ? 1 : 0;
  }

  private void addNamed(int column, Headings.Role role) {
    if (!games.most(row -> sideNamed(row, column) >= 0)
        && games.most(row -> table.cell(row, column).isNumeric())) {
      addCodes(column);
      return;
    }
    boolean names = role != Headings.Role.LOSER;
    Evidence winner = named(column, names);
    if (role == Headings.Role.UNKNOWN || role == Headings.Role.CIRCUMSTANCE) {
      // It might name the host, or who served first.
      if (games.header < 0) {
        rivals.add(winner);
      } else if (!winnerFirst && role == Headings.Role.UNKNOWN) {
        rivals.add(winner);
        rivals.add(named(column, false));
      }
    } else {
      certain.add(winner);
    }
  }

  private Evidence named(int column, boolean winner) {
    return new Evidence(
        Words.capitalised(name(column)) + " names the " + (winner ? "winner." : "loser."),
        row -> {
          int side = sideNamed(row, column);
          return side >= 0 ? (winner ? side : 1 - side) : drawOrNothing(row, column);
        });
  }

  private double drawOrNothing(int row, int column) {
    Cell cell = table.cell(row, column);
    if (cell.isBlank() || cell.result() == 0.5) {
      return cell.result();
    }
    throw badCell(row, column, "which does not say who won");
  }

  private void addResult(int column, Headings.Role role, boolean scores) {
    if (winnerFirst) {
      // The winner is known, and a score may be written from either side; but a draw is a draw.
      remarks.add(column);
    } else if (!scores && games.most(row -> table.cell(row, column).kind() == Cell.Kind.NUMBER)) {
      addCodes(column);
    } else {
      addDirect(column, role == Headings.Role.RESULT ? certain : rivals);
    }
  }

  /**
   * A result is that of the side named first, unless the headings have the sides the other way
   * round.
   */
  private void addDirect(int column, List<Evidence> usual) {
    if (Headings.side(heading(games.first)) != 2) {
      usual.add(direct(column, true));
    } else if (Headings.leads(heading(games.second))) {
      usual.add(direct(column, false));
    } else {
      rivals.add(direct(column, true));
      rivals.add(direct(column, false));
    }
  }

  private Evidence direct(int column, boolean ofFirst) {
    return new Evidence(
        Words.capitalised(name(column))
            + " is the result for the player in "
            + name(ofFirst ? games.first : games.second)
            + ".",
        row -> {
          Cell cell = table.cell(row, column);
          double share =
              cell.isResult() && !cell.isCount() && cell.kind() != Cell.Kind.SERIES
                  ? Math.max(0, cell.result())
                  : drawOrNothing(row, column);
          return ofFirst ? share : 1 - share;
        });
  }

  /** One column of numbers: a share of the game, or the winner's side. */
  private void addCodes(int column) {
    boolean twos = games.rowsWhere(row -> table.cell(row, column).own() == 2) > 0;
    boolean zeros = games.rowsWhere(row -> table.cell(row, column).own() == 0) > 0;
    if (games.rowsWhere(row -> table.cell(row, column).own() > 2) > 0) {
      throw new IllegalArgumentException(
          Words.capitalised(name(column))
              + " has numbers that may be weights, margins or rounds. Give it a heading, such as Weight or Round.");
    }
    if (twos) {
      rivals.add(code(column, "is 1 if the first player won and 2 if the second did", 0.5, 1, 0));
    } else {
      addDirect(column, rivals);
    }
    if (twos && zeros) {
      rivals.add(
          code(
              column,
              "gives the first player 2 for a win, 1 for a draw and 0 for a loss",
              0,
              0.5,
              1));
    } else if (!twos && zeros && Headings.role(heading(column)) == Headings.Role.WINNER) {
      rivals.add(code(column, "is 0 if the first player won and 1 if the second did", 1, 0, 0));
    }
  }

  private Evidence code(int column, String meaning, double... shares) {
    return new Evidence(
        Words.capitalised(name(column)) + " " + meaning + ".",
        row -> {
          double code = table.cell(row, column).own();
          return code == 0 || code == 1 || code == 2
              ? shares[(int) code]
              : Text.fold(table.text(row, column)).equals("x") ? 0.5 : drawOrNothing(row, column);
        });
  }

  private Evidence scores(int left, int right) {
    int side = Headings.side(heading(left));
    int playerSide = Headings.side(heading(games.first));
    boolean crossed =
        (side > 0 && playerSide > 0) ? side != playerSide : games.first > games.second;
    return new Evidence(
        Words.capitalised(name(left)) + " and " + name(right) + " are the two players' scores.",
        row -> {
          Cell own = table.cell(row, crossed ? right : left);
          Cell other = table.cell(row, crossed ? left : right);
          if (!own.isNumeric() || !other.isNumeric()) {
            return drawOrNothing(row, own.isNumeric() == crossed ? left : right);
          }
          return (Math.signum(own.own() - other.own()) + 1) / 2;
        });
  }

  List<Interpretation> readings() {
    if (!certain.isEmpty()
        || winnerFirst
        || games.top >= games.end
        || (rivals.isEmpty() && (isEdgeList() || games.header < 0 || weight >= 0))) {
      List<Evidence> evidence = new ArrayList<>(certain);
      if (winnerFirst || certain.isEmpty()) {
        evidence.add(
            new Evidence(
                games.header < 0 ? "Each pair was read as the winner, then the loser." : "",
                row -> 1));
      }
      return List.of(new Interpretation("", () -> read(evidence)));
    }
    if (rivals.isEmpty() && games.hasKnownHeadings()) {
      throw new IllegalArgumentException(
          "The list pairs the players, but no column says who won. Add one headed Result or Winner, or the two scores.");
    }
    if (rivals.isEmpty()) {
      rivals.add(
          new Evidence(Words.capitalised(name(games.first)) + " holds the winners.", row -> 1));
      rivals.add(
          new Evidence(Words.capitalised(name(games.second)) + " holds the winners.", row -> 0));
    }
    return rivals.stream()
        .map(rival -> new Interpretation(rival.description(), () -> read(List.of(rival))))
        .toList();
  }

  private Results read(List<Evidence> evidence) {
    ResultList list = new ResultList();
    int[] players = Ints.map(new int[table.distinctTexts()], unused -> -1);
    int[] flags = drawFlags.toArray();
    int[] others = remarks.toArray();
    int lead = Headings.side(heading(games.first)) == 2 ? games.second : games.first;
    String advice = "";
    for (int row = games.top; row < games.end; row++) {
      if (table.idAt(row, games.first) == 0 || table.idAt(row, games.second) == 0) {
        throw table.fault(
            row,
            "has no player in "
                + name(table.idAt(row, games.first) == 0 ? games.first : games.second));
      }
      if (table.spaced && table.width(row) != table.width(games.top)) {
        throw table.fault(
            row, "has more or fewer words than the first result; put commas between the names");
      }
      // Home's player is met first, so that the order of the columns does not change the players'.
      player(list, players, row, lead);
      int one = player(list, players, row, games.first);
      int other = player(list, players, row, games.second);
      double share = drew(row, flags, others) ? 0.5 : share(row, evidence);
      double times = weight < 0 ? 1 : times(row);
      advice = times == 0 ? "A game with 0 in " + name(weight) + " is no result. " : advice;
      list.add(
          one, other, times == 0.5 ? 0.5 : times * share, times == 0.5 ? 0.5 : times * (1 - share));
    }
    Results results = list.results().finish();
    results.advice = advice + results.advice;
    evidence.forEach(
        each -> {
          if (!each.description().isEmpty()) {
            results.notes.add(each.description());
          }
        });
    int skipped = (games.header < 0 ? games.top : games.header) + table.rows() - games.end;
    if (skipped > 0) {
      results.notes.add("Took " + Words.count(skipped, "line") + " as titles or remarks.");
    }
    return results;
  }

  private int player(ResultList list, int[] players, int row, int column) {
    int id = table.idAt(row, column);
    players[id] = players[id] < 0 ? list.declare(table.text(row, column)) : players[id];
    return players[id];
  }

  private boolean drew(int row, int[] flags, int[] others) {
    for (int column : flags) {
      Cell cell = table.cell(row, column);
      if (cell.isText()) {
        throw badCell(row, column, "where yes or no is needed");
      }
      if (cell.own() > 0 || Text.fold(table.text(row, column)).equals("x")) {
        return true;
      }
    }
    for (int column : others) {
      Cell cell = table.cell(row, column);
      if (cell.result() == 0.5
          && meansADraw(cell, table.text(row, column), Headings.role(heading(column)))) {
        return true;
      }
      if (cell.isText() && Text.fold(table.text(row, column)).equals("undirected")) {
        throw fault(row, "is undirected, so it does not say who won");
      }
    }
    return false;
  }

  /** A level score counts where it is the result, and the word "draw" wherever it stands. */
  private boolean meansADraw(Cell cell, String text, Headings.Role role) {
    return role == Headings.Role.RESULT
        || (cell.kind() == Cell.Kind.WORD && text.length() > 2)
        || (winnerFirst && cell.kind() == Cell.Kind.SCORE && role != Headings.Role.CIRCUMSTANCE);
  }

  private double share(int row, List<Evidence> evidence) {
    double share = evidence.get(0).share().applyAsDouble(row);
    for (int at = 1; at < evidence.size(); at++) {
      double other = evidence.get(at).share().applyAsDouble(row);
      if (Math.abs(other - share) == 1) {
        throw fault(row, "has columns that disagree on who won");
      }
      share = other == 0.5 || Double.isNaN(share) ? other : share;
    }
    return share;
  }

  private double times(int row) {
    Cell cell = table.cell(row, weight);
    if (cell.kind() != Cell.Kind.NUMBER || cell.own() < 0) {
      throw fault(
          row,
          "has "
              + Words.quote(table.text(row, weight))
              + " in "
              + name(weight)
              + ", where a number of wins is needed");
    }
    return cell.own();
  }

  private IllegalArgumentException fault(int row, String what) {
    return table.fault(
        row,
        "(" + table.text(row, games.first) + " and " + table.text(row, games.second) + ") " + what);
  }

  private IllegalArgumentException badCell(int row, int column, String why) {
    return fault(
        row, "has " + Words.quote(table.text(row, column)) + " in " + name(column) + ", " + why);
  }
}
