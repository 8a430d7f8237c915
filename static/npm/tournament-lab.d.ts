/**
 * The script interface. Calls are synchronous and never change their inputs. Players count from 1.
 * Bad input throws an `Error` whose message names the cause.
 */
declare namespace TournamentLab {
  type Family =
    | 'ordinary' | 'loopy' | 'hankel' | 'hankel-loopy'
    | 'skew-hankel' | 'skew-hankel-loopy' | 'skew-hankel-h-loopy' | 'skew-hankel-doubly-loopy';

  type MoveKind =
    | 'three-cycle' | 'edge-loop' | 'hankel-pair' | 'hankel-three-cycle' | 'hankel-four-cycle'
    | 'skew-pair' | 'skew-four-cycle' | 'loop-swap';

  type Format =
    | 'text' | 'csv' | 'json' | 'latex' | 'tikz' | 'dot' | 'digraph6' | 'svg-matrix' | 'svg-digraph';

  /** Rows of 0s and 1s. A row holds a player's wins. */
  type Matrix = number[][];
  type MatrixInput = ReadonlyArray<ArrayLike<number>>;
  type Scores = ArrayLike<number>;

  /** `players` lists the cycle in the direction that it has before the move. */
  interface Move { kind: MoveKind; players: number[]; label?: string }

  type Verdict =
    | { exists: true; message: string }
    | { exists: false; message: string; players: number[]; nearest: number[] };

  interface Validation { valid: boolean; message: string; cells: [number, number][] }

  /** A cycle of the differing games, in A's direction, and how many of the path's moves undo it. */
  interface Cycle { kind: 'plain' | 'mirrored' | 'own-mirror' | 'loop-chain' | 'loop-swap'; players: number[]; moves: number }
  /** `shortest` is true only when it is proven. */
  interface Path { moves: Required<Move>[]; lowerBound: number; shortest: boolean; cycles: Cycle[] }

  interface Sample { matrices: Matrix[]; exact: boolean }

  interface Facts {
    families: Family[];
    scores: number[];
    losses: number[];
    columnSums: number[];
    /** Strongest first. */
    components: number[][];
    kings: number[];
    hamiltonianPath: number[] | null;
    hamiltonianCycle: number[] | null;
    /** False if a null above is not a proof; only for skew-Hankel members of over 16 players. */
    hamiltonianDecided: boolean;
    threeCycles: number;
    maxThreeCycles: number | null;
    /** Kendall's coefficient of consistence. */
    consistence: number | null;
    /** Landau's hierarchy index. */
    hierarchy: number | null;
    /** For each player, the row sum of the squared matrix, with loops left out. */
    twoStepWins: number[];
  }

  type ColumnRole =
    | 'skip' | 'winner' | 'loser' | 'first' | 'second' | 'first-score' | 'second-score' | 'first-result'
    | 'second-result' | 'draw' | 'void' | 'remark' | 'count' | 'name' | 'number' | 'games' | 'total';

  /** How a table is read. */
  interface Layout {
    separator: 'comma' | 'semicolon' | 'tab' | 'bar' | 'blanks' | 'aligned' | 'characters' | 'notation';
    kind: 'list' | 'cross-table';
    columns: ColumnRole[];
    /** By row, counted from 1 without empty lines and rules. Any other row holds results. */
    rows: Record<number, 'results' | 'headings' | 'skip'>;
    marks: Record<string, 'win' | 'loss' | 'draw' | 'no-game'>;
  }

  interface Reading {
    matrix: Matrix;
    names: string[] | null;
    /** What was assumed. */
    notes: string[];
    /** How many tournaments the input holds. */
    count: number;
    /** `null` if the input is no table. */
    layout: Layout | null;
    /** Only if the result rests on the position of columns: every way to read them, this one first. */
    readings?: string[];
  }

  /** What `readMatrix` throws. */
  interface ReadError extends Error {
    /** Every drawn, level or unplayed pair, in order. `matrix` has 0 in both cells of each. */
    undecided?: [number, number][];
    matrix?: Matrix;
    names?: string[] | null;
    /** The ways to read an ambiguous input; the option `reading` picks one, from 0. */
    readings?: string[];
    /** The layout that came nearest to reading a table. */
    layout?: Layout;
  }

  interface Estimate {
    /** `-Infinity` for an infeasible vector. */
    log10: number;
    /** The half-width of a 95% interval, as a share of the estimate. */
    relativeError: number;
    draws: number;
    /** False if the weights were too uneven for either number to be trusted. */
    reliable: boolean;
  }

  interface ScoreVector { scores: number[]; members: bigint }

  interface IsomorphismClass { matrix: Matrix; members: bigint; automorphisms: bigint }

  /** The players, best first; each upset as winner and loser; whether no order has fewer is proven. */
  interface Ranking { order: number[]; upsets: [number, number][]; fewest: boolean }

  type View = 'build' | 'switch' | 'explore' | 'facts';
  type ExerciseKind = 'decide' | 'build' | 'switch' | 'king' | 'path';

  /** What an element shows. docs/formats.md lists all the members; any may be left out. */
  interface State {
    family?: Family;
    scores?: readonly number[] | string;
    names?: readonly string[] | null;
    view?: View;
    step?: number;
    exercise?: ExerciseKind;
    [member: string]: unknown;
  }

  /** Homework. Each task is the state of an exercise; docs/formats.md has the rest. */
  interface Assignment {
    format: 'tournament-lab/assignment';
    /** Use 2, in which only a proof earns marks. Version 1 keeps its part marks. */
    version: 1 | 2;
    title: string;
    variants: boolean;
    tasks: readonly State[];
  }

  /** The element's attributes. As properties they read back as the attribute's text, or null. */
  interface Attributes {
    family: Family;
    scores: string | ArrayLike<number>;
    from: string | MatrixInput;
    to: string | MatrixInput;
    names: string | readonly string[];
    view: View;
    step: number | string;
    beside: string;
    seed: number | string;
    controls: 'full' | 'player' | 'none';
    show: string | readonly string[];
    theme: 'auto' | 'light' | 'dark';
    exercise: ExerciseKind;
    order: number | string;
    lab: string;
  }

  type Properties = { [Name in keyof Attributes]: Attributes[Name] | null | undefined };

  interface LabElement extends HTMLElement, Properties {
    get state(): State;
    /** A state, an assignment, or the text of a link; null goes back to the attributes. */
    set state(value: State | Assignment | string | null | undefined);
  }

  type ChangeEvent = CustomEvent<{ family: Family; scores: number[] | null; view: View; step: number }>;
  type ResultEvent = CustomEvent<{ exercise: ExerciseKind; score: number; solved: boolean; earned: number; task?: number }>;

  /** The tag's props in React 19. They name nothing of React's, so that they compile without it. */
  interface TagProps extends Partial<Properties> {
    state?: State | Assignment | string | null;
    'onlab-change'?: (event: ChangeEvent & { target: LabElement }) => void;
    'onlab-result'?: (event: ResultEvent & { target: LabElement }) => void;
    ref?: { current: LabElement | null } | ((element: LabElement | null) => void) | null;
    key?: string | number | bigint | null;
    id?: string;
    className?: string;
    style?: object;
    hidden?: boolean;
    children?: unknown;
  }

  /** The number of this release, in the form major.minor.patch. */
  const version: string;
  function families(): Family[];
  function check(family: Family, scores: Scores): Verdict;
  function construct(family: Family, scores: Scores): Matrix;
  function validate(family: Family, matrix: MatrixInput): Validation;
  function moves(family: Family, matrix: MatrixInput): Required<Move>[];
  function apply(family: Family, matrix: MatrixInput, move: Move): Matrix;
  function path(family: Family, from: MatrixInput, to: MatrixInput, options?: { shortest?: boolean }): Path;
  /** `0n` for an infeasible vector. */
  function count(family: Family, scores: Scores): bigint;
  /** The member at an index from 0. */
  function member(family: Family, scores: Scores, index: bigint | number): Matrix;
  function indexOf(family: Family, matrix: MatrixInput): bigint;
  function sample(
    family: Family,
    scores: Scores,
    options?: { seed?: number; size?: number; method?: 'auto' | 'exact' | 'walk' },
  ): Sample;
  function facts(matrix: MatrixInput): Facts;
  function readScores(text: string): number[];
  function readMatrix(
    input: string | ArrayBuffer | ArrayBufferView,
    options?: { majority?: boolean; index?: number; reading?: number; layout?: (Pick<Layout, 'separator'> & Partial<Layout>) | null },
  ): Reading;
  function write(
    format: Format,
    matrix: MatrixInput,
    options?: { family?: Family; names?: readonly string[] | null },
  ): string;
  function estimate(family: Family, scores: Scores, options?: { seed?: number; relativeError?: number }): Estimate;
  /** Every score vector of 1 to 10 players, each in just one order of the players. */
  function scoreVectors(family: Family, order: number): ScoreVector[];
  function isomorphismClasses(family: Family, scores: Scores): IsomorphismClass[];
  /** The player of `b` that each player of `a` becomes. */
  function isomorphism(family: Family, a: MatrixInput, b: MatrixInput): number[] | null;
  function ranking(matrix: MatrixInput): Ranking;
  /** A SCORM 1.2 package, as the bytes of its zip. */
  function scormPackage(assignment: Assignment): Uint8Array;
}

declare global {
  // Empty, so that a program for Node compiles without the DOM's declarations.
  interface HTMLElement {}
  interface CustomEvent<T = any> {}

  interface HTMLElementTagNameMap { 'tournament-lab': TournamentLab.LabElement }
  interface GlobalEventHandlersEventMap { 'lab-change': TournamentLab.ChangeEvent; 'lab-result': TournamentLab.ResultEvent }
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements { 'tournament-lab': TournamentLab.TagProps }
  }
}

export = TournamentLab;
export as namespace TournamentLab;
