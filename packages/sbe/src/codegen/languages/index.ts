import type { Language } from '../language.js';
import { go } from './go.js';
import { java } from './java.js';
import { rust } from './rust.js';

export const LANGUAGES: readonly Language[] = [java, go, rust];
