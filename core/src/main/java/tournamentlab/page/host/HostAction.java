package tournamentlab.page.host;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.page.host.model.Surroundings;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;

/** What the host's page and the browser do to an element. None of it is the student's work. */
public sealed interface HostAction extends Action {
  /** The element has entered a document; or, with null, left it. */
  record Connect(@Nullable Surroundings surroundings) implements HostAction {
    @Override
    public Session applyTo(Session session) {
      return session
          .withSurroundings(surroundings)
          .withPlayback(session.playback().paused())
          .withJobs(session.jobs().withRequest(null));
    }
  }

  /**
   * Applies the element's current attributes. {@code fragment} comes from the page's address, and
   * is loaded only on the first reading, by an element that has the window to itself.
   */
  record ReadAttributes(Map<Attribute, String> attributes, String fragment) implements HostAction {
    @Override
    public Session applyTo(Session session) {
      return new AttributeReader(attributes).apply(session, fragment);
    }
  }

  /**
   * The host has set the {@code state} property, which overrides the current attributes. If it is
   * set to null, the state is built from the attributes again.
   */
  record SetState(@Nullable PageState state, Map<Attribute, String> attributes)
      implements HostAction {
    @Override
    public Session applyTo(Session session) {
      AttributeReader reader = new AttributeReader(attributes);
      return state == null ? reader.applyAfresh(session) : reader.applyWith(session, state);
    }
  }

  /**
   * Back or Forward has led to this fragment. On the stand-alone page that counts as an ordinary
   * edit, so the history of Undo is kept.
   */
  record Navigate(String fragment) implements HostAction {
    @Override
    public Session applyTo(Session session) {
      Map<Attribute, String> attributes = session.embedding().applied();
      return attributes == null
          ? session
          : new AttributeReader(attributes).load(session, fragment, false);
    }
  }

  /**
   * The parent page's answer to SPLICE.getState. Work that was saved by version 1 has no {@code
   * earned}, which is then NaN.
   */
  record SavedWork(String messageId, String setting, String work, double earned)
      implements HostAction {
    @Override
    public Session applyTo(Session session) {
      return Splice.restored(session, this);
    }
  }

  /** The pause after a write to the address is over, so the address may be written again. */
  record AddressPauseOver(int serial) implements HostAction {
    @Override
    public Session applyTo(Session session) {
      return serial == session.published().pause()
          ? session.withPublished(session.published().unpaused())
          : session;
    }

    @Override
    public boolean redraws() {
      return false;
    }
  }

  /** The {@code state} property has been set to an assignment, which outranks the attributes. */
  record SetAssignment(Assignment assignment, Map<Attribute, String> attributes)
      implements HostAction {
    @Override
    public Session applyTo(Session session) {
      return new AttributeReader(attributes).applyWith(session, assignment);
    }
  }
}
