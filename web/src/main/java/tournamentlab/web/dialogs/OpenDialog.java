package tournamentlab.web.dialogs;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;

import elemental2.dom.HTMLInputElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.library.figure.MatrixFigure;
import tournamentlab.library.figure.Node;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.operation.Input;
import tournamentlab.library.operation.ReadMatrix;
import tournamentlab.library.support.FixedList;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.page.action.Action;
import tournamentlab.page.action.OpenAction.AcceptReading;
import tournamentlab.page.action.OpenAction.EditOpenForm;
import tournamentlab.page.action.OpenAction.OpenSavedState;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.OpenForm;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.End;
import tournamentlab.result.Reading;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.transfer.FileIntake;

/** Reads a pasted or chosen tournament, and previews it. Nothing changes until it is accepted. */
final class OpenDialog {
  private final Consumer<Action> dispatcher;
  private final Memo<Node> preview = new Memo<>();

  OpenDialog(Consumer<Action> dispatcher) {
    this.dispatcher = dispatcher;
  }

  Ui draw(Session session) {
    OpenForm form = session.dialogs().openForm();
    Ui field =
        input(
                "textarea",
                "",
                form.input().text(),
                text -> new EditOpenForm(form.reading(Input.of(text), "")))
            .with("rows", 7)
            .with("wrap", "off")
            .with("placeholder", "0 1 1\n0 0 1\n0 0 0");
    Ui picker =
        el("input", "")
            .with("type", "file")
            .on(
                "change",
                event -> {
                  FileIntake.take(event, dispatcher);
                  // So that choosing the same file again, after mending it, is a change.
                  ((HTMLInputElement) event.target).value = "";
                  return null;
                });
    return div(
        "columns",
        div(
            "stack",
            el("label", "above", "Paste a matrix, a table or a list of results", field),
            el("label", "file", "Or choose a file, or drop one here", picker),
            p(
                "muted",
                "Spreadsheet cells, CSV, numpy, R, MATLAB, LaTeX, Markdown, DOT, digraph6 and JSON are read. A row holds a player's wins.")),
        div(
                "stack preview",
                form.fileName().isEmpty() ? null : p("title", form.fileName()),
                result(session, form))
            .with("aria-live", "polite"));
  }

  private Ui result(Session session, OpenForm form) {
    ReadMatrix question = form.question();
    if (question == null) {
      return form.holdsSavedState()
          ? div(
              "row",
              button("primary", "Open this saved state", new OpenSavedState(form.input().text())))
          : p("muted", "What was read will show here before anything changes.");
    }
    Answer<ReadMatrix.Opened> answer = session.answerTo(question);
    ReadMatrix.Opened opened = answer.value();
    boolean many = !form.number().equals("1") || (opened != null && opened.reading().count() > 1);
    return div(
        "stack",
        opened != null
            ? summary(opened)
            : answer.running() ? p("muted", "Reading…") : p("error", answer.error()),
        div(
            "row",
            form.majority() || answer.status() == Answer.Status.WIN_COUNTS
                ? checkbox(
                    "Take the majority winner",
                    form.majority(),
                    new EditOpenForm(form.withMajority(!form.majority())))
                : null,
            opened != null || form.transpose()
                ? checkbox(
                    "Transpose: rows hold losses",
                    form.transpose(),
                    new EditOpenForm(form.withTranspose(!form.transpose())))
                : null,
            many
                ? el(
                    "label",
                    "",
                    "Tournament",
                    input(
                            "input",
                            "short",
                            form.number(),
                            typed -> new EditOpenForm(form.withNumber(typed)))
                        .with("inputmode", "numeric"))
                : null),
        opened == null ? null : actions(session, form, opened.families()));
  }

  private Ui summary(ReadMatrix.Opened opened) {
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

  private static Ui actions(Session session, OpenForm form, List<Family> families) {
    Family chosen = form.familyAmong(families, session.scene().family());
    return div(
        "row",
        select(
            "Family",
            FixedList.map(
                families,
                family ->
                    new Option(
                        family.id(),
                        family.adjective(),
                        family == chosen,
                        new EditOpenForm(form.withFamily(family))))),
        button(form.end() == End.A ? "primary" : "", "Open as A", new AcceptReading(End.A)),
        session.state().practice() == null
            ? button(form.end() == End.B ? "primary" : "", "Open as B", new AcceptReading(End.B))
            : null);
  }
}
