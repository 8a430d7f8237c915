// Takes the lines of a release's calls.tsv, and returns the calls whose promise is broken.
lines => {
  const lab = TournamentLab;
  const run = (call, L) => Function('L', 'return ' + call)(L);

  const keeps = (now, then) =>
    Array.isArray(then) ? now?.length === then.length && then.every((item, i) => keeps(now[i], item))
    : then && typeof then === 'object' ? Object.keys(then).every(key => keeps(now?.[key], then[key]))
    : then === (typeof now === 'bigint' ? now + 'n' : now);

  const pathIsNoWorse = then => (family, from, to, options) => {
    const now = lab.path(family, from, to, options);
    return keeps(now.moves.reduce((matrix, move) => lab.apply(family, matrix, move), from), to)
      && now.moves.every(move => typeof move.label === 'string')
      && now.moves.length <= then.moves.length
      && now.lowerBound >= then.lowerBound
      && now.lowerBound <= now.moves.length
      && now.shortest === (now.lowerBound === now.moves.length);
  };

  const rankingIsNoWorse = then => matrix => {
    const now = lab.ranking(matrix);
    const upsets = now.order.flatMap((low, place) =>
      now.order.slice(0, place).filter(high => matrix[low - 1][high - 1]).map(high => [low, high]));
    return keeps([...now.order].sort(), [...then.order].sort())
      && keeps([...now.upsets].sort(), upsets.sort())
      && upsets.length <= then.upsets.length
      && (now.fewest || !then.fewest);
  };

  const holds = (call, then) =>
    call.startsWith('L.path(') ? run(call, {...lab, path: pathIsNoWorse(then)})
    : call.startsWith('L.ranking(') ? run(call, {...lab, ranking: rankingIsNoWorse(then)})
    : keeps(run(call, lab), then);

  return lines.map(line => line.split('\t'))
    .filter(([call, result]) => !holds(call, JSON.parse(result)))
    .map(([call]) => call);
}
