package tournamentlab.page.homework.model;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.support.Choice;

/**
 * The teacher's side of homework, under Exercises.
 *
 * @param draft the assignment that is being set, handed out or marked
 * @param earlier the draft before the last edit that lost something, or null
 * @param covered the exercise that was on screen before the teacher began to try the draft or read
 *     a student's work, to be put back afterwards; or null
 * @param stored the link of the draft that this tab last stored or read. Any other draft in the
 *     storage is another tab's
 */
public record Desk(
    Tab tab,
    Assignment draft,
    @Nullable Assignment earlier,
    Shelf shelf,
    WorksheetForm worksheet,
    TaskForm form,
    @Nullable Practice covered,
    String stored) {
  public static final Desk EMPTY =
      new Desk(
          Tab.PRACTISE,
          Assignment.EMPTY,
          null,
          Shelf.EMPTY,
          WorksheetForm.USUAL,
          TaskForm.USUAL,
          null,
          "");

  /** The pages of Exercises. */
  public enum Tab implements Choice {
    PRACTISE("Practise"),
    SET("Set homework"),
    HAND_OUT("Hand out"),
    MARK("Mark");

    private final String title;

    Tab(String title) {
      this.title = title;
    }

    @Override
    public String title() {
      return title;
    }
  }

  public Desk on(Tab other) {
    return new Desk(other, draft, earlier, shelf, worksheet, form, covered, stored);
  }

  /** With another draft, and the one that Undo is to bring back, if any. */
  public Desk withDraft(Assignment next, @Nullable Assignment undone) {
    return new Desk(tab, next, undone, shelf, worksheet, form, covered, stored);
  }

  public Desk with(Shelf next) {
    return new Desk(tab, draft, earlier, next, worksheet, form, covered, stored);
  }

  public Desk with(WorksheetForm next) {
    return new Desk(tab, draft, earlier, shelf, next, form, covered, stored);
  }

  public Desk covering(@Nullable Practice practice) {
    return new Desk(tab, draft, earlier, shelf, worksheet, form, practice, stored);
  }

  public Desk withStored(String link) {
    return new Desk(tab, draft, earlier, shelf, worksheet, form, covered, link);
  }

  public Desk with(TaskForm next) {
    return new Desk(tab, draft, earlier, shelf, worksheet, next, covered, stored);
  }
}
