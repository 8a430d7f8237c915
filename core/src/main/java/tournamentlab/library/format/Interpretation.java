package tournamentlab.library.format;

import java.util.function.Supplier;

/** One way to read a table that accounts for all of it, and that way in a sentence. */
record Interpretation(String description, Supplier<Results> results) {}
