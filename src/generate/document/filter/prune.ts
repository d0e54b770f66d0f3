import { type Kind, SECTIONS } from '../openapi/grammar'
import { type JsonObject, member } from '../openapi/json'
import { entriesOf, itemsOf } from '../openapi/operations'
import { formatPointer, parsePointer } from '../openapi/pointer'
import { type Visitor, walk } from '../openapi/walk'

/** Removes the components that no path or webhook leads to. Security schemes stay. */
export function pruneComponents(document: JsonObject): void {
  const components = document.components as Record<string, JsonObject | undefined>
  const children = childrenByParent(components.schemas)
  const used = new Set<string>()
  const collect: Visitor = (node, shape) => {
    if (typeof shape === 'string' && typeof node.$ref === 'string') used.add(node.$ref)
    if (shape !== 'discriminator') return
    for (const [, target] of entriesOf(node.mapping)) used.add(String(target))
  }

  walk({ paths: document.paths, webhooks: document.webhooks }, collect)
  const polymorphic = new Set<string>()
  // A Set visits what is added during the loop.
  for (const pointer of used) {
    const [, section = '', name = ''] = parsePointer(pointer)
    const component = member(components[section], name)
    walk({ components: { [section]: { [name]: component } } }, collect)
    if (member(component, 'discriminator')) polymorphic.add(pointer)
    // A value of a schema with a discriminator may be any schema that extends it.
    if (!polymorphic.has(pointer)) continue
    for (const child of children.get(pointer) ?? []) {
      used.add(child)
      polymorphic.add(child)
    }
  }

  for (const [kind, section] of Object.entries(SECTIONS) as [Kind, string][]) {
    const entries = components[section]
    if (kind === 'securityScheme' || !entries) continue
    for (const name of Object.keys(entries)) {
      if (!used.has(formatPointer(['components', section, name]))) delete entries[name]
    }
  }
}

function childrenByParent(schemas: unknown): Map<unknown, string[]> {
  const children = new Map<unknown, string[]>()
  for (const [name, schema] of entriesOf(schemas)) {
    for (const part of itemsOf(member(schema, 'allOf'))) {
      const parent = member(part, '$ref')
      if (parent === undefined) continue
      const pointer = formatPointer(['components', 'schemas', name])
      children.set(parent, [...(children.get(parent) ?? []), pointer])
    }
  }
  return children
}
