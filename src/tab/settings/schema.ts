/** The part of JSON Schema that package.json uses. A full validator would take longer to load than the extension. */
export interface Schema {
  type: string;
  default?: unknown;
  description?: string;
  enum?: string[];
  pattern?: string;
  patternErrorMessage?: string;
  minimum?: number;
  maximum?: number;
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
}

const TYPE_NAMES: Record<string, string> = {
  boolean: 'true or false',
  integer: 'a whole number',
  number: 'a number',
  string: 'a string',
  array: 'a list',
  object: 'an object',
};

export function typeOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return value === null ? 'null' : Number.isInteger(value) ? 'integer' : typeof value;
}

function faultInProperties(object: object, { properties = {}, additionalProperties }: Schema): string | undefined {
  for (const [name, value] of Object.entries(object)) {
    const schema = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
    if (typeof schema !== 'object') return `"${name}" is not one of ${Object.keys(properties).join(', ')}`;
    const fault = faultIn(value, schema);
    if (fault) return `in "${name}", ${fault}`;
  }
  return undefined;
}

/** Why the value does not fit, if it does not. */
export function faultIn(value: unknown, schema: Schema): string | undefined {
  const shown = JSON.stringify(value)?.slice(0, 60);
  const { minimum = -Infinity, maximum = Infinity, minItems = 0, maxItems = Infinity, items } = schema;
  const type = schema.type === 'number' ? typeof value : typeOf(value);
  if (type !== schema.type) return `${shown} is not ${TYPE_NAMES[schema.type]}`;
  if (typeof value === 'string') {
    if (schema.enum && !schema.enum.includes(value)) return `${shown} is not one of ${schema.enum.join(', ')}`;
    if (schema.pattern && !new RegExp(schema.pattern).test(value)) return `${shown} ${schema.patternErrorMessage}`;
  } else if (typeof value === 'number') {
    if (value < minimum) return `${shown} is less than ${minimum}`;
    if (value > maximum) return `${shown} is more than ${maximum}`;
  } else if (Array.isArray(value)) {
    if (value.length < minItems || value.length > maxItems) return `${shown} must have ${minItems} items`;
    return items && value.map((item) => faultIn(item, items)).find(Boolean);
  } else if (typeof value === 'object') {
    return faultInProperties(value as object, schema);
  }
  return undefined;
}
