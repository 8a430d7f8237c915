package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import tournamentlab.format.ReadOptions;
import tournamentlab.library.support.Job;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.result.AmbiguousInputException;

/** Reads a tournament from text by the rule in docs/formats.md, in time linear in the text. */
public final class MatrixReader {
  private final List<String> notes = new ArrayList<>();
  private final ReadOptions options;
  private int count = 1;

  private MatrixReader(ReadOptions options) {
    this.options = options;
  }

  /** Reads text. Throws, naming the line or the pair, rather than guess. */
  public static Job<Draft> read(String text, ReadOptions options) {
    return new MatrixReader(options).draft(text);
  }

  /** As for text, after decoding the bytes of a file. */
  public static Job<Draft> read(byte[] bytes, ReadOptions options) {
    MatrixReader reader = new MatrixReader(options);
    return Decoder.decode(bytes, reader.notes)
        .spanning(0, 0.1)
        .then(text -> reader.draft(text).spanning(0.1, 1));
  }

  private Job<Draft> draft(String input) {
    Limits.checkFileSize(input.length());
    String text = PastedText.plain(input);
    if (Text.trim(text).isEmpty()) {
      throw new IllegalArgumentException(
          "There is nothing to read. Paste a matrix or choose a file.");
    }
    return sheet(text)
        .then(sheet -> sheet.isEmpty() ? results(text) : Job.of(() -> chosen(sheet)))
        .spanning(0, 0.8)
        .then(
            results -> {
              checkIndex();
              results.notes.addAll(0, notes);
              return results.judge(options.majority(), count).spanning(0.8, 1);
            });
  }

  /** A sheet whose headings repeat its names is one, whatever those names look like. */
  private static Job<List<Interpretation>> sheet(String text) {
    for (char delimiter : ",\t".toCharArray()) {
      if (text.charAt(0) == delimiter || text.startsWith(MatrixWriter.NAMES_CORNER + delimiter)) {
        return DelimitedText.split(text, delimiter).map(table -> new TableReader(table).byNames());
      }
    }
    return Job.of(List::of);
  }

  private Job<Results> results(String text) {
    if (Dot.opens(text)) {
      return Dot.Graphs.of(text, options.index())
          .then(
              graphs -> {
                oneOf(graphs.count());
                return graphs.results();
              });
    }
    return Json.isObject(text)
        ? Json.parsing(text).then(object -> json(object, text))
        : notJson(text);
  }

  private static Job<Results> json(Map<String, Object> object, String text) {
    String member = object.get("from") != null ? "from" : "matrix";
    if (object.get(member) == null) {
      ForeignFormats.refuse(text);
      throw new IllegalArgumentException(
          "The JSON has no member \"matrix\", which must be a list of rows.");
    }
    JsonForms.checkVersion(object.get("version"));
    return JsonForms.results(object.get(member), member, object.get("names"));
  }

  private Job<Results> notJson(String text) {
    List<Supplier<Job<Table>>> arrays = Latex.arrays(text);
    if (!arrays.isEmpty()) {
      return table(arrays.get(oneOf(arrays.size())).get());
    }
    ForeignFormats.refuse(text);
    List<Supplier<Job<Results>>> lines = NautyPrintouts.oneALine(text);
    if (!lines.isEmpty()) {
      return lines.get(oneOf(lines.size())).get();
    }
    List<String> graphs = NautyPrintouts.graphs(text);
    return afterOrder(
        graphs.isEmpty() ? text : graphs.get(oneOf(graphs.size())), !graphs.isEmpty());
  }

  private Job<Results> afterOrder(String whole, boolean fromShowg) {
    Job<Results> arcs = NautyPrintouts.arcs(whole, fromShowg);
    if (arcs != null) {
      return arcs;
    }
    int order = PastedText.statedOrder(whole);
    return unstated(order == 0 ? whole : PastedText.withoutFirstLine(whole))
        .map(
            results -> {
              if (order > 0 && order != results.order()) {
                throw new IllegalArgumentException(
                    "The first line gives the order "
                        + order
                        + ", but the results are those of "
                        + Words.count(results.order(), "player")
                        + ".");
              }
              return results;
            });
  }

  private Job<Results> unstated(String text) {
    Job<Results> neighbours = NautyPrintouts.neighbours(text);
    if (neighbours != null) {
      return neighbours;
    }
    Table banded = Printouts.rMatrix(text);
    Table printed = banded == null ? Printouts.brackets(text) : banded;
    if (printed != null) {
      return table(Job.of(() -> printed));
    }
    return GameLines.read(text)
        .then(lines -> lines.isPresent() ? Job.of(lines::get) : table(DelimitedText.split(text)));
  }

  private Job<Results> table(Job<Table> split) {
    return split.map(table -> chosen(new TableReader(table).readings()));
  }

  private Results chosen(List<Interpretation> readings) {
    if (readings.size() == 1) {
      return readings.get(0).results().get();
    }
    if (options.reading() < 0 || options.reading() >= readings.size()) {
      throw new AmbiguousInputException(
          readings.stream().map(Interpretation::description).toList());
    }
    notes.add(
        "The input can be read in "
            + readings.size()
            + " ways; the "
            + Words.ordinal(options.reading() + 1)
            + " was chosen.");
    return readings.get(options.reading()).results().get();
  }

  /** The place of the tournament that the options ask for, among so many in the input. */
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
