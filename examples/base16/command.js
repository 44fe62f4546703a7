#!/usr/bin/env node
import { runKitCommand } from '@conformkit/cli';
import { kit } from './kit.js';

await runKitCommand(kit);
