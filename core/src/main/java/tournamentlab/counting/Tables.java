package tournamentlab.counting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The memo tables of counting. Classes that share them share their work and their budget. */
final class Tables {
  final Budget budget = new Budget();
  private final Map<Rule, List<Level>> levels = new HashMap<>();

  Level level(Rule rule, int entrants) {
    List<Level> chain = levels.computeIfAbsent(rule, unused -> new ArrayList<>());
    while (chain.size() <= entrants) {
      chain.add(new Level(rule, chain.isEmpty() ? null : chain.get(chain.size() - 1), budget));
    }
    return chain.get(entrants);
  }
}
