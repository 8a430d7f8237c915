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
import tournamentlab.io.read.syntax.Latex;
import tournamentlab.io.read.syntax.NautyPrintouts;
import tournamentlab.io.read.syntax.PastedText;
import tournamentlab.io.read.syntax.Printouts;
import tournamentlab.io.read.syntax.TextColumns;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Finds out what kind of input a text is, and hands it to the reader for that kind. The time taken
 * is linear in the length of the text.
 */
public final class MatrixReader {
  private final List<String> notes = new ArrayList<>();
  private final ReadOptions options;
  private int count = 1;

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
                "The headings do not settle how to read this, so it was read by the position of its columns.");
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
    List<Supplier<Job<Table>>> arrays = Latex.arrays(text);
    if (!arrays.isEmpty()) {
      return table(arrays.get(oneOf(arrays.size())).get());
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

  private static Job<Results> json(Map<String, Object> object, String text) {
    String member = object.get("from") != null ? "from" : "matrix";
    if (object.get(member) == null) {
      ForeignFormats.refuse(text);
      throw new IllegalArgumentException(
          "The JSON has no member \"matrix\", which must be a list of rows.");
    }
    JsonForms.checkVersion(object.get("version"));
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
            "Each line is a tournament of its own: its upper triangle, as gentourng writes it.",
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
    Job<Results> arcs = NautyPrintouts.arcs(whole, fromShowg);
    if (arcs != null) {
      return judged(arcs);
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
    return GameLines.read(text)
        .spanning(0, 0.8)
        .then(lines -> lines.isPresent() ? judged(Job.of(lines::get)) : delimited(text));
  }

  /**
   * Reads the text as a table, with the separator that suits it best. If the text was split at
   * blanks and no layout fits, a second way to split it may be tried: into lined-up columns, or
   * into one cell for each character.
   */
  private Job<ReadAttempt> delimited(String text) {
    return TextColumns.split(text, DelimitedText.separator(text))
        .spanning(0, 0.4)
        .then(
            table ->
                TableReader.read(table, options)
                    .spanning(0.4, 1)
                    .then(
                        outcome -> {
                          Optional<Layout.Separator> other =
                              outcome.fits() || !table.spaced || options.layout() != null
                                  ? Optional.empty()
                                  : TextColumns.alternative(table);
                          return other.isEmpty()
                              ? Job.of(outcome::attempt)
                              : TextColumns.split(text, other.get())
                                  .then(again -> TableReader.read(again, options))
                                  .map(
                                      second ->
                                          second.fits() ? second.attempt() : outcome.attempt())
                                  .orElse(unused -> outcome.attempt());
                        }));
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
    if (options.index() < 0 || options.index() >= count) {
      throw new IllegalArgumentException(
          "The input holds "
              + Words.count(count, "tournament")
              + "; choose from 1 to "
              + count
              + ".");
    }
  }
}
