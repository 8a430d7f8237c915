package tournamentlab.page.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.format.ReadOptions;
import tournamentlab.library.format.Json;
import tournamentlab.library.operation.Input;
import tournamentlab.library.operation.ReadMatrix;
import tournamentlab.library.support.Text;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.End;

/**
 * The Open dialog as it has been filled in.
 *
 * @param end the end that the dialog was opened for
 * @param fileName empty for pasted text
 * @param number which of several tournaments to read, as typed
 * @param family the family to open it in, if one was chosen
 */
public record OpenForm(
    End end,
    Input input,
    String fileName,
    boolean majority,
    boolean transpose,
    String number,
    @Nullable Family family) {
  static final OpenForm EMPTY = new OpenForm(End.A, Input.of(""), "", false, false, "1", null);

  /** The form with something else to read, which starts the options afresh. */
  public OpenForm reading(Input newInput, String newFileName) {
    return new OpenForm(end, newInput, newFileName, false, false, "1", null);
  }

  public OpenForm withEnd(End newEnd) {
    return new OpenForm(newEnd, input, fileName, majority, transpose, number, family);
  }

  public OpenForm withMajority(boolean on) {
    return new OpenForm(end, input, fileName, on, transpose, number, family);
  }

  public OpenForm withTranspose(boolean on) {
    return new OpenForm(end, input, fileName, majority, on, number, family);
  }

  public OpenForm withNumber(String typed) {
    return new OpenForm(end, input, fileName, majority, transpose, typed, family);
  }

  public OpenForm withFamily(Family chosen) {
    return new OpenForm(end, input, fileName, majority, transpose, number, chosen);
  }

  public boolean holdsSavedState() {
    return Json.isObject(input.text()) && input.text().contains(SavedState.FORMAT);
  }

  /** The reading to preview; null if there is no tournament to read. */
  public @Nullable ReadMatrix question() {
    if ((input.file() == null && Text.trim(input.text()).isEmpty()) || holdsSavedState()) {
      return null;
    }
    int index = (int) Text.number(Text.trim(number)) - 1;
    return new ReadMatrix(
        input, ReadOptions.DEFAULT.withMajority(majority).withIndex(index), transpose);
  }

  /** Of the families that fit: the chosen one, or else the one on screen, or else the first. */
  public Family familyAmong(List<Family> fitting, Family onScreen) {
    return family != null && fitting.contains(family)
        ? family
        : fitting.contains(onScreen) ? onScreen : fitting.get(0);
  }
}
