package tournamentlab.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tournamentlab.Sweep;
import tournamentlab.TournamentLab;
import tournamentlab.io.read.OddTable;
import tournamentlab.result.Reading;

/**
 * Every table of {@link OddTable} that a release read rightly still gives its tournament. Each
 * release's record has a bit for each seed, in base64, which is set if it read that table rightly.
 */
class ReleasedTablesTest {
  static final int TABLES = 40_000;

  private final TournamentLab lab = new TournamentLab();

  @Test
  void theTablesAreThoseThatWereRecorded() {
    assertEquals(
        1760463645,
        IntStream.range(0, TABLES).mapToObj(seed -> new OddTable(seed).text).toList().hashCode());
  }

  @Test
  void whatAReleaseReadIsStillReadAndNothingElseIsMisreadUnasked() throws IOException {
    BitSet recorded = new BitSet();
    for (Path release : Releases.folders()) {
      recorded.or(
          BitSet.valueOf(
              Base64.getMimeDecoder().decode(Files.readString(release.resolve("tables.txt")))));
    }
    assertTrue(recorded.cardinality() > TABLES * 0.9);
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < Sweep.trials(TABLES); seed++) {
      OddTable table = new OddTable(seed);
      try {
        Reading reading = lab.readMatrix(table.text, false);
        boolean excused =
            !recorded.get(seed) && (!reading.readings().isEmpty() || table.hasInvisibleRow());
        if (!table.isReadAs(reading.matrix().toArray(), reading.names()) && !excused) {
          faults.add(seed + " is read as " + reading.matrix() + ":\n" + table.text);
        }
      } catch (IllegalArgumentException refusal) {
        if (recorded.get(seed)) {
          faults.add(seed + " is refused. " + refusal.getMessage() + "\n" + table.text);
        }
      }
    }
    assertEquals(List.of(), faults.stream().limit(10).toList(), faults.size() + " in all");
  }
}
