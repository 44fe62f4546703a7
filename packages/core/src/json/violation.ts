import { excerpt } from '../errors.js';
import { didYouMean } from '../suggest.js';
import type { JsonPath } from './syntax.js';

/** A function that Ajv compiled from a JSON Schema, best with its options `allErrors` and `verbose`. */
export type Validator<T = unknown> = (data: unknown) => data is T;

interface AjvError {
  keyword: string;
  instancePath: string;
  schemaPath: string;
  message?: string;
  params: {
    additionalProperty?: string;
    missingProperty?: string;
    allowedValues?: unknown[];
    allowedValue?: unknown;
    type?: string | string[];
    limit?: number;
  };
  parentSchema?: { $comment?: string; properties?: object };
  data?: unknown;
}

export interface Violation {
  path: JsonPath;
  message: string;
}

function quote(value: unknown): string {
  return excerpt(JSON.stringify(value) ?? 'nothing', 60);
}

function pathOf(pointer: string, data: unknown): (string | number)[] {
  let value = data;
  return pointer
    .split('/')
    .slice(1)
    .map((part) => {
      const key = Array.isArray(value) ? Number(part) : part.replaceAll('~1', '/').replaceAll('~0', '~');
      value = Reflect.get(Object(value), key);
      return key;
    });
}

function explain({ keyword, params, parentSchema, data, message }: AjvError): string {
  const found = `found ${quote(data)}`;
  switch (keyword) {
    case 'additionalProperties': {
      const known = Object.keys(parentSchema?.properties ?? {});
      return `unknown key. Valid keys: ${known.join(', ')}.${didYouMean(params.additionalProperty ?? '', known)}`;
    }
    case 'required':
      return `the key ${quote(params.missingProperty)} is missing`;
    case 'enum':
      return `expected one of ${params.allowedValues?.map(quote).join(', ')}, ${found}`;
    case 'const':
      return `expected ${quote(params.allowedValue)}, ${found}`;
    case 'type':
      return `expected ${[params.type].flat().join(' or ')}, ${found}`;
    default:
      // A schema words its own rule in $comment.
      if (parentSchema?.$comment) return `expected ${parentSchema.$comment}, ${found}`;
      if (/^min(Length|Items)$/.test(keyword) && params.limit === 1) return 'must not be empty';
      return `${message}, ${found}`;
  }
}

/** The ways in which the data breaks the schema, the most telling one for each spot. */
export function* violationsOf(validate: Validator, data: unknown): Iterable<Violation> {
  if (validate(data)) return;
  const bySpot = new Map<string, AjvError>();
  for (const error of (Reflect.get(validate, 'errors') ?? []) as AjvError[]) {
    if (error.keyword === 'if' || /\/(any|one)Of\//.test(error.schemaPath)) continue;
    // A mistyped key also shows as a missing one; the typo is the cause.
    const known = bySpot.get(error.instancePath)?.keyword;
    if (!known || (error.keyword === 'additionalProperties' && known !== error.keyword))
      bySpot.set(error.instancePath, error);
  }
  if (bySpot.size === 0) yield { path: [], message: 'does not have the right shape' };
  for (const error of bySpot.values()) {
    const path = pathOf(error.instancePath, data);
    if (error.params.additionalProperty !== undefined) path.push(error.params.additionalProperty);
    yield { path, message: explain(error) };
  }
}

/** A path as `cases[3].input.name`. */
export function formatPath(path: JsonPath): string {
  const steps = path.map((step) =>
    typeof step === 'string' && /^[\w$-]{1,60}$/.test(step) ? `.${step}` : `[${quote(step)}]`,
  );
  return steps.join('').replace(/^\./, '');
}
