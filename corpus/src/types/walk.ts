// Walks a schema beside its type, and reports what the type loses or contradicts.
import ts from 'typescript'
import type { Node } from '../openapi'
import {
  childrenOf,
  declarationsOf,
  isComplete,
  isLeftOut,
  kindOf,
  kindsOf,
  namesOf,
  type Reading,
  readingsOf,
  requiredOf,
  type Side,
  valuesOf,
} from './readings'

export interface Fault {
  schema: Node
  problem: string
}

const { Any, Unknown, Never, Null, Undefined, StringLike, NumberLike, BooleanLike } = ts.TypeFlags

const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type])
const isScalar = (value: unknown): boolean => typeof value !== 'object'

export class Walk {
  private readonly ids = new Map<unknown, number>()
  private readonly results = new Map<string, Fault[]>()

  constructor(
    private readonly document: Node,
    private readonly checker: ts.TypeChecker,
    private readonly side: Side,
  ) {}

  /** `isTag` says that a discriminator may have narrowed the values. */
  faults(schemas: Node[], type: ts.Type, isTag = false): Fault[] {
    if (schemas.length === 0) return []
    const key = [isTag, type, ...schemas].map((one) => this.idOf(one)).join()
    if (!this.results.has(key)) {
      // A schema that reaches itself is taken to be right there.
      this.results.set(key, [])
      this.results.set(key, [...new Set(this.compare(schemas, type, isTag))])
    }
    return this.results.get(key) ?? []
  }

  private idOf(thing: unknown): number {
    if (!this.ids.has(thing)) this.ids.set(thing, this.ids.size)
    return this.ids.get(thing) as number
  }

  private compare(schemas: Node[], type: ts.Type, isTag: boolean): Fault[] {
    const fault = (problem: string): Fault => ({ schema: schemas.at(-1) as Node, problem })
    const readings = readingsOf(this.document, schemas)
    const members = membersOf(type).filter(({ flags }) => !(flags & (Undefined | Never)))
    if (members.length === 0) return [fault('is never')]
    if (type.flags & (Any | Unknown)) {
      const saysMore = readings.every((reading) => kindsOf(reading) ?? valuesOf(reading))
      return saysMore ? [fault('is unknown')] : []
    }
    return [
      ...this.strayLiterals(readings, members).map((text) =>
        fault(`admits ${text}, outside its enum`),
      ),
      ...(isTag ? [] : this.lostValues(readings, type)).map((one) =>
        fault(`loses the value ${one}`),
      ),
      ...readings.flatMap((reading) => this.inBestMember(reading, members, fault)),
    ]
  }

  private strayLiterals(readings: Reading[], members: ts.Type[]): string[] {
    const lists = readings.map(valuesOf)
    if (
      !isComplete(readings) ||
      !lists.every((list) => list?.every((one) => one === null || isScalar(one)))
    )
      return []
    const listed = lists.flat().map((value) => this.literalOf(value))
    return members
      .filter((member) => !(member.flags & Null))
      .filter((member) => !listed.some((one) => this.checker.isTypeAssignableTo(member, one)))
      .map((member) => this.checker.typeToString(member))
  }

  private lostValues(readings: Reading[], type: ts.Type): unknown[] {
    return readings.flatMap((reading) =>
      (valuesOf(reading) ?? [])
        .filter((value) => isScalar(value) && (kindsOf(reading)?.includes(kindOf(value)) ?? true))
        .filter((value) => !this.checker.isTypeAssignableTo(this.literalOf(value), type)),
    )
  }

  private literalOf(value: unknown): ts.Type {
    if (typeof value === 'string') return this.checker.getStringLiteralType(value)
    if (typeof value === 'number') return this.checker.getNumberLiteralType(value)
    if (value === null) return this.checker.getNullType()
    return value ? this.checker.getTrueType() : this.checker.getFalseType()
  }

  private kindOfType(type: ts.Type): string {
    const flags = (type.isIntersection() ? type.types : [type]).reduce(
      (all, one) => all | one.flags,
      0,
    )
    if (flags & Null) return 'null'
    if (flags & StringLike) return 'string'
    if (flags & NumberLike) return 'number'
    if (flags & BooleanLike) return 'boolean'
    return this.checker.isArrayLikeType(type) ? 'array' : 'object'
  }

  /** Some member of a union has to stand for each reading. The nearest one is reported. */
  private inBestMember(
    reading: Reading,
    members: ts.Type[],
    fault: (problem: string) => Fault,
  ): Fault[] {
    if (valuesOf(reading)) return []
    return (kindsOf(reading) ?? []).flatMap((kind) => {
      let best: Fault[] | undefined
      for (const member of members.filter((one) => this.kindOfType(one) === kind)) {
        const faults =
          kind === 'object'
            ? this.inObject(reading, member, fault)
            : this.inIndex(
                childrenOf(kind === 'array' ? reading : [], 'items'),
                member.getNumberIndexType(),
              )
        if (faults.length === 0) return []
        if (!best || faults.length < best.length) best = faults
      }
      return best ?? [fault(`admits no ${kind}`)]
    })
  }

  private inIndex(schemas: Node[], type: ts.Type | undefined): Fault[] {
    return this.faults(schemas, type ?? this.checker.getUnknownType())
  }

  private inObject(reading: Reading, type: ts.Type, fault: (problem: string) => Fault): Fault[] {
    const names = namesOf(reading)
    if (names.length === 0) {
      return this.inIndex(childrenOf(reading, 'additionalProperties'), type.getStringIndexType())
    }
    const required = requiredOf(reading)
    const symbols = new Map(type.getProperties().map((symbol) => [symbol.name, symbol]))
    return names.flatMap((name) => {
      const declarations = declarationsOf(reading, name)
      const symbol = symbols.get(name)
      const mayLack = (): boolean => isLeftOut(this.document, declarations, this.side)
      if (!symbol) return mayLack() ? [] : [fault(`loses the property ${name}`)]
      const isOptional = Boolean(symbol.flags & ts.SymbolFlags.Optional)
      if (isOptional && required.includes(name)) return [fault(`does not require ${name}`)]
      const isTag = reading.some(({ discriminator }) => discriminator?.propertyName === name)
      if (!isOptional && !required.includes(name) && !isTag) return [fault(`requires ${name}`)]
      return this.faults(declarations, this.checker.getTypeOfSymbol(symbol), isTag)
    })
  }
}
