package tournamentlab.web.dialogs;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;

import elemental2.dom.Event;
import elemental2.dom.HTMLInputElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.library.figure.MatrixFigure;
import tournamentlab.library.figure.Node;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.format.Decoder;
import tournamentlab.library.format.Json;
import tournamentlab.library.game.Transforms;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.library.switching.DifferencePath;
import tournamentlab.library.work.Engine;
import tournamentlab.library.work.Tasks;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.View;
import tournamentlab.result.Reading;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.jobs.Answer;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;
import tournamentlab.web.session.Lab;

/** Reads a pasted or chosen tournament, and previews it. Nothing changes until it is accepted. */
final class OpenDialog {
  private final Lab lab;
  private final Memo<Node> preview = new Memo<>();
  private String pasted = "";
  private String fileName = "";

  /** The file's bytes, four to a number, and how many there are. */
  private int[] file = new int[0];

  private int fileLength;
  private boolean majority;
  private boolean transpose;
  private String choice = "1";
  private String family = "";

  OpenDialog(Lab lab) {
    this.lab = lab;
  }

  /** Reads a file from the picker or from a drop. */
  void take(Event event) {
    JSObject chosen = Platform.file(event);
    if (chosen != null) {
      Limits.checkFileSize(Values.number(Values.get(chosen, "size")));
      Platform.read(
          chosen,
          buffer ->
              lab.run(
                  () ->
                      take(
                          Values.text(Values.get(chosen, "name")),
                          Objects.requireNonNull(Values.bytes(buffer)))),
          unused -> lab.run(() -> lab.notice = "The file could not be read."));
    }
  }

  private void take(String name, Int8Array bytes) {
    byte[] all = bytes.toJavaArray();
    String head = Decoder.head(all);
    if (head.contains(SavedState.FORMAT)) {
      restore(Decoder.decode(all, new ArrayList<>()));
      return;
    }
    paste("");
    fileName = name;
    fileLength = all.length;
    file = new int[(all.length + 3) / 4];
    Objects.requireNonNull(Values.bytes(org.teavm.jso.typedarrays.Int32Array.fromJavaArray(file)))
        .set(bytes);
  }

  private void restore(String json) {
    lab.edit(SavedState.restore(Json.parseObject(json)));
    lab.dialog = "";
  }

  private void paste(String text) {
    pasted = text;
    fileName = "";
    file = new int[0];
    majority = false;
    transpose = false;
    choice = "1";
    family = "";
    lab.notice = "";
  }

  Ui draw(boolean forB) {
    Ui field =
        input("textarea", "", pasted, this::paste)
            .with("rows", 7)
            .with("wrap", "off")
            .with("placeholder", "0 1 1\n0 0 1\n0 0 0");
    Ui picker =
        el("input", "")
            .with("type", "file")
            .on(
                "change",
                event -> {
                  take(event);
                  // So that choosing the same file again, after mending it, is a change.
                  ((HTMLInputElement) event.target).value = "";
                });
    return div(
        "columns",
        div(
            "stack",
            el("label", "above", "Paste a matrix, a table or a list of results", field),
            el("label", "", "Or choose a file, or drop one here", picker),
            p(
                "muted",
                "Spreadsheet cells, CSV, numpy, R, MATLAB, LaTeX, Markdown, DOT, digraph6 and JSON are read. A row holds a player's wins.")),
        div("stack preview", fileName.isEmpty() ? null : p("title", fileName), result(forB))
            .with("aria-live", "polite"));
  }

  private Ui result(boolean forB) {
    if (fileName.isEmpty() && Text.trim(pasted).isEmpty()) {
      return p("muted", "What was read will show here before anything changes.");
    }
    if (Json.isObject(pasted) && pasted.contains(SavedState.FORMAT)) {
      return div("row", button("primary", "Open this saved state", () -> restore(pasted)));
    }
    int index = (int) Text.number(Text.trim(choice)) - 1;
    Answer<Tasks.Opened> answer =
        lab.jobs.ask(
            "read",
            pasted.length() + 4 * file.length < 10_000,
            () ->
                Tasks.read(
                    fileName.isEmpty() ? pasted : null,
                    file,
                    fileLength,
                    majority,
                    index,
                    transpose),
            pasted,
            file,
            majority,
            index,
            transpose);
    Tasks.Opened opened = answer.value();
    boolean many = !choice.equals("1") || (opened != null && opened.reading().count() > 1);
    return div(
        "stack",
        opened != null
            ? summary(opened)
            : answer.running() ? p("muted", "Reading…") : p("error", answer.error()),
        div(
            "row",
            majority || answer.outcome() == Engine.Outcome.WIN_COUNTS
                ? checkbox("Take the majority winner", majority, () -> majority = !majority)
                : null,
            opened != null || transpose
                ? checkbox("Transpose: rows hold losses", transpose, () -> transpose = !transpose)
                : null,
            many
                ? el(
                    "label",
                    "",
                    "Tournament",
                    input("input", "short", choice, typed -> choice = typed)
                        .with("inputmode", "numeric"))
                : null),
        opened == null ? null : actions(opened, forB));
  }

  private Ui summary(Tasks.Opened opened) {
    Reading reading = opened.reading();
    Matrix matrix = reading.matrix();
    Picture picture =
        Picture.of(opened.families().get(0), matrix, Names.of(reading.names(), matrix.order()));
    List<String> families = new ArrayList<>();
    opened.families().forEach(each -> families.add(each.adjective()));
    Ui notes =
        div(
            "stack",
            p(
                "title",
                Words.count(matrix.order(), "player")
                    + "; scores "
                    + Words.shorten(Words.join(matrix.scores(), " "), 60)),
            p("", "Families: " + Words.list(families) + "."));
    reading.notes().forEach(note -> notes.add(p("muted", note)));
    Node figure =
        preview.get(
            () ->
                matrix.order() > 12
                    ? Pictures.thumbnail(matrix)
                    : new MatrixFigure(picture, 12).draw(picture).set("aria-hidden", "true"),
            matrix,
            picture.layout());
    return div("summary", figure, notes);
  }

  private Ui actions(Tasks.Opened opened, boolean forB) {
    List<String> choices = new ArrayList<>();
    opened.families().forEach(each -> Collections.addAll(choices, each.id(), each.adjective()));
    Scene scene = lab.scene();
    String usual =
        opened.families().contains(scene.family()) ? scene.family().id() : choices.get(0);
    Family chosen = Family.of(choices.contains(family) ? family : usual);
    Matrix matrix = opened.reading().matrix();
    Names names = Names.of(opened.reading().names(), matrix.order());
    Runnable asA =
        () -> {
          boolean sameClass =
              chosen == scene.family()
                  && !lab.state().stale()
                  && lab.state().exercise() == null
                  && Arrays.equals(matrix.scores(), scene.scores());
          PageState next =
              sameClass
                  ? lab.state().withScene(scene.withEnd(true, matrix).withNames(names))
                  : lab.state().withMember(chosen, matrix, names);
          accept(next.withView(next.view() == View.BUILD ? View.FACTS : next.view()));
        };
    Runnable asB =
        () -> {
          Matrix aligned = Transforms.align(matrix, names, scene.names());
          DifferencePath.requireOneClass(scene.family(), scene.from(), aligned, scene.names());
          accept(lab.state().withScene(scene.withEnd(false, aligned)).withView(View.SWITCH));
        };
    return div(
        "row",
        select("Family", choices, chosen.id(), id -> family = id),
        button(forB ? "" : "primary", "Open as A", asA),
        lab.state().exercise() == null ? button(forB ? "primary" : "", "Open as B", asB) : null);
  }

  private void accept(PageState next) {
    lab.edit(next);
    lab.dialog = "";
    paste("");
  }
}
