package tournamentlab.io.read.layout;

import java.util.Optional;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.io.read.results.Results;
import tournamentlab.support.Job;

/** The games of a table under a layout that the validator has passed. */
public sealed interface Extraction permits CrossTable, GameList {
  Sheet sheet();

  Job<Results> results();

  /**
   * Describes the layout in a sentence or two, so that the user can tell it from the other layouts
   * that fit.
   */
  String description();

  /**
   * One game that has a winner in this tournament, to show the user how the rows were understood.
   */
  Optional<Preview.Game> example(DraftTournament draft);
}
