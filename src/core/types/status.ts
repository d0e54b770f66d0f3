// Statuses are literal unions, because `number` in one branch would spoil narrowing in the others.

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

type Numbers<Text> = [Text] extends [`${infer Code extends number}`] ? Code : never

type Decades<Tens extends string | number> = Numbers<`${Tens}${Digit}`>

export interface StatusRanges {
  '2XX': Decades<`2${Digit}`>
  '3XX': Decades<`3${Digit}`>
  '4XX': Decades<`4${Digit}`>
  '5XX': Decades<`5${Digit}`>
}

export type SuccessStatus = StatusRanges['2XX']
export type FailureStatus = StatusRanges['3XX' | '4XX' | '5XX']

export type SuccessKey = SuccessStatus | '2XX' | '2xx'
export type FailureKey = FailureStatus | `${3 | 4 | 5}${'XX' | 'xx'}`

/** The statuses that the range keys among `Key` stand for. */
export type InRange<Key> = StatusRanges[Uppercase<Key & string> & keyof StatusRanges]

// `Exclude` visits each member. Split this way, it visits only the few sets that lose one, and the
// compiler's cache answers for most operations.
type Except<Codes, Removed> = [Removed] extends [never] ? Codes : Exclude<Codes, Removed>
type Remaining<Codes, Taken> = Except<Codes, Codes & Taken>

type Unusual = Decades<`${3 | 5}${Exclude<Digit, 0>}` | `4${Exclude<Digit, 0 | 1 | 2>}`>

type OtherFailures<Taken> =
  | Remaining<Decades<30>, Taken>
  | Remaining<Decades<40>, Taken>
  | Remaining<Decades<41 | 42>, Taken>
  | Remaining<Decades<50>, Taken>
  | Remaining<Unusual, Taken>

/** The statuses that one key of `responses` answers for: exact beats range beats `default`. */
export type StatusOf<Key, AllKeys> = Key extends number
  ? Key
  : Key extends 'default'
    ? OtherFailures<AllKeys | InRange<AllKeys>>
    : Remaining<InRange<Key>, AllKeys>
