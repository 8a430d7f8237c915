package tournamentlab.library.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What sentences and figures call the players: their names, or numbers from 1. */
public final class Names {
  public static final Names NONE = new Names(null);
  private static final int MOST_LISTED = 12;

  private final @Nullable List<String> names;

  private Names(@Nullable List<String> names) {
    this.names = names;
  }

  /** The given names; numbers when there are none. */
  public static Names of(@Nullable List<String> names) {
    return names == null ? NONE : new Names(FixedList.of(names));
  }

  /** The given names, which must be one per player; numbers when there are none. */
  public static Names of(@Nullable List<String> names, int order) {
    if (names == null) {
      return NONE;
    }
    if (names.size() != order) {
      throw new IllegalArgumentException(
          "There are "
              + Words.count(names.size(), "name")
              + " for "
              + Words.count(order, "player")
              + ".");
    }
    return of(names);
  }

  public @Nullable List<String> list() {
    return names;
  }

  public boolean given() {
    return names != null;
  }

  /** These names if they suit that many players, otherwise numbers. */
  public Names forOrder(int order) {
    return names != null && names.size() == order ? this : NONE;
  }

  /** "3" or "Oslo". */
  public String label(int player) {
    return names == null ? Integer.toString(player + 1) : names.get(player);
  }

  /** "players 2, 5 and 6" or "Oslo and Lima". */
  public String inSentence(int... players) {
    return phrase("player", players);
  }

  /** As {@link #inSentence}, to open a sentence. */
  public String opening(int... players) {
    return phrase("Player", players);
  }

  /** "3→1→2", back to the start when {@code closed}. */
  public String chain(int[] players, boolean closed) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < players.length + (closed ? 1 : 0); i++) {
      text.append(i == 0 ? "" : given() ? " → " : "→").append(label(players[i % players.length]));
    }
    return text.toString();
  }

  private String phrase(String noun, int[] players) {
    if (players.length == 0) {
      return "nobody";
    }
    int listed = players.length > MOST_LISTED ? MOST_LISTED - 2 : players.length;
    List<String> items = new ArrayList<>();
    for (int i = 0; i < listed; i++) {
      items.add(label(players[i]));
    }
    if (listed < players.length) {
      items.add(Words.number(players.length - listed) + " others");
    }
    return (given() ? "" : noun + (players.length == 1 ? " " : "s ")) + Words.list(items);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Names that && Objects.equals(names, that.names);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(names);
  }
}
