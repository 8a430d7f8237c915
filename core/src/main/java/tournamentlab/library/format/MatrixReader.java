package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import tournamentlab.format.ReadOptions;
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
  public static Draft read(String text, ReadOptions options) {
    return new MatrixReader(options).draft(text);
  }

  /** As for text, after decoding the bytes of a file. */
  public static Draft read(byte[] bytes, ReadOptions options) {
    MatrixReader reader = new MatrixReader(options);
    return reader.draft(Decoder.decode(bytes, reader.notes));
  }

  private Draft draft(String input) {
    Limits.checkFileSize(input.length());
    String text = PastedText.plain(input);
    if (Text.trim(text).isEmpty()) {
      throw new IllegalArgumentException(
          "There is nothing to read. Paste a matrix or choose a file.");
    }
    Results results = results(text);
    checkIndex();
    results.notes.addAll(0, notes);
    return results.judge(options.majority(), count);
  }

  private Results results(String text) {
    // A sheet whose headings repeat its names is one, whatever those names look like.
    for (char delimiter : ",\t".toCharArray()) {
      if (text.charAt(0) == delimiter || text.startsWith(MatrixWriter.NAMES_CORNER + delimiter)) {
        List<Interpretation> sheet =
            new TableReader(DelimitedText.split(text, delimiter)).byNames();
        if (!sheet.isEmpty()) {
          return chosen(sheet);
        }
      }
    }
    if (Dot.opens(text)) {
      return oneOf(Dot.graphs(text)).get();
    }
    Map<String, Object> object = Json.isObject(text) ? Json.parseObject(text) : null;
    String member = object != null && object.get("from") != null ? "from" : "matrix";
    if (object != null && object.get(member) != null) {
      JsonForms.checkVersion(object.get("version"));
      return JsonForms.results(object.get(member), member, object.get("names"));
    }
    List<Supplier<Table>> arrays = Latex.arrays(text);
    if (!arrays.isEmpty()) {
      return chosen(new TableReader(oneOf(arrays).get()).readings());
    }
    ForeignFormats.refuse(text);
    if (object != null) {
      throw new IllegalArgumentException(
          "The JSON has no member \"matrix\", which must be a list of rows.");
    }
    List<Supplier<Results>> lines = NautyPrintouts.oneALine(text);
    if (!lines.isEmpty()) {
      return oneOf(lines).get();
    }
    List<String> graphs = NautyPrintouts.graphs(text);
    return afterOrder(graphs.isEmpty() ? text : oneOf(graphs), !graphs.isEmpty());
  }

  private Results afterOrder(String whole, boolean fromShowg) {
    Results results = NautyPrintouts.arcs(whole, fromShowg);
    if (results != null) {
      return results;
    }
    int order = PastedText.statedOrder(whole);
    results = unstated(order == 0 ? whole : PastedText.withoutFirstLine(whole));
    if (order > 0 && order != results.order()) {
      throw new IllegalArgumentException(
          "The first line gives the order "
              + order
              + ", but the results are those of "
              + Words.count(results.order(), "player")
              + ".");
    }
    return results;
  }

  private Results unstated(String text) {
    Results results = NautyPrintouts.neighbours(text);
    if (results != null) {
      return results;
    }
    Table table = Printouts.rMatrix(text);
    table = table == null ? Printouts.brackets(text) : table;
    results = table == null ? GameLines.read(text) : null;
    return results != null
        ? results
        : chosen(new TableReader(table == null ? DelimitedText.split(text) : table).readings());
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

  /** The tournament that the options ask for, among those of the input. */
  private <T> T oneOf(List<T> tournaments) {
    count = tournaments.size();
    checkIndex();
    if (count > 1) {
      notes.add(
          "The input holds "
              + Words.number(count)
              + " tournaments; this is the "
              + Words.ordinal(options.index() + 1)
              + ".");
    }
    return tournaments.get(options.index());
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
