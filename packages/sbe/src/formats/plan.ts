import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { FileSet, type JsonDocument, type JsonPath, stringifyJson } from '@conformkit/core';
import { validate } from '#schemas/plan';
import { fromJson, toJson } from '../domain/json-values.js';
import { type NamedMessage, respond } from '../domain/respond.js';
import { addSchema } from '../domain/schema-files.js';
import { SbeError } from '../reference/error.js';
import type { Model } from '../reference/model.js';
import { schemaOf } from '../reference/schema.js';
import { correctionFor } from './corrections.js';
import { type EchoSource, PlanMessages } from './plan-messages.js';

/** A schema, and its name among a plan's files. */
interface Side {
  model: Model;
  name: string;
}

/** A test plan, checked against its schemas and encoded. */
export interface Plan {
  testNumber: number;
  comment?: string;
  isOfficial: boolean;
  /** The plan and its schemas. */
  files: Record<string, string>;
  name: string;
  injector: Side;
  responder: Side;
  injected: (NamedMessage & { bytes: Uint8Array })[];
  replies: NamedMessage[];
  response: Uint8Array;
}

/** Reply n echoes injected message n; failing that, the nearest earlier one with the tag, then a later one. */
function nearestFirst(sources: readonly EchoSource[], index: number): EchoSource[] {
  const upTo = sources.filter(({ path }) => Number(path[0]) <= index);
  return [...upTo.toReversed(), ...sources.slice(upTo.length)];
}

/** Throws an `InputError` that names the place in the plan or in a schema. */
export function readPlan(document: JsonDocument, notice: (message: string) => void): Plan {
  const { version, inject, respond: responses } = document.check(validate);
  const correction = correctionFor(document);
  if (correction)
    notice(
      `${document.file} is an official plan, read with its errata:\n${correction.evidence.map((line) => `  - ${line}`).join('\n')}`,
    );

  const fileSet = new FileSet();
  fileSet.add(document.file, `${stringifyJson(document.value, 2)}\n`);
  const beside = (name: string): string => (isAbsolute(name) ? name : join(dirname(document.file), name));
  function load(key: 'messageSchema' | 'injectMessageSchema'): { model: Model; file: string } {
    const name = version[key] ?? version.messageSchema;
    let file = beside(name);
    if (!existsSync(file)) file = beside(correction?.schemas[name] ?? name);
    if (!existsSync(file))
      throw document.error(['version', key], `there is no file ${file}`, 'missing-fixture');
    return { model: addSchema(fileSet, file, notice, beside(name)), file };
  }
  /** Runs a step, and reports its error at this path in the plan. */
  function reportingAt<T>(path: JsonPath, step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw error instanceof SbeError ? document.error(path, error.message) : error;
    }
  }
  const responder = load('messageSchema');
  const injector = load('injectMessageSchema');

  const injecting = new PlanMessages(document, injector.model, correction?.injectedTags);
  const encoder = schemaOf(injector.model, { allowRequiredNull: true });
  const reader = schemaOf(responder.model);
  const sources: EchoSource[] = [];
  const injected = inject.messages.map((_, index) => {
    const path = ['inject', 'messages', index];
    const message = injecting.messageAt(path);
    const fields = injecting.fieldsAt(path, message);
    const bytes = reportingAt(path, () => encoder.encode(message.name, fromJson(fields)));
    const block = responder.model.messages.find(({ id }) => id === message.id);
    if (block && reader.id === encoder.id)
      sources.push({
        block,
        fields: toJson(reportingAt(path, () => reader.decode(bytes).fields)),
        path: [index],
      });
    return { message: message.name, fields, bytes };
  });

  const replying = new PlanMessages(document, responder.model);
  const frames = injected.map(({ bytes }) => bytes);
  const replies = responses.messages.map((_, index) => {
    const path = ['respond', 'messages', index];
    const message = replying.messageAt(path);
    return { message: message.name, fields: replying.fieldsAt(path, message, nearestFirst(sources, index)) };
  });
  const response = replies.map((reply, index) =>
    reportingAt(['respond', 'messages', index], () => respond(responder.model, frames, [reply])),
  );
  return {
    testNumber: version.testNumber,
    comment: version.comment,
    isOfficial: correction !== undefined,
    files: fileSet.files(),
    name: fileSet.nameOf(document.file),
    injector: { model: injector.model, name: fileSet.nameOf(injector.file) },
    responder: { model: responder.model, name: fileSet.nameOf(responder.file) },
    injected,
    replies,
    response: Buffer.concat(response),
  };
}
