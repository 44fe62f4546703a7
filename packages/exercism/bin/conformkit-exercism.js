#!/usr/bin/env node
import { runKitCommand } from '@conformkit/cli';
import { kit } from '../dist/kit.js';

await runKitCommand(kit);
