// Compiled against the declarations, and then run: whatever they allow must work.
import * as lab from 'tournament-lab';

const arrayLike: ArrayLike<number> = {length: 3, 0: 1, 1: 1, 2: 1};
const size: bigint = lab.count('ordinary', arrayLike);
const from: lab.Matrix = lab.construct('ordinary', new Uint8Array([1, 1, 1]));
const rows: lab.MatrixInput = from.map((row) => ({...row, length: row.length}));
const [move] = lab.moves('ordinary', rows);
const path = lab.path('ordinary', rows, lab.apply('ordinary', rows, move), {shortest: true});
const verdict = lab.check('ordinary', [0, 0, 3] as const);
const text = lab.write('csv', rows, {names: ['a', 'b', 'c'] as const});
console.log(size, path.moves.length, verdict.exists ? 0 : verdict.players.length, lab.readMatrix(text).names?.join(''));

export function neverCalled() {
  // @ts-expect-error There is no such family.
  lab.count('round', [0]);
}
