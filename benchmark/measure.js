// Times one call of the bundle in a fresh process.
// Usage: node --expose-gc measure.js BUNDLE CALL ARGUMENTS.json RUNS
// Prints the first run and the best run in ms, the megabytes that the result holds, and the peak
// megabytes of the process.
const [bundle, call, file, runs] = process.argv.slice(2);
const lab = require(bundle);
// The least that any call which returns a matrix must do: make its rows.
const extras = { rows: (n) => Array.from({ length: n }, () => new Array(n).fill(0)) };
const args = JSON.parse(require('fs').readFileSync(file, 'utf8'));

function used() {
  gc();
  return process.memoryUsage().heapUsed;
}

// On Linux maxRSS starts from the size of the JVM that forked this process, and VmHWM does not.
function peakKilobytes() {
  const status = process.platform === 'linux' ? require('fs').readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const times = [];
const before = used();
let result;
for (let run = 0; run < runs; run++) {
  result = null;
  // The bundle keeps the class that it counted last; this makes it forget.
  if (run > 0) lab.count('ordinary', [0]);
  const start = performance.now();
  try {
    result = (lab[call] ?? extras[call])(...args);
  } catch (refusal) {
    result = refusal;
  }
  times.push(performance.now() - start);
}
const held = Math.max(0, used() - before) / 2 ** 20;
console.log(times[0], Math.min(...times), held, peakKilobytes() / 1024, result instanceof Error ? result.message : '');
