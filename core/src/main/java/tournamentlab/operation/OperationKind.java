package tournamentlab.operation;

import java.util.function.Function;

/** The kinds of {@link Operation}, so that a worker can tell which one a message holds. */
public enum OperationKind {
  CONSTRUCT,
  SHUFFLE,
  FIND_PATH,
  COUNT,
  MEMBER_AT,
  INDEX_OF,
  LIST_MEMBERS,
  WRITE_MEMBERS,
  DRAW_SAMPLE,
  LAY_OUT_GRAPH,
  LIST_VECTORS,
  FIND_FACTS,
  READ_MATRIX,
  WRITE_MATRIX,
  WRITE_PATH,
  WRITE_PICTURE,
  ESTIMATE_SIZE,
  LIST_CLASSES,
  FIND_ISOMORPHISM,
  RANK,
  OUTER;

  Packet request() {
    return new Packet().put(this);
  }

  /**
   * Reads an operation from the message that {@link Operation#request} made. The message of an
   * {@link OuterOperation} is passed to {@code outer} to be read.
   */
  public static Operation<?> read(Packet in, Function<Packet, Operation<?>> outer) {
    return switch (in.constant(values())) {
      case CONSTRUCT -> Construct.read(in);
      case SHUFFLE -> Shuffle.read(in);
      case FIND_PATH -> FindPath.read(in);
      case COUNT -> Count.read(in);
      case MEMBER_AT -> MemberAt.read(in);
      case INDEX_OF -> IndexOf.read(in);
      case LIST_MEMBERS -> ListMembers.read(in);
      case WRITE_MEMBERS -> WriteMembers.read(in);
      case DRAW_SAMPLE -> DrawSample.read(in);
      case LAY_OUT_GRAPH -> LayOutGraph.read(in);
      case LIST_VECTORS -> ListVectors.read(in);
      case FIND_FACTS -> FindFacts.read(in);
      case READ_MATRIX -> ReadMatrix.read(in);
      case WRITE_MATRIX -> WriteMatrix.read(in);
      case WRITE_PICTURE -> WritePicture.read(in);
      case ESTIMATE_SIZE -> EstimateSize.read(in);
      case LIST_CLASSES -> ListClasses.read(in);
      case FIND_ISOMORPHISM -> FindIsomorphism.read(in);
      case RANK -> Rank.read(in);
      case WRITE_PATH -> WritePath.read(in);
      case OUTER -> outer.apply(in);
    };
  }
}
