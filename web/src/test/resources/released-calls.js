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

  // How a digraph looks is not promised: it must have the same title and labels, and as many arcs.
  const drawsTheSame = (now, then) => {
    const [fresh, old] = [now, then].map(svg => new DOMParser().parseFromString(svg, 'image/svg+xml'));
    const words = svg => [...svg.querySelectorAll('title, text')].map(text => text.textContent);
    return words(old).every(word => words(fresh).includes(word))
      && fresh.querySelectorAll('path').length === old.querySelectorAll('path').length;
  };

  const holds = (call, then) =>
    call.startsWith('L.path(') ? run(call, {...lab, path: pathIsNoWorse(then)})
    : call.startsWith('L.ranking(') ? run(call, {...lab, ranking: rankingIsNoWorse(then)})
    : call.startsWith('L.write("svg-digraph"') ? drawsTheSame(run(call, lab), then)
    : keeps(run(call, lab), then);

  return lines.map(line => line.split('\t'))
    .filter(([call, result]) => !holds(call, JSON.parse(result)))
    .map(([call]) => call);
}
