package tournamentlab.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What sentences and figures call the players: their names, or numbers from 1. */
public final class Names {
  public static final Names NONE = new Names(null, 1);

  /** Numbers from 0, for messages about an input that numbers its players so. */
  public static final Names FROM_ZERO = new Names(null, 0);

  private static final int MOST_LISTED = 12;

  private final @Nullable List<String> names;
  private final int firstNumber;

  private Names(@Nullable List<String> names, int firstNumber) {
    this.names = names;
    this.firstNumber = firstNumber;
  }

  /** The given names; numbers when there are none. */
  public static Names of(@Nullable List<String> names) {
    return names == null ? NONE : new Names(FixedList.of(names), 1);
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
    return names == null ? Integer.toString(player + firstNumber) : names.get(player);
  }

  /**
   * As {@link #label}, but a name with right-to-left characters is wrapped in Unicode's isolate
   * characters, so that it cannot reorder the sentence around it.
   */
  public String isolated(int player) {
    String label = label(player);
    for (int at = 0; at < label.length(); at++) {
      char c = label.charAt(at);
      // Hebrew to Arabic, their presentation forms, the bidirectional controls, and the scripts of
      // plane 1.
      if ((c >= 0x590 && c <= 0x8FF)
          || (c >= 0xFB1D && c <= 0xFEFC)
          || c == 0x200F
          || (c >= 0x202A && c <= 0x202E)
          || (c >= 0x2066 && c <= 0x2069)
          || c == 0xD802
          || c == 0xD803
          || c == 0xD83A) {
        return "\u2068" + label.replace("\u2069", "") + "\u2069";
      }
    }
    return label;
  }

  /**
   * The names, each cut to at most {@code longest} characters. Names that would then look alike are
   * cut in the middle instead, so that their endings show. If they still look alike, they end in
   * their players' numbers.
   */
  public List<String> fitted(int longest) {
    List<String> full = Objects.requireNonNull(names);
    List<String> cut = full.stream().map(name -> Words.shorten(name, longest)).toList();
    for (int round = 0; round < 2; round++) {
      Map<String, Integer> uses = new HashMap<>();
      cut.forEach(name -> uses.put(name, uses.getOrDefault(name, 0) + 1));
      List<String> next = new ArrayList<>();
      for (int player = 0; player < full.size(); player++) {
        String name = full.get(player);
        int tail = name.length() - longest / 2;
        boolean alike = uses.getOrDefault(cut.get(player), 0) > 1 && name.length() > longest;
        String end =
            !alike
                ? ""
                : round > 0
                    ? Integer.toString(player + 1)
                    : name.substring(Character.isLowSurrogate(name.charAt(tail)) ? tail + 1 : tail);
        next.add(alike ? Words.shorten(name, longest - end.length()) + end : cut.get(player));
      }
      cut = next;
    }
    return cut;
  }

  /** All of these players, parted by commas. */
  public String listed(List<Integer> players) {
    return String.join(", ", players.stream().map(this::isolated).toList());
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
      text.append(i == 0 ? "" : given() ? " → " : "→")
          .append(isolated(players[i % players.length]));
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
      items.add(isolated(players[i]));
    }
    if (listed < players.length) {
      items.add(Words.number(players.length - listed) + " others");
    }
    return (given() ? "" : noun + (players.length == 1 ? " " : "s ")) + Words.list(items);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Names that
        && firstNumber == that.firstNumber
        && Objects.equals(names, that.names);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(names);
  }
}
