package tournamentlab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import tournamentlab.format.Layout;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.read.guess.LayoutGuesser;
import tournamentlab.io.read.layout.Misfit;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.io.read.results.Results;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.io.read.syntax.DelimitedText;
import tournamentlab.io.read.syntax.Dot;
import tournamentlab.io.read.syntax.ForeignFormats;
import tournamentlab.io.read.syntax.GameLines;
import tournamentlab.io.read.syntax.JsonMatrix;
import tournamentlab.io.read.syntax.LatexMatrices;
import tournamentlab.io.read.syntax.Nauty;
import tournamentlab.io.read.syntax.NautyPrintouts;
import tournamentlab.io.read.syntax.PastedText;
import tournamentlab.io.read.syntax.Printouts;
import tournamentlab.io.read.syntax.TextColumns;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;
import tournamentlab.support.Streams;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Finds out what kind of input a text is, and hands it to the reader for that kind. The time taken
 * is linear in the length of the text.
 */
public final class MatrixReader {
  private static final int LONGEST_RECHECKED = 10_000;

  private final List<String> notes = new ArrayList<>();
  private final ReadOptions options;
  private int count = 1;

  /** How many indexes are accepted, if that is more than {@link #count}. */
  private int indexes;

  private MatrixReader(ReadOptions options) {
    this.options = options;
  }

  /**
   * Reads text. If the text is in a format with a grammar of its own, such as DOT or JSON, and
   * breaks that grammar, the job throws and names the line. A table that fits no layout gives a
   * refused {@link ReadAttempt} instead.
   */
  public static Job<ReadAttempt> read(String text, ReadOptions options) {
    return new MatrixReader(options).attempt(text);
  }

  /** As for text, after decoding the bytes of a file. */
  public static Job<ReadAttempt> read(byte[] bytes, ReadOptions options) {
    MatrixReader reader = new MatrixReader(options);
    return Decoder.decode(bytes, reader.notes)
        .spanning(0, 0.1)
        .then(text -> reader.attempt(text).spanning(0.1, 1));
  }

  private Job<ReadAttempt> attempt(String input) {
    Limits.checkFileSize(input.length());
    String text = PastedText.plain(input);
    if (Text.trim(text).isEmpty()) {
      throw new IllegalArgumentException(
          "There is nothing to read. Paste a matrix or choose a file.");
    }
    Layout layout = options.layout();
    Job<ReadAttempt> job =
        layout != null && layout.separator() != Layout.Separator.NOTATION
            ? byLayout(text, layout.separator())
            : ownSheet(text).then(sheet -> sheet.isPresent() ? Job.of(sheet::get) : byKind(text));
    return job.map(
        attempt -> {
          checkIndex();
          if (attempt.chosen() >= 0) {
            notes.add(
                "The input can be read in "
                    + attempt.readings().size()
                    + " ways; the "
                    + Words.ordinal(attempt.chosen() + 1)
                    + " was chosen.");
          } else if (attempt.asks()) {
            notes.add(
                attempt.doubt().isEmpty()
                    ? "The headings do not settle how to read this, so it was read by the position of its columns."
                    : attempt.doubt()
                        + " For now the input is read by position, from the order of its parts, but there are other ways to read it.");
          }
          return attempt.withDraft(draft -> draft.among(count, notes));
        });
  }

  private Job<ReadAttempt> byLayout(String text, Layout.Separator separator) {
    List<String> graphs = PastedText.opensAsSheet(text) ? List.of() : NautyPrintouts.graphs(text);
    String table = graphs.isEmpty() ? text : graphs.get(oneOf(graphs.size()));
    return table(
        TextColumns.split(
            PastedText.statedOrder(table) == 0 ? table : PastedText.withoutFirstLine(table),
            separator));
  }

  /**
   * Reads the text as a cross table if it opens like the sheets that the lab writes and its
   * headings repeat the players' names; otherwise the job gives nothing. This is tried before the
   * other formats, so that names which look like LaTeX or some other format cannot mislead the
   * reader.
   */
  private Job<Optional<ReadAttempt>> ownSheet(String text) {
    if (!PastedText.opensAsSheet(text)) {
      return Job.of(Optional::empty);
    }
    boolean commas = text.startsWith(",") || text.startsWith(Headings.NAMES_CORNER + ",");
    return DelimitedText.split(text, commas ? Layout.Separator.COMMA : Layout.Separator.TAB)
        .spanning(0, 0.4)
        .then(
            table ->
                !LayoutGuesser.findsHeadedCrossTable(table)
                    ? Job.of(Optional::empty)
                    : TableReader.read(table, options)
                        .spanning(0.4, 1)
                        .map(
                            outcome ->
                                Optional.of(outcome.attempt()).filter(unused -> outcome.fits())));
  }

  private Job<ReadAttempt> byKind(String text) {
    if (Dot.opens(text)) {
      return judged(
          Dot.Graphs.of(text, options.index())
              .spanning(0, 0.8)
              .then(
                  graphs -> {
                    oneOf(graphs.count());
                    return graphs.results().spanning(0.8, 1);
                  }));
    }
    if (Json.isObject(text)) {
      return judged(
          Json.parsing(text).spanning(0, 0.8).then(object -> json(object, text).spanning(0.8, 1)));
    }
    List<Supplier<Job<Table>>> arrays = LatexMatrices.in(text);
    if (!arrays.isEmpty()) {
      return table(latex(arrays).get());
    }
    ForeignFormats.refuse(text);
    List<Supplier<Job<Results>>> lines = NautyPrintouts.oneALine(text);
    if (!lines.isEmpty()) {
      return oneALine(text, lines);
    }
    List<String> graphs = NautyPrintouts.graphs(text);
    return afterOrder(
        graphs.isEmpty() ? text : graphs.get(oneOf(graphs.size())), !graphs.isEmpty());
  }

  /**
   * The matrix that the options ask for. An array of labels has an index of its own, which gives
   * the matrix that it labels. If that is the only matrix, the text still counts as one tournament.
   */
  private Supplier<Job<Table>> latex(List<Supplier<Job<Table>>> arrays) {
    if (Streams.distinct(arrays.stream()).size() > 1) {
      return arrays.get(oneOf(arrays.size()));
    }
    indexes = arrays.size();
    return arrays.get(0);
  }

  private Job<Results> json(Map<String, Object> object, String text) {
    String member = object.get("from") != null ? "from" : "matrix";
    if (object.get(member) == null) {
      ForeignFormats.refuse(text);
      throw new IllegalArgumentException(
          "The JSON has no member \"matrix\", which must be a list of rows.");
    }
    JsonForms.checkVersion(object.get("version"));
    if (member.equals("from") && object.get("to") != null) {
      notes.add("This is A. The input also has B, and perhaps the moves between them.");
    }
    return JsonMatrix.results(object.get(member), member, object.get("names"));
  }

  /**
   * Reads a text that has one tournament on each line, as nauty writes them. A few lines of upper
   * triangles can look just like the rows of one matrix that has lost a row; in that case the user
   * is asked which is meant.
   */
  private Job<ReadAttempt> oneALine(String text, List<Supplier<Job<Results>>> lines) {
    int width = NautyPrintouts.widthAsRows(text);
    if (width == 0) {
      return judged(lines.get(oneOf(lines.size())).get());
    }
    List<String> readings =
        List.of(
            "Each line is a tournament of its own, given by its upper triangle as gentourng writes it.",
            "The lines are the rows of one matrix, which is damaged: it has "
                + Words.count(lines.size(), "row")
                + " but "
                + Words.count(width, "column")
                + ".");
    int choice = options.reading() < 2 ? Math.max(-1, options.reading()) : -1;
    Job<ReadAttempt> job =
        choice == 1 ? afterOrder(text, false) : judged(lines.get(oneOf(lines.size())).get());
    return job.map(attempt -> attempt.among(readings, choice, false));
  }

  private Job<ReadAttempt> afterOrder(String whole, boolean fromShowg) {
    Job<Results> listed =
        fromShowg && NautyPrintouts.isTriangle(whole)
            ? Results.of(Nauty.readTriangle(String.join("", Text.words(whole))))
            : NautyPrintouts.arcs(whole, fromShowg);
    if (listed != null) {
      return judged(listed);
    }
    int order = PastedText.statedOrder(whole);
    return unstated(order == 0 ? whole : PastedText.withoutFirstLine(whole))
        .map(
            attempt -> {
              DraftTournament draft = attempt.draft();
              return order == 0 || draft == null || draft.matrix().order() == order
                  ? attempt
                  : ReadAttempt.refused(
                          new Misfit(
                              "The first line gives the order "
                                  + order
                                  + ", but the results are those of "
                                  + Words.count(draft.matrix().order(), "player")
                                  + "."))
                      .showing(attempt.preview());
            });
  }

  private Job<ReadAttempt> unstated(String text) {
    Job<Results> neighbours = NautyPrintouts.neighbours(text);
    if (neighbours != null) {
      return judged(neighbours);
    }
    Table banded = Printouts.rMatrix(text);
    Job<Table> printed = banded == null ? Printouts.brackets(text) : Job.of(() -> banded);
    if (printed != null) {
      return table(printed);
    }
    return LineReader.read(text, options)
        .then(
            lines ->
                lines.isPresent()
                    ? unlessTable(text, lines.get())
                    : delimited(text).map(attempt -> unlessFixtures(text, attempt)));
  }

  /** If a table is refused and its lines only pair the players, that is the true cause. */
  private static ReadAttempt unlessFixtures(String text, ReadAttempt table) {
    boolean refused = table.draft() == null && !table.asks() && table.chosen() < 0;
    return refused && GameLines.onlyPairs(text)
        ? ReadAttempt.refused(new Misfit(Misfit.NO_RESULTS))
        : table;
  }

  /**
   * If lines of games leave pairs undecided, some words may have been taken into the names. As a
   * table, those are asked about.
   */
  private Job<ReadAttempt> unlessTable(String text, ReadAttempt lines) {
    DraftTournament draft = lines.draft();
    return draft == null
            || lines.isWhole()
            || !lines.readings().isEmpty()
            || text.length() > LONGEST_RECHECKED
        ? Job.of(() -> lines)
        : delimited(text)
            .map(
                table ->
                    table.isWholeList()
                            && !table.readings().isEmpty()
                            && table.order() < draft.matrix().order()
                        ? table
                        : lines)
            .orElse(unused -> lines);
  }

  /**
   * Reads the text as a table, with the separator that suits it best. If the text was split at
   * blanks, other ways to split it may be tried too: into lined-up columns, or into one cell for
   * each character.
   */
  private Job<ReadAttempt> delimited(String text) {
    return TextColumns.split(text, DelimitedText.separator(text))
        .spanning(0, 0.4)
        .then(
            table ->
                TableReader.read(table, options)
                    .spanning(0.4, 1)
                    .then(
                        outcome ->
                            !table.spaced || options.layout() != null
                                ? Job.of(() -> outcome)
                                : splitAgain(text, table, outcome)))
        .map(TableReader.Outcome::attempt);
  }

  private Job<TableReader.Outcome> splitAgain(
      String text, Table words, TableReader.Outcome outcome) {
    // Names of several words leave words over in a list, unless it is split at its wider gaps.
    boolean wordsOver = outcome.attempt().asks() || outcome.attempt().chosen() >= 0;
    Optional<Layout.Separator> other =
        !outcome.fits()
            ? TextColumns.alternative(words)
            : Optional.of(Layout.Separator.ALIGNED)
                .filter(unused -> wordsOver && text.contains("  "));
    Job<TableReader.Outcome> best =
        other.isEmpty()
            ? Job.of(() -> outcome)
            : TextColumns.split(text, other.get())
                .then(again -> TableReader.read(again, options))
                .map(
                    second ->
                        (outcome.fits()
                                ? second.attempt().isWholeList()
                                    && second.attempt().readings().isEmpty()
                                : second.fits())
                            ? second
                            : outcome)
                .orElse(unused -> outcome);
    // An empty cell vanishes between blanks, and what is left may still fit some layout.
    return text.length() > LONGEST_RECHECKED || !text.contains("  ")
        ? best
        : best.then(
            first ->
                TextColumns.split(text, Layout.Separator.ALIGNED)
                    .then(aligned -> TableReader.checked(aligned, options))
                    .map(first::correctedBy));
  }

  private Job<ReadAttempt> table(Job<Table> split) {
    return split
        .spanning(0, 0.4)
        .then(table -> TableReader.read(table, options).spanning(0.4, 1))
        .map(TableReader.Outcome::attempt);
  }

  private Job<ReadAttempt> judged(Job<Results> job) {
    return job.spanning(0, 0.8)
        .then(
            results ->
                results
                    .judge(options.majority())
                    .map(ReadAttempt::of)
                    .orElse(ReadAttempt::refused)
                    .spanning(0.8, 1));
  }

  /**
   * Records how many tournaments the input holds, and returns the index of the one that the options
   * ask for. Throws if there is no tournament with that index.
   */
  private int oneOf(int tournaments) {
    count = tournaments;
    checkIndex();
    if (count > 1) {
      notes.add(
          "The input holds "
              + Words.number(count)
              + " tournaments; this is the "
              + Words.ordinal(options.index() + 1)
              + ".");
    }
    return options.index();
  }

  private void checkIndex() {
    if (options.index() < 0 || options.index() >= Math.max(count, indexes)) {
      throw new IllegalArgumentException(
          "The input holds "
              + Words.count(count, "tournament")
              + "; choose from 1 to "
              + count
              + ".");
    }
  }
}
