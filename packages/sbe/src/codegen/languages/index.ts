import type { Language } from '../language.js';
import { go } from './go.js';
import { java } from './java.js';

export const LANGUAGES: readonly Language[] = [java, go];
