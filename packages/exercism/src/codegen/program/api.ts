import { didYouMean } from '@conformkit/core';
import type { Call } from '#schemas/call';
import type { Conversion } from '#schemas/conversion';
import { entryOf } from '../../domain/profiles/load.js';
import type { Language } from '../language.js';
import { type Style, styled } from '../names.js';
import type { Conventions } from '../settings/conventions.js';
import { StepError } from '../steps/scanner.js';
import { readType } from '../steps/type-notation.js';
import type { Type } from '../types.js';
import { type Callee, type Owner, type Parameter, type Slot, slotFor } from './model.js';

/** A name as a step has it. A name from a track's settings (`isOwn`) keeps its spelling. */
export interface Written {
  text: string;
  isOwn: boolean;
}

/** What the tests of one exercise ask of its solution. It grows as they are written. */
export class Api {
  readonly callees = new Map<string, Callee>();
  readonly owners = new Map<string, Owner>();
  /** The conversions whose types `calls` names. */
  readonly declaredConversions = new Set<Conversion | undefined>();
  readonly constants = new Map<string, { value: string; slot: Slot }>();

  constructor(
    readonly conventions: Conventions,
    private readonly language: Language,
  ) {}

  spell({ text, isOwn }: Written, style: Style): string {
    return this.conventions.rename(text) ?? (isOwn ? text : this.language.identifier(text, style));
  }

  owner(written: Written): Owner {
    const name = this.spell(written, this.language.set.naming.type ?? 'pascal');
    const { options = {}, type: text } = this.conventions.type([written.text, name]);
    const owner = this.owners.get(name) ?? { name, options, type: { kind: 'object', name, text } };
    this.owners.set(name, owner);
    return owner;
  }

  /** The owner of the methods that are called on a value of this type. */
  ownerOf(type: Type | undefined): Owner | undefined {
    if (type?.kind === 'object') return this.owners.get(type.name);
    if (type?.kind !== 'written') return undefined;
    const owner = this.owner({ text: type.text.replace(/^\W+/, ''), isOwn: true });
    owner.conversion = this.conversion(type.conversion);
    owner.type = { ...type, nullable: false };
    return owner;
  }

  conversion(name: string): Conversion | undefined {
    return entryOf(this.conventions.conversions, name);
  }

  typeOfConversion(name: string): Type | undefined {
    const { type, scalar } = this.conversion(name) ?? {};
    return type === undefined
      ? undefined
      : { kind: 'written', text: type, conversion: name, isScalar: scalar };
  }

  #type(text: string, isOwn: boolean): Type {
    return readType(text, (name) => {
      const converted = this.typeOfConversion(name);
      this.declaredConversions.add(this.conversion(name));
      if (converted) return converted;
      if (/^[A-Z]/.test(name)) return this.owner({ text: name, isOwn }).type;
      const known = [
        'int',
        'float',
        'bool',
        'string',
        'bigint',
        'any',
        ...Object.keys(this.conventions.conversions),
      ];
      throw new StepError(`"calls" names the unknown type ${name}.${didYouMean(name, known)}`);
    });
  }

  constant(name: string, value: string): Slot {
    const constant = this.constants.get(name) ?? { value, slot: slotFor('value', { samples: [value] }) };
    this.constants.set(name, constant);
    return constant.slot;
  }

  #nameOf(kind: Callee['kind'], written: Written, rules: Call, owner?: Owner): string {
    const { language } = this;
    const { naming } = language.set;
    const given = this.conventions.rename(written.text) ?? rules.name;
    if (given !== undefined) return given;
    if (kind === 'constructor') return language.pattern('constructor name', { type: owner?.name }, '$type');
    if (written.isOwn) return written.text;
    if (kind === 'function') return language.identifier(written.text, naming.function);
    return language.identifier(written.text, naming.method ?? naming.function, language.set.reservedMethods);
  }

  /** Finds or adds a callee. A constructor is written as `new Clock`. */
  callee(kind: Callee['kind'], written: Written, owner?: Owner): Callee {
    const { conventions } = this;
    const { parameters, result, ...general } = conventions.profileCall(written.text);
    const defaults = kind === 'function' ? undefined : entryOf(conventions.set.calls, written.text);
    const own = conventions.ownCall([written.text]);
    // A track that renames a method such as `toString` also gives up the language's way to call it.
    const isRenamed = own.name !== undefined || conventions.rename(written.text) !== undefined;
    const inherited = {
      ...(!isRenamed && defaults),
      ...general,
      ...(!written.isOwn && { parameters, result }),
    };
    const name = this.#nameOf(kind, written, { ...inherited, ...own }, owner);
    const key = `${owner?.name ?? ''}.${name}`;
    const ownRules = conventions.ownCall([
      written.text,
      kind === 'constructor' ? `new ${owner?.name}` : name,
      name,
    ]);
    const known = this.callees.get(key);
    if (known) return known;
    const callee = this.#create(kind, name, { ...inherited, ...ownRules }, ownRules, owner);
    this.callees.set(key, callee);
    return callee;
  }

  #create(kind: Callee['kind'], name: string, rules: Call, own: Call, owner?: Owner): Callee {
    const hint = rules.record ?? `${name} result`;
    const declared = [rules.result ?? []].flat().map((text) => this.#type(text, own.result !== undefined));
    if (kind === 'constructor' && owner && declared.length === 0) declared.push(owner.type);
    let actualKind = kind;
    if (rules.attribute !== undefined && (kind === 'method' || kind === 'attribute'))
      actualKind = rules.attribute ? 'attribute' : 'method';
    return {
      kind: actualKind,
      name,
      owner,
      parameters: (rules.parameters ?? []).map((text) => this.#parameter(text, own.parameters !== undefined)),
      results:
        declared.length > 0 ? declared.map((type) => slotFor(hint, { declared: type })) : [slotFor(hint)],
      resultCount: declared.length,
      uses: 0,
      fails: rules.fails ?? false,
      mutates: rules.mutates ?? false,
      refusal: { ...this.conventions.refusal, ...rules.refusal },
      rules,
    };
  }

  /** Reads `name` or `name: type`. */
  #parameter(text: string, isOwn: boolean): Parameter {
    const [name = '', type] = text.split(/\s*:\s*(.*)/);
    return {
      name: isOwn ? name : this.parameterName(name),
      slot: slotFor(name, { declared: type === undefined ? undefined : this.#type(type, isOwn) }),
      uses: 0,
    };
  }

  parameterName(hint: string): string {
    return this.spell({ text: hint, isOwn: false }, this.language.set.naming.parameter);
  }

  variableName(text: string): string {
    return this.language.identifier(text, this.language.set.naming.parameter);
  }

  constantName(text: string): string {
    return (
      this.conventions.rename(text) ?? styled(text || 'none', this.language.set.naming.constant ?? 'upper')
    );
  }
}
