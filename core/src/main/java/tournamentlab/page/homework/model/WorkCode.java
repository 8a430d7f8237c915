package tournamentlab.page.homework.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.io.members.Packed;
import tournamentlab.math.game.Validator;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Checking;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.GivenTournament;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;

/** The work on a task in a few letters and digits. It leaves out the task, which must be known. */
final class WorkCode {
  private WorkCode() {}

  /** The code of this work. It is never empty, so that empty text can stand for no work. */
  static String write(Exercise work) {
    return switch (work.kind()) {
      case DECIDE -> decision((Decide) work);
      case BUILD -> "b" + Packed.matrix(((Build) work).current());
      case SWITCH -> "s" + Packed.moves(((Switch) work).moves(), work.scores().length);
      case KING, PATH -> picks((GivenTournament) work);
    };
  }

  private static String decision(Decide work) {
    Build witness = work.witness();
    String answer = letter(work.answer()) + players(work.picked());
    return witness == null || witness.current().equals(witness.unworked().current())
        ? answer
        : answer + ":" + Packed.matrix(witness.current());
  }

  private static String picks(GivenTournament work) {
    return (work.checking() == Checking.SUBMITTED ? "a" : "p") + players(work.picks());
  }

  private static String letter(Decide.Reply reply) {
    return switch (reply) {
      case NONE -> "u";
      case YES -> "y";
      case NO -> "n";
    };
  }

  private static String players(int[] players) {
    StringBuilder text = new StringBuilder();
    for (int player : players) {
      text.append(Packed.DIGITS.charAt(player));
    }
    return text.toString();
  }

  /** The task with this work. Throws unless the work could have been done on it. */
  static Exercise read(Exercise task, String code) {
    int n = task.scores().length;
    String body = code.substring(1);
    Exercise work =
        switch (task.kind()) {
          case DECIDE -> decided((Decide) task, code);
          case BUILD -> built(task, Packed.matrix(body));
          case SWITCH -> ((Switch) task).after(Packed.moves(body, n));
          case KING, PATH -> {
            GivenTournament picked =
                ((GivenTournament) task)
                    .after(
                        Ints.map(
                            Ints.range(body.length()),
                            at -> Packed.DIGITS.indexOf(body.charAt(at))));
            yield code.startsWith("a") ? picked.submitted() : picked;
          }
        };
    if (!write(work).equals(code)) {
      throw misfit();
    }
    return work;
  }

  private static Decide decided(Decide task, String code) {
    int colon = Text.indexOfAny(code, ":");
    String players = code.substring(Math.min(1, colon), colon);
    return new Decide(
        task.family(),
        task.scores(),
        Arrays.stream(Decide.Reply.values())
            .filter(reply -> code.startsWith(letter(reply)))
            .findFirst()
            .orElse(Decide.Reply.NONE),
        Ints.filter(
            Ints.range(task.scores().length),
            player -> players.indexOf(Packed.DIGITS.charAt(player)) >= 0),
        task.witness() == null || colon == code.length()
            ? task.witness()
            : built(task, Packed.matrix(code.substring(colon + 1))));
  }

  private static Build built(Exercise task, @Nullable Matrix matrix) {
    if (matrix == null || matrix.order() != task.scores().length) {
      throw misfit();
    }
    Validator.require(task.family(), matrix);
    return new Build(task.family(), task.scores(), matrix);
  }

  static IllegalArgumentException misfit() {
    return new IllegalArgumentException("Its work does not fit the tasks.");
  }
}
