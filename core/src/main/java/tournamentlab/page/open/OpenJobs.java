package tournamentlab.page.open;

import java.util.List;
import tournamentlab.operation.ReadMatrix;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Session;

/** The job behind Open's preview. */
public final class OpenJobs {
  private static final int LONGEST_READ_AT_ONCE = 10_000;

  private OpenJobs() {}

  public static List<Need<?>> needs(Session session) {
    ReadMatrix reading =
        session.dialogs().shown() == Dialog.OPEN ? session.dialogs().openForm().question() : null;
    return reading == null
        ? List.of()
        : List.of(Need.toShow(reading, reading.input().length() < LONGEST_READ_AT_ONCE));
  }
}
