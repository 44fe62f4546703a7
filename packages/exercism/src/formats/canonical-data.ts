import {
  type Case,
  type Format,
  isJsonObject,
  type Json,
  type JsonDocument,
  type JsonPath,
} from '@conformkit/core';
import { validate as validateCase } from '#schemas/data-case';
import { validate as validateFile } from '#schemas/data-file';
import { validate as validateGroup } from '#schemas/data-group';
import { entryOf, profileOf } from '../domain/profiles/load.js';
import { needsAmong } from '../domain/profiles/needs/index.js';

/** `{"error": …}` alone is an error; any other value, null too, is a result. */
export function expectationOf(expected: Json): Pick<Case, 'expected' | 'rejects'> {
  if (!isJsonObject(expected) || Object.keys(expected).join() !== 'error') return { expected };
  return { rejects: typeof expected.error === 'string' && expected.error !== '' ? expected.error : true };
}

export function hasUuid(value: Json | undefined): boolean {
  return isJsonObject(value) && (Object.hasOwn(value, 'uuid') || [value.cases].flat().some(hasUuid));
}

/** Reads the files that grep's data keeps in its comments: the name, then each line as `|line|`. */
function filesInComments(comments: readonly string[]): Record<string, string> {
  const files = new Map<string, string>();
  let name = '';
  for (const comment of comments.map((line) => line.trim())) {
    if (/^\w[\w-]*\.\w+$/.test(comment)) name = comment;
    else if (name && /^\|.*\|$/.test(comment))
      files.set(name, `${files.get(name) ?? ''}${comment.slice(1, -1).trimEnd()}\n`);
  }
  return Object.fromEntries(files);
}

function read(document: JsonDocument, notice: (message: string) => void): Case[] {
  const { exercise, comments = [], cases } = document.check(validateFile);
  const profile = profileOf(exercise);
  const files = profile.fixtures ? filesInComments(comments) : undefined;

  function within(path: JsonPath, count: number, groups: string[], inherited: string[]): Case[] {
    return Array.from({ length: count }, (_, index) => [...path, 'cases', index]).flatMap((at) =>
      document.attempt((): Case[] => {
        if (document.at([...at, 'cases']) !== undefined) {
          const group = document.check(validateGroup, at);
          return within(
            at,
            group.cases.length,
            [...groups, group.description],
            [...inherited, ...(group.scenarios ?? [])],
          );
        }
        const {
          uuid,
          reimplements,
          description,
          property,
          scenarios = [],
          comments,
        } = document.check(validateCase, at);
        const testCase: Case = {
          id: `${exercise}/${uuid}`,
          description,
          groups: groups.length > 0 ? groups : undefined,
          comments,
          op: `${exercise}/${property}`,
          input: document.at([...at, 'input']) ?? {},
          ...expectationOf(document.at([...at, 'expected']) ?? null),
          files,
          level: 'required',
          specRef: `problem-specifications, exercises/${exercise}`,
          tags: [...new Set([exercise, ...inherited, ...scenarios])],
          skip: entryOf(profile.cases, uuid)?.skip,
          supersedes: reimplements && `${exercise}/${reimplements}`,
        };
        return [document.locate(testCase, at)];
      }),
    );
  }
  const all = within([], cases.length, [], []);
  const needs = needsAmong(all);
  if (needs) notice(`${document.file}: ${needs}`);
  return all;
}

/** Today's canonical-data.json. Older files have a version, or no slug, and never a uuid. */
export const canonicalData: Format = {
  summary: 'a canonical-data.json, an object with "exercise" and "cases"',
  recognises: (document) => hasUuid(document.value) || (document.has('exercise') && !document.has('version')),
  read,
};
