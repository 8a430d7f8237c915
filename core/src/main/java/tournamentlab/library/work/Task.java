package tournamentlab.library.work;

import java.util.function.Function;

/** A request for the {@link Engine}, and the way to read its answer. */
public record Task<T>(Packet request, Function<Packet, T> answer) {}
