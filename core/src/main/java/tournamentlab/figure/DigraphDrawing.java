package tournamentlab.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;

/**
 * Draws a tournament as arrows between players on a circle, and finds what lies under a pointer.
 */
public final class DigraphDrawing {
  /** Above this order a figure is dense, and its labels are smaller. */
  public static final int LARGEST_SPARSE = 12;

  private static final int LARGEST_SCORED = 20;
  private static final double RADIUS = 150;

  /**
   * A player further than this share of the radius from the vertical axis has its words beside it.
   */
  private static final double BESIDE = 0.25;

  private final int[] players;
  private final int count;
  private final List<String> names;
  private final Ring ring;
  private final ArcsDrawing arcs;
  private final NodeCache cache;
  private final boolean scored;

  /** The blank edge of a file. On the page, the styles give one. */
  private final int margin;

  /** Whether the scores are written with the word "wins", or as bare numbers with a key. */
  private final boolean inWords;

  /** How far from the middle of a player its name and score begin. */
  private final double gap;

  /**
   * Prepares to draw the given players on the page. They must be in ascending order. The drawing
   * can then be used for any picture with the same {@link Picture#layout} as this one.
   */
  public DigraphDrawing(Picture picture, int[] players, int longestName) {
    this(picture, players, longestName, false);
  }

  DigraphDrawing(Picture picture, int[] players, int longestName, boolean forFile) {
    this.players = players;
    this.count = players.length;
    this.names = picture.fittedLabels(longestName);
    boolean mirrored =
        Arrays.equals(Ints.reversed(players), Ints.map(players, p -> picture.order() - 1 - p));
    CircleLayout layout =
        mirrored && count == picture.order()
            ? CircleLayout.of(picture)
            : new CircleLayout(
                mirrored ? picture.family().symmetry() : Symmetry.NONE, count, false);
    int inRing = layout.extra() ? count - 1 : count;
    boolean bare = picture.omits(Picture.Omission.SCORES);
    this.ring =
        new Ring(
            layout,
            RADIUS,
            Math.min(
                inRing > 20 ? 12 : inRing > 12 ? 14 : bare ? 22 : inRing > 9 ? 16 : 18,
                420.0 / inRing));
    this.arcs = new ArcsDrawing(ring, players, forFile);
    this.cache = new NodeCache(count);
    this.margin = forFile ? 8 : 0;
    this.scored = !bare && picture.hasScores() && (count <= LARGEST_SCORED || !picture.directed());
    this.inWords = count <= LARGEST_SPARSE && !picture.omits(Picture.Omission.THE_WORD_WINS);
    this.gap =
        ring.dot() * (picture.family().hasLoops() ? 2.55 : 1)
            + (scored || picture.names().given() ? 7 : 3);
  }

  public Node draw(Picture picture) {
    boolean dense = count > LARGEST_SPARSE;
    boolean named = picture.names().given();
    double scoreWidth = inWords || picture.hasTargets() ? 49 : 18;
    double score = scored ? scoreWidth : 0;
    double across = RADIUS + ring.dot() + 3;
    double up = across - (count <= 2 ? RADIUS / 2 : 0);
    for (int place = 0; place < count; place++) {
      double name = named ? 0.56 * (dense ? 13 : 16) * names.get(players[place]).length() : 0;
      double x = Math.abs(ring.layout().x(place));
      double y = Math.abs(ring.layout().y(place));
      // In a dense ring the names run outwards. Otherwise they are level, beside the player or
      // centred over it.
      boolean radial = dense && named;
      across =
          Math.max(
              across,
              radial
                  ? (RADIUS + gap + name + score) * x
                  : (RADIUS + gap) * x + Math.max(name, score) / (x > BESIDE ? 1 : 2));
      up =
          Math.max(
              up,
              radial
                  ? (RADIUS + gap + name + score) * y
                  : (RADIUS + gap) * y + (named ? 18 : 0) + (scored ? 18 : 0));
    }
    across += margin;
    up += margin;
    double foot = up + 9;
    boolean middled =
        count > 1
            && (scored || named)
            && IntStream.range(0, count).anyMatch(ring.layout()::inMiddle);
    double keyAt = foot + (middled ? 20 : 0);
    boolean keyed = scored && !inWords;
    Node dots = new Node("g", "");
    for (int a = 0; a < count; a++) {
      int place = a;
      String label = scored ? picture.scoreLabel(players[a], inWords) : "";
      dots.add(
          cache.get(
              a,
              picture.highlights().ofPlayer(players[a]) + label,
              () -> player(picture, place, label, foot)));
    }
    // The key changes with the layout. The page then fades the new arcs in, while the players glide
    // to their new places.
    Node games =
        new Node("g", "games")
            .set("data-key", ring.layout().symmetry().name() + count)
            .add(
                ring.layout().symmetry() == Symmetry.HANKEL
                    ? Node.path(
                        "axis", "M" + Node.point(0, -RADIUS) + "V" + (int) (RADIUS + ring.dot()))
                    : null)
            .add(arcs.draw(picture));
    return Node.svg("figure digraph", -across, -up, 2 * across, up + keyAt + (keyed ? 9 : -9))
        .add(games)
        .add(dots)
        .add(keyed ? key(keyAt) : null);
  }

  /**
   * Says what the bare numbers are. It has a label that is "score" alone and one that is empty,
   * because released files had both, and a file keeps its labels.
   */
  private static Node key(double y) {
    return new Node("g", "")
        .add(Node.label("quiet end", 42, y, 13, "Beside each player is its"))
        .add(Node.label("quiet start", 46, y, 13, "score"))
        .add(Node.label("", 0, y, 13, ""));
  }

  /**
   * Draws a player with its name and score. {@code foot} is the height of the line below the ring.
   */
  private Node player(Picture picture, int place, String score, double foot) {
    PlayerDrawing drawing =
        new PlayerDrawing(picture, players[place], ring.x(place), ring.y(place), ring.dot());
    String name = picture.names().given() ? names.get(players[place]) : "";
    double x = ring.layout().x(place);
    double y = ring.layout().y(place);
    if (ring.layout().inMiddle(place)) {
      // The words for the player in the middle go below the whole figure, because next to the
      // player they would lie across the arcs.
      String words = name.isEmpty() || score.isEmpty() ? name + score : name + ", " + score;
      return drawing
          .scored(
              count == 1 || words.isEmpty() ? words : "In the middle: " + words,
              "",
              Node.frame(0, count == 1 ? gap + 9 : foot, 0))
          .node();
    }
    if (count > LARGEST_SPARSE && !name.isEmpty()) {
      return drawing
          .named(
              score.isEmpty() ? name : x < 0 ? name + " · " + score : score + " · " + name,
              x < 0 ? "end" : "start",
              13,
              Node.frame(gap * x, gap * y, ring.layout().angle(place) + (x < 0 ? Math.PI : 0)))
          .node();
    }
    String side = x < -BESIDE ? "end" : x > BESIDE ? "start" : "";
    double apart = name.isEmpty() || score.isEmpty() ? 0 : 9;
    double middle = (gap + 8 + apart) * y;
    return drawing
        .named(name, side, 16, Node.frame(gap * x, middle - apart, 0))
        .scored(score, side, Node.frame(gap * x, middle + apart, 0))
        .node();
  }

  /** The player whose dot is at this point or within {@code slack} of it; otherwise −1. */
  public int playerAt(double x, double y, double slack) {
    int nearest = -1;
    double least = ring.dot() + slack;
    for (int place = 0; place < count; place++) {
      double distance = Math.hypot(ring.x(place) - x, ring.y(place) - y);
      if (distance < least) {
        least = distance;
        nearest = players[place];
      }
    }
    return nearest;
  }

  /**
   * The games that a pointer at this point may mean, the nearest first. Each is given as the cell
   * that holds its 1, or for a loop as its cell on the diagonal.
   *
   * @param reach how far from the point the nearest arc may be
   * @param doubt how much further than the nearest another arc may be, and still be listed
   */
  public List<Integer> gamesAt(Picture picture, double x, double y, double reach, double doubt) {
    Map<Integer, Double> distances = new HashMap<>();
    int n = picture.order();
    for (int a = 0; a < count; a++) {
      for (int b = a; b < count; b++) {
        int i = players[a];
        int j = players[b];
        boolean drawn =
            a == b
                ? Games.plays(picture.family(), n, i, i)
                : picture.drawsOne(i, j) || picture.drawsOne(j, i);
        double distance =
            drawn
                ? arcs.distance(a, b, !picture.highlights().ofCell(i, j).isEmpty(), x, y)
                : Double.MAX_VALUE;
        if (distance <= reach) {
          distances.put(picture.shows(i, j) ? i * n + j : j * n + i, distance);
        }
      }
    }
    List<Map.Entry<Integer, Double>> sorted = new ArrayList<>(distances.entrySet());
    sorted.sort((first, second) -> Double.compare(first.getValue(), second.getValue()));
    return sorted.stream()
        .filter(game -> game.getValue() <= sorted.get(0).getValue() + doubt)
        .map(Map.Entry::getKey)
        .toList();
  }
}
