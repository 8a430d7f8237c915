package tournamentlab.page.open.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.format.Layout;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.json.Json;
import tournamentlab.io.read.ReadAttempt;
import tournamentlab.io.read.layout.Preview;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.math.game.Validator;
import tournamentlab.operation.Input;
import tournamentlab.operation.ReadMatrix;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.End;
import tournamentlab.result.Reading;
import tournamentlab.support.Text;

/**
 * The Open dialog as it has been filled in.
 *
 * @param end whether the dialog was opened to replace A or B
 * @param fileName empty for pasted text
 * @param settlement null until the user decides something about a pair that has no winner
 * @param family the family to open it in, if one was chosen
 * @param detail how much of the table the user has asked to see
 */
public record OpenForm(
    End end,
    Input input,
    String fileName,
    Choices choices,
    @Nullable Settlement settlement,
    @Nullable Family family,
    Detail detail) {
  public static final OpenForm EMPTY =
      new OpenForm(End.A, Input.of(""), "", Choices.NONE, null, null, Detail.PREVIEW);

  /** How much of the table is shown. */
  public enum Detail {
    PREVIEW,
    ROLES,
    ALL_ROWS
  }

  /**
   * How to read the input.
   *
   * @param number which of several tournaments to read, as typed
   * @param shown the preview of the table at the time of the user's last correction. It stays on
   *     screen while the input is being read again
   */
  public record Choices(
      ReadOptions options, boolean transpose, String number, @Nullable Preview shown) {
    static final Choices NONE = new Choices(ReadOptions.DEFAULT, false, "1", null);

    public Choices togglingMajority() {
      return new Choices(options.withMajority(!options.majority()), transpose, number, shown);
    }

    public Choices togglingTranspose() {
      return new Choices(options, !transpose, number, shown);
    }

    public Choices withNumber(String typed) {
      // The tournaments of one input need not be laid out alike.
      return new Choices(
          options.withLayout(null).withIndex((int) Text.number(Text.trim(typed)) - 1),
          transpose,
          typed,
          null);
    }

    public Choices withReading(int reading, @Nullable Preview onShow) {
      return new Choices(options.withReading(reading), transpose, number, onShow);
    }

    /**
     * The choices with a layout that the user has corrected. The layout replaces any choice among
     * ambiguous readings. Passing null drops the user's corrections.
     */
    public Choices withLayout(@Nullable Layout layout, Preview onShow) {
      return new Choices(options.withReading(-1).withLayout(layout), transpose, number, onShow);
    }
  }

  /** The form with something else to read, which starts the choices afresh. */
  public OpenForm reading(Input newInput, String newFileName) {
    return new OpenForm(end, newInput, newFileName, Choices.NONE, null, null, Detail.PREVIEW);
  }

  public OpenForm withEnd(End newEnd) {
    return new OpenForm(newEnd, input, fileName, choices, settlement, family, detail);
  }

  /**
   * The form with other choices. They may give a different table, so whatever the user had settled
   * about undecided pairs is dropped.
   */
  public OpenForm withChoices(Choices newChoices) {
    return new OpenForm(end, input, fileName, newChoices, null, family, detail);
  }

  public Settlement settlementOf(DraftTournament draft) {
    return settlement != null ? settlement : new Settlement(List.of(), draft.results());
  }

  public OpenForm withSettlement(Settlement settled) {
    return new OpenForm(end, input, fileName, choices, settled, family, detail);
  }

  public OpenForm withFamily(Family chosen) {
    return new OpenForm(end, input, fileName, choices, settlement, chosen, detail);
  }

  public OpenForm showing(Detail wanted) {
    return new OpenForm(end, input, fileName, choices, settlement, family, wanted);
  }

  /**
   * Whether the roles of the table's rows and columns are on show. They are once the user asks to
   * correct the reading, and while the table does not fit its layout.
   */
  public boolean showsRoles(@Nullable ReadAttempt attempt) {
    return detail != Detail.PREVIEW
        || choices.options().layout() != null
        || (attempt != null
            && !attempt.refusal().isEmpty()
            && !attempt.countsWins()
            && attempt.readings().isEmpty());
  }

  public boolean holdsSavedState() {
    return Json.isObject(input.text()) && SavedState.isNamedIn(input.text());
  }

  public boolean holdsAssignment() {
    return AssignmentFormat.isIn(input.text());
  }

  /**
   * The job that reads the input for the preview. It is null if the input is empty, or is a saved
   * state or an assignment.
   */
  public @Nullable ReadMatrix question() {
    return (input.file() == null && Text.trim(input.text()).isEmpty())
            || holdsSavedState()
            || holdsAssignment()
        ? null
        : new ReadMatrix(input, choices.options(), choices.transpose());
  }

  /** A tournament that is ready to be opened, and the families that it belongs to. */
  public record Ready(Reading reading, List<Family> families) {}

  /**
   * The tournament to open, given the answer to {@link #question}. It is null if the input could
   * not be read, or while the user still has to choose a reading or settle a pair.
   */
  public @Nullable Ready ready(ReadMatrix.Opened opened) {
    DraftTournament draft = opened.attempt().settledDraft();
    Reading reading = draft == null ? null : settlementOf(draft).applyTo(draft);
    return draft == null || reading == null
        ? null
        : new Ready(
            reading,
            draft.results().isComplete()
                ? opened.families()
                : Validator.families(reading.matrix()));
  }

  /**
   * The family to open the tournament in, out of those that fit it. This is the family that the
   * user chose if it fits, or else the family on screen if that fits, or else the first.
   */
  public Family familyAmong(List<Family> fitting, Family onScreen) {
    if (family != null && fitting.contains(family)) {
      return family;
    }
    return fitting.contains(onScreen) ? onScreen : fitting.get(0);
  }
}
