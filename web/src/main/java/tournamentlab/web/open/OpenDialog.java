package tournamentlab.web.open;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;

import elemental2.dom.Event;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.MatrixDrawing;
import tournamentlab.figure.Node;
import tournamentlab.figure.Picture;
import tournamentlab.io.read.ReadAttempt;
import tournamentlab.io.read.layout.Preview;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.operation.Input;
import tournamentlab.operation.ReadMatrix;
import tournamentlab.page.open.OpenAction.AcceptReading;
import tournamentlab.page.open.OpenAction.EditOpenForm;
import tournamentlab.page.open.OpenAction.OpenSavedState;
import tournamentlab.page.open.model.OpenForm;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.End;
import tournamentlab.page.state.Tournaments;
import tournamentlab.result.Reading;
import tournamentlab.support.Memo;
import tournamentlab.support.Names;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.widgets.FileIntake;
import tournamentlab.web.widgets.JobLine;

/** Reads a pasted or chosen tournament, and previews it. Nothing changes until it is accepted. */
public final class OpenDialog {
  private final Consumer<Event> takeFile;
  private final Function<String, Action> openAssignment;
  private final Memo<Node> preview = new Memo<>();
  private final Memo<Ui> outcome = new Memo<>();
  private final Memo<Ui> editor = new Memo<>();

  /**
   * The caller says what to do with a chosen file ({@code takeFile}) and with a pasted assignment
   * ({@code openAssignment}), because this dialog can open assignments as well as tournaments.
   */
  public OpenDialog(Consumer<Event> takeFile, Function<String, Action> openAssignment) {
    this.takeFile = takeFile;
    this.openAssignment = openAssignment;
  }

  public Ui draw(Session session) {
    OpenForm form = session.dialogs().openForm();
    ReadMatrix question = form.question();
    Answer<ReadMatrix.Opened> answer = question == null ? null : session.answerTo(question);
    ReadMatrix.Opened opened = answer == null ? null : answer.value();
    Preview table = opened == null ? form.choices().shown() : opened.attempt().preview();
    boolean read = opened != null && opened.attempt().settledDraft() != null;
    boolean roles = table != null && form.showsRoles(opened == null ? null : opened.attempt());
    Ui field =
        input(
                "textarea",
                "",
                form.input().text(),
                text -> new EditOpenForm(form.reading(Input.of(text), "")))
            .with("rows", roles ? 3 : 7)
            .with("wrap", "off")
            .with("placeholder", "0 1 1\n0 0 1\n0 0 0");
    Ui picker = FileIntake.picker(takeFile);
    return div(
        roles ? "open with-table" : "open",
        div(
            "stack input",
            el("label", "above", "Paste a matrix, a table or a list of results", field),
            el(
                "label",
                "file",
                form.fileName().isEmpty()
                    ? "Or choose a file, or drop one here"
                    : form.fileName() + ". Choose another file",
                picker),
            table != null || read
                ? null
                : p(
                    "muted",
                    "You can give a cross table, a list of games, or sentences such as “Ash beats Elm and Fir”. It may come from a spreadsheet, CSV, numpy, R, MATLAB, LaTeX, Markdown, DOT, nauty or JSON. In a table, each row holds one player's wins.")),
        div(
            "stack preview",
            div(
                    "stack verdict-of-reading",
                    answer == null ? nothingToRead(form) : reading(form, answer, table))
                .with("aria-live", "polite"),
            table == null || !roles
                ? null
                : editor.get(() -> LayoutEditor.draw(form, table, read), form, table, read),
            // Settling a large table is too much work to do at every drawing.
            answer == null
                ? null
                : outcome.get(
                    () -> outcome(form, opened, session),
                    form,
                    answer.ticket(),
                    answer.status(),
                    session.state())));
  }

  private Ui nothingToRead(OpenForm form) {
    if (form.holdsAssignment()) {
      return div(
          "row",
          button("primary", "Open this assignment", openAssignment.apply(form.input().text())));
    }
    return form.holdsSavedState()
        ? div(
            "row",
            button("primary", "Open this saved state", new OpenSavedState(form.input().text())))
        : p("muted", "What was read will show here before anything changes.");
  }

  /**
   * Says how reading the input went. It asks which way to read the input if there are several, or
   * says what is wrong with it, or shows one game as it was understood so that the user can check.
   */
  private static Ui reading(
      OpenForm form, Answer<ReadMatrix.Opened> answer, @Nullable Preview table) {
    ReadMatrix.Opened opened = answer.value();
    if (opened == null) {
      return div(
          "stack",
          answer.running() && answer.permille() < 0
              ? p("muted", "Reading…")
              : JobLine.of(answer, "Reading"));
    }
    ReadAttempt attempt = opened.attempt();
    Preview.Game example = table == null || attempt.asks() ? null : table.example();
    return div(
        "stack",
        readings(form, attempt),
        attempt.refusal().isEmpty() || attempt.asks()
            ? null
            : p(
                "error",
                attempt.refusal()
                    + (table == null || attempt.countsWins()
                        ? ""
                        : table.hasUnknownSymbols()
                            ? " Choose what each symbol means, above the table."
                            : " If the table was misunderstood, change a role in it.")),
        table == null || table.hasUnknownSymbols()
            ? null
            : LayoutEditor.skipFaultyLine(form, table),
        attempt.countsWins() || form.choices().options().majority()
            ? checkbox(
                "Take the majority winner",
                form.choices().options().majority(),
                new EditOpenForm(form.withChoices(form.choices().togglingMajority())))
            : null,
        example == null
            ? null
            : p(
                "example",
                el("b", "", example.sentence() + ". "),
                !form.showsRoles(attempt)
                    ? null
                    : span(
                        "muted",
                        table == null || table.symbols().isEmpty()
                            ? "If that is wrong, change a role in the table."
                            : "If that is wrong, change what a symbol means, or a role in the table.")));
  }

  private static @Nullable Ui readings(OpenForm form, ReadAttempt attempt) {
    List<String> readings = attempt.readings();
    if (readings.isEmpty()) {
      return null;
    }
    return div(
        "stack tight",
        attempt.doubt().isEmpty() ? null : p("warning doubt", attempt.doubt()),
        p("title", "This can be read in " + readings.size() + " ways. Which is meant?"),
        choice(
            "stack tight readings",
            "Ways to read it",
            IntStream.range(0, readings.size())
                .mapToObj(
                    at ->
                        new Option(
                            Integer.toString(at),
                            readings.get(at),
                            at == attempt.chosen(),
                            new EditOpenForm(
                                form.withChoices(
                                    form.choices().withReading(at, attempt.preview())))))
                .toList()));
  }

  private Ui outcome(OpenForm form, ReadMatrix.@Nullable Opened opened, Session session) {
    DraftTournament draft = opened == null ? null : opened.attempt().settledDraft();
    OpenForm.Ready ready = opened == null ? null : form.ready(opened);
    OpenForm.Choices choices = form.choices();
    ReadAttempt attempt = opened == null ? null : opened.attempt();
    boolean correcting = form.showsRoles(attempt);
    boolean many = !choices.number().equals("1") || (draft != null && draft.count() > 1);
    return div(
        "stack outcome",
        opened != null && opened.attempt().asks()
            ? p("muted", "To go on, choose one of the ways to read it, above.")
            : null,
        draft == null || draft.results().isComplete() ? null : SettlePanel.draw(draft, form),
        ready == null ? null : summary(ready),
        div(
            "row",
            (correcting && draft != null) || choices.transpose()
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
        ready == null ? null : actions(session, form, ready, correcting),
        correcting || attempt == null || (attempt.preview() == null && draft == null)
            ? null
            : div(
                "row",
                span("muted", attempt.asks() ? "None of these?" : "Not what you meant?"),
                link(
                    "Correct how it is read",
                    new EditOpenForm(form.showing(OpenForm.Detail.ROLES)))));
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
                    : new MatrixDrawing(picture, 12).draw(picture).set("aria-hidden", "true"),
            matrix,
            picture.layout());
    return div("summary", figure, notes);
  }

  /**
   * The button that opens the tournament. The family can be changed afterwards, so it is a choice
   * here only while correcting.
   */
  private static Ui actions(
      Session session, OpenForm form, OpenForm.Ready ready, boolean correcting) {
    List<Family> families = ready.families();
    Family chosen = form.familyAmong(families, session.state().drawnFamily());

    boolean hasA = session.state().subject() instanceof Tournaments;
    boolean asB = form.end() == End.B && hasA;
    return div(
        "stack",
        div(
            "row",
            button(
                "primary",
                asB ? "Open as B" : "Open this tournament",
                new AcceptReading(asB ? End.B : End.A)),
            correcting
                ? select(
                    "Family",
                    families.stream()
                        .map(
                            family ->
                                new Option(
                                    family.id(),
                                    family.adjective(),
                                    family == chosen,
                                    new EditOpenForm(form.withFamily(family))))
                        .toList())
                : null),
        !hasA || (!asB && ready.reading().matrix().order() != session.tournaments().order())
            ? null
            : div(
                "row",
                span(
                    "muted",
                    asB
                        ? "To start from it instead:"
                        : "To switch the tournament on screen into it:"),
                link(asB ? "Open as A" : "Open as B", new AcceptReading(asB ? End.A : End.B))));
  }
}
