package tournamentlab.page.homework;

import tournamentlab.page.homework.model.Course;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;

/**
 * What a student is told about where their work is. No sentence claims a save that was not seen.
 */
public final class SaveWords {
  private SaveWords() {}

  /** What must be said on every page of the homework; empty while all is well. */
  public static String warning(Homework homework) {
    Course course = homework.course();
    if (course == null) {
      return homework.keptHere()
          ? ""
          : "This browser does not let the page keep your work. Before you leave, take your receipt under Hand in; you can go on from it later.";
    }
    String unkept =
        " This browser will not keep your work either, so take your receipt under "
            + lastPage(homework)
            + " before you leave.";
    return switch (course.connection()) {
      case ABSENT ->
          "The course system was not found, so it will get no mark. Open this from your course again, or give your teacher the receipt under Hand in."
              + (homework.keptHere() ? "" : unkept);
      case PREVIEW ->
          "This is a preview, so the course records no mark."
              + (homework.keptHere()
                  ? " What you do here, right or wrong, is kept in this browser and counts once you start the activity from the course."
                  : unkept);
      case REVIEW ->
          "This attempt is over, and the course has "
              + (course.held() < 0 ? "no mark" : held(course))
              + " for it."
              + review(homework, unkept);
      case OFFLINE ->
          "You are offline, so the course may not have your latest work."
              + (homework.keptHere()
                  ? " It is kept in this browser, and is sent when you are back online."
                  : unkept);
      case REFUSED ->
          "The course did not save your latest work."
              + (homework.keptHere()
                  ? " It is kept in this browser, and is sent again when you next open this from the course."
                  : unkept);
      case AWAITED, SENDING, FINISHED -> "";
    };
  }

  private static String review(Homework homework, String unkept) {
    Progress progress = homework.progress();
    if (progress != null && progress.allSolved() && isWithCourse(homework)) {
      return "";
    }
    return homework.keptHere()
        ? " For more work to count, start a new attempt from the course, in this browser, and it will begin with all that you have done. If the course offers none, give your teacher the receipt under Hand in."
        : unkept;
  }

  /** What the button that leads to the last page is called. */
  public static String lastPage(Homework homework) {
    return homework.isInCourse() ? "Finish" : "Hand in";
  }

  /** Whether a course system was seen to hold the student's whole mark. */
  public static boolean isWithCourse(Homework homework) {
    Course course = homework.course();
    Progress progress = homework.progress();
    return course != null && progress != null && course.holdsMarkOf(progress);
  }

  public static String seen(Course course) {
    return "The course has your mark, " + held(course) + ".";
  }

  /** What is known of a mark that has been sent since the page was opened. */
  public static String sent(Homework homework) {
    return "Your mark has been sent to the course, but this page cannot see whether it arrived. To be sure, open the activity again from the course"
        + (homework.keptHere()
            ? ", in this browser. This page then says what the course has, and sends whatever is missing."
            : ". This page then says what the course has. Take your receipt first, since this browser will not keep your work.");
  }

  private static String held(Course course) {
    return Progress.percent(course.held() / 100, 0) + "%";
  }
}
