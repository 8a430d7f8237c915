// Times `path` with `shortest` for many pairs, each once, in one process.
// Usage: node paths.js BUNDLE PAIRS.json   with PAIRS a list of [family, from, to]
// Prints a line for each pair: the ms, the moves and the lower bound.
const [bundle, file] = process.argv.slice(2);
const lab = require(bundle);

for (const [family, from, to] of JSON.parse(require('fs').readFileSync(file, 'utf8'))) {
  const start = performance.now();
  const path = lab.path(family, from, to, { shortest: true });
  console.log(performance.now() - start, path.moves.length, path.lowerBound);
}
