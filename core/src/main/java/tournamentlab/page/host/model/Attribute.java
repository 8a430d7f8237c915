package tournamentlab.page.host.model;

import tournamentlab.support.Ids;

/** The element's attributes. docs/embedding.md describes them. */
public enum Attribute {
  FAMILY(Role.MEMBER),
  SCORES(Role.MEMBER),
  FROM(Role.MEMBER),
  TO(Role.MEMBER),
  NAMES(Role.MEMBER),
  SEED(Role.MEMBER),
  EXERCISE(Role.MEMBER),
  ORDER(Role.MEMBER),
  STATE(Role.SETUP),
  SHOW(Role.SETUP),
  VIEW(Role.PLACE),
  STEP(Role.PLACE),
  BESIDE(Role.PLACE),
  THEME(Role.LOOK),
  CONTROLS(Role.LOOK),
  LAB(Role.LOOK),
  PAGE(Role.LOOK);

  /** What a change of an attribute does. */
  public enum Role {
    /**
     * The attribute is a member of the saved state. A change rebuilds the state from all the
     * attributes.
     */
    MEMBER,
    /** The attribute is not a member of the saved state, but a change also rebuilds the state. */
    SETUP,
    /**
     * The attribute picks a place in the current state, such as a step. A change keeps the user's
     * work.
     */
    PLACE,
    /** The attribute does not affect the state. It sets the look, such as the theme. */
    LOOK
  }

  private final Role role;

  Attribute(Role role) {
    this.role = role;
  }

  public Role role() {
    return role;
  }

  public String id() {
    return Ids.of(this);
  }
}
