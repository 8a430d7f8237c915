// The baseline for counting: the same recurrence, written plainly with a Map and BigInt.
// Usage: node plain-count.js SCORES...   Prints the time in ms and the count.
const memo = new Map();

function choose(n, k) {
  return k === 0 ? 1n : (choose(n - 1, k - 1) * BigInt(n)) / BigInt(k);
}

function feasible(sorted) {
  let sum = 0;
  return sorted.every((score, k) => (sum += score) >= (k * (k + 1)) / 2);
}

// The lowest player beats some of each group of equal scores, and loses to the rest.
function count(sorted) {
  if (sorted.length <= 1) return 1n;
  const key = sorted.join();
  if (!memo.has(key)) {
    const play = (from, wins, rest, ways) => {
      if (from === sorted.length) return wins === 0 && feasible(rest) ? ways * count(rest) : 0n;
      let to = from;
      while (sorted[to] === sorted[from]) to++;
      let total = 0n;
      for (let beaten = Math.max(0, wins - (sorted.length - to)); beaten <= Math.min(wins, to - from); beaten++) {
        const group = sorted.slice(from, to).map((score, i) => (i < to - from - beaten ? score - 1 : score));
        total += play(to, wins - beaten, rest.concat(group), ways * choose(to - from, beaten));
      }
      return total;
    };
    memo.set(key, play(1, sorted[0], [], 1n));
  }
  return memo.get(key);
}

const start = performance.now();
const total = count(process.argv.slice(2).map(Number).sort((a, b) => a - b));
console.log(performance.now() - start, String(total));
