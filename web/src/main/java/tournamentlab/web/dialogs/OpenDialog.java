package tournamentlab.web.dialogs;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;

import elemental2.dom.HTMLInputElement;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.library.figure.MatrixFigure;
import tournamentlab.library.figure.Node;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.format.Draft;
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
import tournamentlab.web.views.JobLine;

/** Reads a pasted or chosen tournament, and previews it. Nothing changes until it is accepted. */
final class OpenDialog {
  private final Consumer<Action> dispatcher;
  private final Memo<Node> preview = new Memo<>();
  private final Memo<Ui> outcome = new Memo<>();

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
                "Cross tables and lists of games are read, from a spreadsheet, CSV, numpy, R, MATLAB, LaTeX, Markdown, DOT, nauty or JSON. A row holds a player's wins.")),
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
    // Settling a large table is too much work to do at every drawing.
    return outcome.get(
        () -> outcome(form, answer, session),
        form,
        answer.ticket(),
        answer.status(),
        answer.permille(),
        session.state());
  }

  private Ui outcome(OpenForm form, Answer<ReadMatrix.Opened> answer, Session session) {
    ReadMatrix.Opened opened = answer.value();
    Draft draft = opened == null ? null : opened.draft();
    OpenForm.Ready ready = opened == null ? null : form.ready(opened);
    OpenForm.Choices choices = form.choices();
    boolean majority = choices.options().majority();
    boolean many = !choices.number().equals("1") || (draft != null && draft.count() > 1);
    return div(
        "stack",
        readings(form, opened != null && draft == null ? opened.readings() : choices.readings()),
        opened != null
            ? null
            : answer.running() && answer.permille() < 0
                ? p("muted", "Reading…")
                : JobLine.of(answer, "Reading"),
        draft == null || draft.gaps().isEmpty() ? null : SettlePanel.draw(draft, form),
        ready == null ? null : summary(ready),
        div(
            "row",
            majority || answer.status() == Answer.Status.WIN_COUNTS
                ? checkbox(
                    "Take the majority winner",
                    majority,
                    new EditOpenForm(form.withChoices(choices.togglingMajority())))
                : null,
            draft != null || choices.transpose()
                ? checkbox(
                    "Transpose: rows hold losses",
                    choices.transpose(),
                    new EditOpenForm(form.withChoices(choices.togglingTranspose())))
                : null,
            many
                ? el(
                    "label",
                    "",
                    "Tournament",
                    input(
                            "input",
                            "short",
                            choices.number(),
                            typed -> new EditOpenForm(form.withChoices(choices.withNumber(typed))))
                        .with("inputmode", "numeric"))
                : null),
        ready == null ? null : actions(session, form, ready.families()));
  }

  private static @Nullable Ui readings(OpenForm form, List<String> readings) {
    if (readings.isEmpty()) {
      return null;
    }
    return div(
        "stack tight",
        p("title", "This can be read in " + readings.size() + " ways. Which is meant?"),
        choice(
            "stack tight readings",
            "Ways to read it",
            FixedList.computed(
                readings.size(),
                at ->
                    new Option(
                        Integer.toString(at),
                        readings.get(at),
                        at == form.choices().options().reading(),
                        new EditOpenForm(
                            form.withChoices(form.choices().withReading(at, readings)))))));
  }

  private Ui summary(OpenForm.Ready opened) {
    Reading reading = opened.reading();
    Matrix matrix = reading.matrix();
    Picture picture =
        Picture.of(opened.families().get(0), matrix, Names.of(reading.names(), matrix.order()));
    List<String> families = opened.families().stream().map(Family::adjective).toList();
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
            families.stream()
                .map(
                    family ->
                        new Option(
                            family.id(),
                            family.adjective(),
                            family == chosen,
                            new EditOpenForm(form.withFamily(family))))
                .toList()),
        button(form.end() == End.A ? "primary" : "", "Open as A", new AcceptReading(End.A)),
        session.state().practice() == null
            ? button(form.end() == End.B ? "primary" : "", "Open as B", new AcceptReading(End.B))
            : null,
        span("muted", "A is the tournament to look at; B is a second one to switch it into."));
  }
}
