// Takes the lines of a release's calls.tsv, and returns the calls whose promise is broken.
async lines => {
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
      && now.shortest === (now.lowerBound === now.moves.length)
      && (!then.cycles || now.cycles.reduce((sum, cycle) => sum + cycle.moves, 0) === now.moves.length);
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

  // How a digraph looks is not promised. It must have the same title and labels, and the same
  // players must point at the same players.
  const drawsTheSame = (now, then) => {
    const [fresh, old] = [now, then].map(readDigraph);
    return old.words.every(word => fresh.words.includes(word))
      && keeps(fresh.arcs, old.arcs)
      && fresh.otherLines <= old.otherLines;
  };

  const holds = async (call, then) =>
    call.startsWith('L.path(') ? run(call, {...lab, path: pathIsNoWorse(then)})
    : call.startsWith('L.ranking(') ? run(call, {...lab, ranking: rankingIsNoWorse(then)})
    : call.startsWith('L.write("svg-digraph"') ? drawsTheSame(run(call, lab), then)
    : keeps(await run(call, lab), then);

  const broken = [];
  for (const [call, result] of lines.map(line => line.split('\t'))) {
    if (!await holds(call, JSON.parse(result))) {
      broken.push(call);
    }
  }
  return broken;
}
