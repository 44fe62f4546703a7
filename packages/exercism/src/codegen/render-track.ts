import type { CommandCall } from '@conformkit/core';
import { entryOf, profileOf } from '../domain/profiles/load.js';
import { ofExercises, slugOf } from '../domain/selection.js';
import { TrackConfig } from '../formats/track-config.js';
import { formatFiles } from './format.js';
import type { Rendered } from './render.js';
import type { TrackSettings } from './settings/settings.js';
import { chosenTemplates } from './template-choice.js';

export interface RenderedTrack {
  /** The files of each exercise, by slug. */
  rendered: Map<string, readonly Rendered[]>;
  /** Lines for the user, such as what was left alone. */
  notes: string[];
  settings?: TrackSettings;
}

/** The exercises that the settings may name: those of the suite, and any other that has a profile. */
function checkSlugs(settings: TrackSettings, inSuite: readonly string[]): void {
  const named = Object.keys(settings.content.exercises ?? {});
  const profiled = named.filter((slug) => Object.keys(profileOf(slug).properties).length > 0);
  settings.checkKeys(['exercises'], new Set([...inSuite, ...profiled]), 'there is no such exercise');
}

/** Renders and formats every exercise that the options choose and the track wants. Writes nothing. */
export async function renderTrack(call: CommandCall, out: string): Promise<RenderedTrack> {
  const { templates, settings } = chosenTemplates(call, out);
  const sources = call.all('suite').length > 0 ? call.all('suite') : ['official'];
  const all = await call.loadCases(sources);
  if (settings) checkSlugs(settings, all.map(slugOf));
  const cases = ofExercises(all, call.all('exercise'));
  const track = { out, settings, config: new TrackConfig(out), isComplete: sources.includes('official') };
  const notes: string[] = [];
  if (!settings && track.config.exists && call.options.lang !== undefined)
    notes.push(
      `${out} has no codegen.json, so the tests call only functions. For objects, create it with { "settingsVersion": 1 }\n`,
    );
  const plain = new Map<string, Rendered[]>();
  for (const slug of new Set(cases.map(slugOf))) {
    const reason = entryOf(settings?.content.exercises, slug)?.skip ?? track.config.reasonToLeave(slug);
    const files = reason
      ? []
      : templates.render(
          track,
          slug,
          cases.filter((testCase) => slugOf(testCase) === slug),
        );
    if (files.length > 0) plain.set(slug, files);
    else
      notes.push(
        `${slug} is left alone: ${reason ?? 'all of its cases are excluded or skipped, so it would have no test'}\n`,
      );
  }
  const required = call.options.check === true;
  const { files, notice } = await formatFiles(templates.set.formatter, [...plain.values()].flat(), {
    required,
  });
  if (notice) notes.push(`${notice}\n`);
  const remaining = [...files];
  const rendered = new Map([...plain].map(([slug, { length }]) => [slug, remaining.splice(0, length)]));
  return { rendered, notes, settings };
}
