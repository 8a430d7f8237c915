package tournamentlab.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.io.write.MatrixWriter;
import tournamentlab.math.facts.Dominance;
import tournamentlab.math.facts.WinTable;
import tournamentlab.support.FixedList;
import tournamentlab.support.Names;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** Who won, as a table. */
public record StandingsFigure(Matrix matrix, Names names, RankedBy rankedBy) implements Figure {
  /** A drawn table stops after this many players; CSV has them all. */
  static final int MOST_SHOWN = 100;

  private static final int MOST_NAMED = 3;
  private static final int LINE = 28;
  private static final int SIZE = 16;

  /**
   * The table in words.
   *
   * @param players whose each row is
   * @param rows each with a cell for each heading
   * @param rule how the places are decided, if the headings do not make that clear; or empty
   */
  public record Table(
      List<String> headings, List<Integer> players, List<List<String>> rows, String rule) {
    public List<List<String>> shown() {
      return rows.subList(0, Math.min(rows.size(), MOST_SHOWN));
    }

    /** What a reader of the {@link #shown} rows must know; empty if nothing. */
    public String note() {
      return Text.trim(
          rule
              + (rows.size() > MOST_SHOWN
                  ? " These are the first "
                      + MOST_SHOWN
                      + " of "
                      + Words.number(rows.size())
                      + " players. To get them all, export the standings as CSV."
                  : ""));
    }
  }

  @Override
  public FigureKind kind() {
    return FigureKind.STANDINGS;
  }

  @Override
  public String title() {
    return "The standings";
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.standings(this);
  }

  public Table table() {
    boolean loops =
        IntStream.range(0, matrix.order()).anyMatch(player -> matrix.get(player, player));
    return switch (rankedBy) {
      case WINS -> byWins(loops);
      case DOMINANCE -> byDominance(loops);
    };
  }

  private Table byWins(boolean loops) {
    List<WinTable.Row> players = WinTable.of(matrix);
    boolean ties = players.stream().anyMatch(row -> !row.ties().isEmpty());
    return new Table(
        cells(
            "Place",
            "Player",
            "Won",
            "Lost",
            loops ? "Loop" : null,
            ties ? "Among the tied" : null),
        players.stream().map(WinTable.Row::player).toList(),
        FixedList.computed(players.size(), at -> line(players.get(at), loops, ties)),
        loops ? "Places go by the games won. A loop adds 1 to a score, but it is not a game." : "");
  }

  private Table byDominance(boolean loops) {
    List<Dominance.Row> players = Dominance.table(matrix);
    return new Table(
        List.of("Place", "Player", "One-step wins", "Two-step wins", "Total"),
        players.stream().map(Dominance.Row::player).toList(),
        FixedList.computed(players.size(), at -> line(players.get(at))),
        "The numbers are the row sums of M, M² and M\u00a0+\u00a0M², where M is the dominance matrix: the tournament's table of 0s and 1s"
            + (loops ? ", without its loops." : "."));
  }

  private List<String> line(Dominance.Row row) {
    return List.of(
        place(row.place(), row.level()),
        name(row.player()),
        Integer.toString(row.oneStep()),
        Integer.toString(row.twoStep()),
        Integer.toString(row.total()));
  }

  private static String place(int place, boolean shared) {
    return (shared ? "=" : "") + place;
  }

  private String name(int player) {
    return names.given() ? names.label(player) : names.opening(player);
  }

  private List<String> line(WinTable.Row row, boolean loops, boolean ties) {
    return cells(
        place(row.place(), row.level()),
        name(row.player()),
        Integer.toString(row.won()),
        Integer.toString(row.lost()),
        !loops ? null : matrix.get(row.player(), row.player()) ? "yes" : "no",
        ties ? tieBreak(row) : null);
  }

  private static List<String> cells(@Nullable String... cells) {
    return Arrays.stream(cells).filter(Objects::nonNull).toList();
  }

  private String tieBreak(WinTable.Row row) {
    List<WinTable.Tie> ties = row.ties();
    return IntStream.range(0, ties.size())
        .mapToObj(at -> inWords(row.player(), ties.get(at), row.level() && at == ties.size() - 1))
        .collect(Collectors.joining("; of those still level, "));
  }

  private String inWords(int player, WinTable.Tie tie, boolean level) {
    int others = tie.players().size() - 1;
    if (others > 1 && !level) {
      return "beat " + Words.number(tie.wins()) + " of the other " + Words.number(others);
    }
    String whom =
        others > MOST_NAMED
            ? "the other " + Words.number(others)
            : Words.list(
                tie.players().stream()
                    .filter(other -> other != player)
                    .map(names::isolated)
                    .toList());
    if (level) {
      return (tie.wins() == 0
              ? "did not meet "
              : others == 2 ? "in a cycle with " : "in cycles with ")
          + whom;
    }
    return (tie.wins() == 1 ? "beat " : "lost to ") + (names.given() ? "" : "player ") + whom;
  }

  /**
   * The table as CSV. A shared place is written "2" instead of "=2", because a spreadsheet would
   * take "=2" for a formula.
   */
  public String csv() {
    Table table = table();
    StringBuilder csv = new StringBuilder(String.join(",", table.headings())).append('\n');
    for (List<String> row : table.rows()) {
      csv.append(row.get(0).replace("=", ""));
      row.subList(1, row.size()).forEach(cell -> csv.append(',').append(MatrixWriter.cell(cell)));
      csv.append('\n');
    }
    return csv.toString();
  }

  @Override
  public Node draw() {
    Table table = table();
    List<List<String>> lines = new ArrayList<>(List.of(table.headings()));
    lines.addAll(table.shown());
    Node cells = new Node("g", "");
    double x = 10;
    for (int column = 0; column < table.headings().size(); column++) {
      int longest = 0;
      for (int line = 0; line < lines.size(); line++) {
        String cell = lines.get(line).get(column);
        longest = Math.max(longest, cell.length());
        cells.add(
            Node.label(line == 0 ? "start sum" : "start", x, (line + 0.5) * LINE + 6, SIZE, cell));
      }
      x += Lettering.CHARACTER * SIZE * longest + 24;
    }
    int bottom = lines.size() * LINE + 8;
    Lettering note = new Lettering(x - 20);
    if (!table.note().isEmpty()) {
      note.paragraph("quiet", table.note());
    }
    String rule = "H" + (int) (x - 10);
    return Node.svg("figure", 0, 0, x, bottom + 8 + note.height())
        .add(Node.path("frame", "M6 4" + rule + "M6 " + (LINE + 6) + rule + "M6 " + bottom + rule))
        .add(cells)
        .add(note.at(10, bottom + 6));
  }
}
