package tournamentlab.page.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.support.Names;

/** What the page is about. There is a case for each thing that can be on the stage. */
public sealed interface Subject
    permits Tournaments, Subject.Awaited, Subject.Undrawable, Subject.Task {
  Names names();

  /**
   * The tournaments that are on the stage, or else were on it last; null if there have been none.
   * They are kept so that A, B and the path come back after a slip in typing, or after an exercise.
   */
  @Nullable Tournaments latest();

  /** Calls the method for this case. */
  <T> T match(Cases<T> cases);

  /**
   * A method for each case. It stands in for a switch over the sealed type, which Java 17 lacks.
   */
  interface Cases<T> {
    T tournaments(Tournaments subject);

    T awaited(Awaited subject);

    T undrawable(Undrawable subject);

    T task(Task subject);
  }

  /** The subject that answers a query. The latest tournaments do, if they are of its class. */
  static Subject of(Query query, Names names, @Nullable Tournaments latest) {
    if (!query.drawable()) {
      return new Undrawable(names, latest);
    }
    return latest != null
            && latest.family() == query.family()
            && Arrays.equals(latest.scores(), query.scores())
        ? latest
        : new Awaited(names, latest);
  }

  /** Feasible scores, whose first member a job has yet to build. */
  record Awaited(Names names, @Nullable Tournaments latest) implements Subject {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.awaited(this);
    }
  }

  /** Scores that are infeasible or too many to draw, or text that is not scores at all. */
  record Undrawable(Names names, @Nullable Tournaments latest) implements Subject {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.undrawable(this);
    }
  }

  /** An exercise, and the subject that it covers until the student leaves. */
  record Task(Practice practice, Subject covered) implements Subject {
    @Override
    public Names names() {
      return practice.names();
    }

    @Override
    public @Nullable Tournaments latest() {
      return covered.latest();
    }

    @Override
    public <T> T match(Cases<T> cases) {
      return cases.task(this);
    }
  }
}
