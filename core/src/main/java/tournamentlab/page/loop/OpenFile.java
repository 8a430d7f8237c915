package tournamentlab.page.loop;

import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.marking.MarkingAction.TakeDeskFile;
import tournamentlab.page.open.OpenAction.TakeFile;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;

/**
 * A file that the user has chosen in Open or dropped on the lab. If the file is an assignment, it
 * goes to the teacher's desk; any other file goes to Open.
 */
public record OpenFile(String name, byte[] bytes) implements Action {
  @Override
  public Session applyTo(Session session) {
    return Decoder.head(bytes).contains(AssignmentFormat.FORMAT) || AssignmentFormat.isPage(bytes)
        ? new TakeDeskFile(name, bytes).applyTo(session)
        : new TakeFile(name, bytes).applyTo(session);
  }
}
