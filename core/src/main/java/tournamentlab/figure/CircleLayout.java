package tournamentlab.figure;

import tournamentlab.family.Symmetry;

/**
 * Places the players on a circle of radius 1, with y pointing down, so that the family's symmetry
 * shows. Hankel mirror players face each other across the vertical axis. Skew-Hankel mirror players
 * stand at opposite ends of a diameter, and the centre player stands in the middle.
 *
 * @param extra whether place 0 is the extra player of Theorem 7. That player stands in the middle,
 *     so that the others keep the places that they would have without it
 */
record CircleLayout(Symmetry symmetry, int count, boolean extra) {
  static CircleLayout of(Picture picture) {
    return new CircleLayout(
        picture.family().symmetry(),
        picture.order(),
        picture.hasExtraPlayer() && picture.order() > 2);
  }

  boolean inMiddle(int place) {
    return count == 1
        || (extra && place == 0)
        || (symmetry == Symmetry.SKEW_HANKEL && 2 * place == count - 1);
  }

  /** The direction from the middle, in radians clockwise from the right. */
  double angle(int place) {
    if (extra) {
      return new CircleLayout(symmetry, count - 1, false).angle(place - 1);
    }
    int half = Math.max(1, count / 2);
    double turns =
        switch (symmetry) {
          case NONE -> count == 2 ? place / 2.0 - 0.25 : (double) place / count;
          case HANKEL -> (place - (count - 1) / 2.0) / count;
          case SKEW_HANKEL ->
              ((place < half ? place : half + count - 1 - place) + 0.5) / (2 * half) - 0.5;
        };
    return 2 * Math.PI * (count == 1 ? 0 : turns) - Math.PI / 2;
  }

  double x(int place) {
    return inMiddle(place) ? 0 : Math.cos(angle(place));
  }

  double y(int place) {
    return inMiddle(place) ? 0 : Math.sin(angle(place));
  }

  /** Whether a straight arc between the two would run through the player in the middle. */
  boolean mustBend(int place, int other) {
    return extra
        ? Math.min(place, other) > 0 && 2 * Math.abs(place - other) == count - 1
        : symmetry == Symmetry.SKEW_HANKEL && count % 2 == 1 && place + other == count - 1;
  }
}
