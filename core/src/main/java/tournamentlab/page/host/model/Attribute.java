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
    /** A member of the saved state. A change starts again from the attributes. */
    MEMBER,
    /** No member itself, but a change starts again from the attributes too. */
    SETUP,
    /** Moves about in what is shown, and keeps the reader's work. */
    PLACE,
    /** No part of the state. */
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
