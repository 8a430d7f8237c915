package tournamentlab.library.work;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.SamplingMethod;
import tournamentlab.format.Format;
import tournamentlab.library.construction.Construction;
import tournamentlab.library.counting.ClassCache;
import tournamentlab.library.counting.CountedClass;
import tournamentlab.library.counting.Partner;
import tournamentlab.library.counting.Sampling;
import tournamentlab.library.counting.ScoreVectors;
import tournamentlab.library.counting.SwitchGraph;
import tournamentlab.library.facts.FactFinder;
import tournamentlab.library.figure.Exports;
import tournamentlab.library.figure.PathFormat;
import tournamentlab.library.figure.SwitchGraphFigure;
import tournamentlab.library.format.MatrixReader;
import tournamentlab.library.format.Nauty;
import tournamentlab.library.game.Transforms;
import tournamentlab.library.game.Validator;
import tournamentlab.library.support.Ids;
import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Job;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Natural;
import tournamentlab.library.switching.DifferencePath;
import tournamentlab.library.switching.ShortestPath;
import tournamentlab.result.Reading;

/** Turns each request of {@link Tasks} into the job that answers it. */
final class Services {
  private final ClassCache cache = new ClassCache();

  Job<Packet> job(Packet request) {
    String service = request.text();
    Family family = Family.of(request.text());
    Packet answer = new Packet();
    return switch (service) {
      case "construct" ->
          Job.of(() -> answer.putMatrix(Construction.member(family, request.ints())));
      case "partner" ->
          Partner.of(family, request.matrix(), request.number()).map(answer::putMatrix);
      case "path" -> {
        Matrix from = request.matrix();
        Matrix to = request.matrix();
        yield (request.flag()
                ? ShortestPath.between(family, from, to)
                : DifferencePath.between(family, from, to))
            .map(answer::putPath);
      }
      case "sample" ->
          new Sampling(
                  family,
                  request.ints(),
                  request.number(),
                  request.number(),
                  SamplingMethod.of(request.text()),
                  cache)
              .map(
                  sample ->
                      answer.putList(sample.matrices(), Packet::putMatrix).putFlag(sample.exact()));
      case "vectors" -> ScoreVectors.of(family, request.number()).map(Services::vectors);
      case "facts" -> Job.of(() -> FactsPacket.write(FactFinder.of(request.matrix(), family)));
      case "read" -> Job.of(() -> read(request));
      case "write" -> Job.of(() -> answer.put(write(family, request)));
      default -> {
        int[] scores = request.ints();
        yield cache
            .count(family, scores)
            .then(counted -> about(counted, service, family, scores.length, request));
      }
    };
  }

  private static Job<Packet> about(
      CountedClass counted, String service, Family family, int order, Packet request) {
    Packet answer = new Packet();
    return switch (service) {
      case "count" -> Job.of(() -> answer.put(counted.size().toString()));
      case "index" -> Job.of(() -> answer.put(counted.indexOf(request.matrix()).toString()));
      case "members" ->
          counted
              .members(Natural.parse(request.text()), request.number())
              .map(members -> answer.putList(members, Packet::putMatrix));
      case "listing" -> {
        int count = counted.size().atMost(request.number());
        Sampling.checkSize(count, order);
        yield Job.each(
                count, i -> Job.of(() -> Nauty.digraph6(counted.member(Natural.of(i))) + "\n"))
            .map(lines -> answer.put(String.join("", lines)));
      }
      default ->
          counted
              .members(Natural.ZERO, counted.size().atMost(SwitchGraph.MOST_MEMBERS))
              .map(members -> graph(SwitchGraph.of(family, members)));
    };
  }

  private static Packet graph(SwitchGraph graph) {
    return new Packet()
        .putList(graph.members(), Packet::putMatrix)
        .putList(
            graph.edges(), (out, edge) -> out.put(edge.from()).put(edge.to()).put(edge.kind().id()))
        .put(SwitchGraphFigure.layout(graph));
  }

  private static Packet vectors(List<ScoreVectors.Entry> entries) {
    IntList scores = new IntList();
    StringBuilder sizes = new StringBuilder();
    for (ScoreVectors.Entry entry : entries) {
      for (int score : entry.scores()) {
        scores.add(score);
      }
      sizes.append(entry.size().toString()).append(' ');
    }
    return new Packet().put(scores.toArray()).put(sizes.toString());
  }

  private static Packet read(Packet request) {
    boolean majority = request.flag();
    int choice = request.number();
    boolean transpose = request.flag();
    Reading reading;
    if (request.flag()) {
      byte[] bytes = new byte[request.number()];
      int[] words = request.ints();
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (words[i >> 2] >> (8 * (i & 3)));
      }
      reading = MatrixReader.read(bytes, majority, choice);
    } else {
      reading = MatrixReader.read(request.text(), majority, choice);
    }
    Matrix matrix = transpose ? Transforms.transpose(reading.matrix()) : reading.matrix();
    return new Packet()
        .putMatrix(matrix)
        .putList(reading.names(), Packet::put)
        .putList(reading.notes(), Packet::put)
        .put(reading.count())
        .putList(Validator.families(matrix), (out, family) -> out.put(family.id()));
  }

  private static String write(Family family, Packet request) {
    String format = request.text();
    Matrix matrix = request.matrix();
    Names names = Names.of(request.listOrNull(Packet::text), matrix.order());
    return request.flag()
        ? Exports.writePath(
            Ids.parse(PathFormat.values(), format.substring("path-".length()), "format"),
            family,
            matrix,
            request.path(),
            names)
        : Exports.write(Format.of(format), matrix, family, names);
  }
}
