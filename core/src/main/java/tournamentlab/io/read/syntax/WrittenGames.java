package tournamentlab.io.read.syntax;

import java.util.List;
import java.util.function.Supplier;
import tournamentlab.io.read.results.Results;
import tournamentlab.support.Job;

/**
 * Games that were read from lines of words, with all that was passed over on the way.
 *
 * @param results makes the results
 * @param remarks the titles and remarks around the games
 * @param attributes the names of networkx's attributes that were not used
 * @param scores the different scores that decided games, as they were written; empty unless every
 *     game has one
 */
public record WrittenGames(
    Supplier<Job<Results>> results,
    List<String> remarks,
    List<String> names,
    List<String> attributes,
    List<String> scores) {}
