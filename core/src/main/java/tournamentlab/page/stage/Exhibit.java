package tournamentlab.page.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;

/**
 * One thing on the stage: a figure, or a tournament as its matrix and its digraph.
 *
 * @param title what it is called, where it needs telling from another; or empty
 * @param caption a sentence that says what it is, or empty
 */
public record Exhibit(Role role, List<Figure> figures, String title, String caption) {
  public Exhibit(Role role, List<Figure> figures) {
    this(role, figures, "", "");
  }

  /** What an exhibit's figures are pictures of. */
  public enum Role {
    /** The tournament on screen, or anything else about the scores. */
    MAIN(""),
    /** The tournament of earlier scores. It is dimmed, and can be neither used nor exported. */
    EARLIER(""),
    /** What the paper derives from the tournament on screen. */
    COMPANION(" beside it"),
    START(" of A"),
    GOAL(" of B");

    private final String suffix;

    Role(String suffix) {
      this.suffix = suffix;
    }

    /**
     * The name of such a figure in Export's list, which is the kind's title and the role's suffix.
     */
    public String name(FigureKind kind) {
      return kind.title() + suffix;
    }

    /** Whether the exhibit takes the main place, and does not merely go with another. */
    public boolean isCentral() {
      return this == MAIN || this == EARLIER;
    }
  }

  /** A list with one main exhibit that holds this figure; an empty list for null. */
  public static List<Exhibit> of(@Nullable Figure figure) {
    return figure == null ? List.of() : List.of(new Exhibit(Role.MAIN, List.of(figure)));
  }

  public boolean is(FigureKind kind) {
    return figures.stream().anyMatch(figure -> figure.kind() == kind);
  }
}
