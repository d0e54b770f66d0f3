// Wall time and peak memory of a whole run on GitHub's document.
import { figure, median, printTable, ratio } from './support/figures.mjs'
import { GITHUB, measureGenerator } from './support/generators.mjs'

const ROUNDS = 3
const GENERATORS = ['specfetch', 'openapi-typescript']

const rounds = Array.from({ length: ROUNDS }, () =>
  GENERATORS.map((name) => measureGenerator(name, GITHUB)),
)
const [ours, theirs] = GENERATORS.map((_, at) => ({
  ms: median(rounds.map((round) => round[at].ms)),
  mb: median(rounds.map((round) => round[at].mb)),
}))

printTable(
  ['Measure', ...GENERATORS, 'Ratio'],
  [
    ['Time, ms', figure(ours.ms), figure(theirs.ms), ratio(ours.ms, theirs.ms)],
    ['Peak memory, MB', figure(ours.mb), figure(theirs.mb), ratio(ours.mb, theirs.mb)],
  ],
)
